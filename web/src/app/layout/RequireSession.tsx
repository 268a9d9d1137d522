import { useMutation } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";
import { Navigate, useLocation } from "react-router";
import type { Session } from "../../api/types";
import { Failure } from "../../components/Failure";
import { Waiting } from "../../components/Waiting";
import { refresh } from "../../session/refresh";
import { useSessionStore } from "../../session/store";
import { AppFrame } from "./AppFrame";

/** Sends anyone without a session to sign in. */
export function RequireSession({ children }: { children: (session: Session) => ReactElement }): ReactElement {
  const { session, settled } = useSessionStore();
  const { pathname, search } = useLocation();
  if (session) {
    return children(session);
  }
  return settled ? <Navigate to="/login" replace state={{ next: pathname + search }} /> : <Restoring />;
}

/** Takes the session from the cookie. */
export function Restoring(): ReactElement {
  const { mutate, error } = useMutation({ mutationFn: refresh });
  useEffect(() => mutate(), [mutate]);
  return <AppFrame>{error ? <Failure error={error} retry={mutate} /> : <Waiting />}</AppFrame>;
}
