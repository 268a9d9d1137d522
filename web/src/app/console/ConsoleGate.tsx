import { useQuery } from "@tanstack/react-query";
import { lazy, useEffect, useState, type ReactElement } from "react";
import { Navigate } from "react-router";
import { api } from "../../api/api";
import type { Session } from "../../api/types";
import { profileQuery } from "../../identity/queries";
import { tabVisit } from "../../session/storage";
import { scopeOf } from "../../session/store";
import { PublicFrame } from "../layout/PublicFrame";
import { RequireSession, Restoring } from "../layout/RequireSession";
import { NotFoundPage } from "../NotFoundPage";

const Console = lazy(() => import("./Console"));

/** Loads the console's script for an operator, and for nobody else. */
export default function ConsoleGate(): ReactElement {
  return <RequireSession>{(session) => <BetweenVisits session={session} />}</RequireSession>;
}

/** A visit that begins here goes to the association's pages. Coming back from one ends it. */
function BetweenVisits({ session }: { session: Session }): ReactElement {
  const [cameWith] = useState(session);
  if (!session.supportVisit) {
    return <ForOperator key={scopeOf(session)} session={session} />;
  }
  return session === cameWith ? <Restoring /> : <Navigate to="/dashboard" />;
}

/** If this fails, the visit's token still expires within minutes. */
function endVisit(): void {
  const id = tabVisit.get();
  tabVisit.set(undefined);
  if (id) api.DELETE("/api/operator/organizations/{id}/view", { params: { path: { id } } }).catch(() => undefined);
}

function ForOperator({ session }: { session: Session }): ReactElement {
  const profile = useQuery(profileQuery).data ?? session;
  useEffect(endVisit, []);
  return profile.operator ? (
    <Console profile={profile} />
  ) : (
    <PublicFrame links={null}>
      <NotFoundPage />
    </PublicFrame>
  );
}
