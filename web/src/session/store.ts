import { create } from "zustand";

import type { Session } from "../api/types";
import { signedInFlag, tabOrgId, tabVisit } from "./storage";

type State = {
  /** The access token lives here, in memory, and nowhere else. */
  session: Session | null;
  /** False until we know whether the cookie holds a session. */
  settled: boolean;
  /** Why the last session ended, if the sign-in page should say so. */
  notice?: string;
};

export const useSessionStore = create<State>(() => ({ session: null, settled: false }));

export function currentSession(): Session | null {
  return useSessionStore.getState().session;
}

/** Identifies the user and the organization. Cached data and retried requests never cross from one scope to another. */
export function scopeOf(session: Session | null): string {
  return `${session?.user.id ?? ""}/${session?.currentOrg?.id ?? ""}${session?.supportVisit ? "/visit" : ""}`;
}

/** False during an operator's visit, whose token opens nothing of their own account. */
export function ownSession(): boolean {
  return !currentSession()?.supportVisit;
}

export function startSession(session: Session): void {
  // A visit cannot be resumed, so the tab goes on remembering the operator's own organization.
  (session.supportVisit ? tabVisit : tabOrgId).set(session.currentOrg?.id);
  signedInFlag.set("yes");
  useSessionStore.setState({ session, settled: true, notice: undefined });
}

export function endSession(notice?: string): void {
  tabOrgId.set(undefined);
  tabVisit.set(undefined);
  signedInFlag.set(undefined);
  useSessionStore.setState({ session: null, settled: true, notice });
}
