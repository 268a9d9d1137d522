import { Button } from "@mantine/core";
import { IconArrowBack } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, useState, type ReactElement } from "react";
import { Link, Navigate, Outlet, useLocation } from "react-router";
import type { Session } from "../../api/types";
import { AppFrame } from "../layout/AppFrame";
import { destinationsFor } from "../layout/destinations";
import { Menu } from "../layout/Menu";
import { Tabs } from "../layout/Tabs";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { profileQuery } from "../../identity/queries";
import { signOut } from "../../identity/sessionActions";
import classes from "./frame.module.css";

/** Lets the pages close on time even if the server cannot be reached. */
function useTimeUp(seconds: number): boolean {
  const [up, setUp] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setUp(true), seconds * 1_000);
    return () => clearTimeout(timer);
  }, [seconds]);
  return up;
}

/** Surrounds an association's pages while an operator looks at them. */
export default function VisitFrame({ session }: { session: Session }): ReactElement {
  // Once the visit is over this gets a 401, which brings back the operator's own session and takes the pages away.
  useQuery({ ...profileQuery, refetchInterval: 2_000, refetchIntervalInBackground: true });
  const leave = useMutation({ mutationFn: signOut });
  const { pathname } = useLocation();
  const { id = "", name, endsAt = "" } = session.currentOrg ?? {};
  const over = useTimeUp(session.expiresIn);
  const last = { to: `/operator/associations/${id}`, name: "End the visit", icon: IconArrowBack };
  const destinations = destinationsFor(session, [], false);
  const menu = { destinations, last, user: session.user, signOut: () => leave.mutate() };
  const end = (
    <Button variant="default" component={Link} to={last.to}>
      {last.name}
    </Button>
  );
  if (over) {
    return <Navigate to={last.to} replace state={{ notice: "The visit has ended." }} />;
  }
  return (
    <AppFrame
      switcher={<div className={classes.title}>{name}</div>}
      menu={<Menu {...menu} />}
      tabs={<Tabs {...menu} />}
    >
      <div className={classes.banner}>
        <Notice tone="warning" role="status" actions={end}>
          <strong>You are looking at {name} as support.</strong> It is read-only, and ends at{" "}
          {new Date(endsAt).toLocaleTimeString("en-US", { timeStyle: "short" })}.
        </Notice>
      </div>
      <Failure error={leave.error} />
      {destinations.some(({ to }) => to === pathname) ? (
        <Outlet context={session} />
      ) : (
        <Navigate to="/dashboard" replace />
      )}
    </AppFrame>
  );
}
