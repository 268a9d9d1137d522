import { useQuery } from "@tanstack/react-query";
import { lazy, useState, type ReactElement } from "react";
import { Navigate } from "react-router";
import type { Session } from "../../api/types";
import { profileQuery } from "../../identity/queries";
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

function ForOperator({ session }: { session: Session }): ReactElement {
  const profile = useQuery(profileQuery).data ?? session;
  return profile.operator ? (
    <Console profile={profile} />
  ) : (
    <PublicFrame links={null}>
      <NotFoundPage />
    </PublicFrame>
  );
}
