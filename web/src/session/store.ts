import { create } from "zustand";

import type { Session } from "../api/types";
import { signedInFlag, tabOrgId } from "./storage";

type State = {
  /** The access token lives here, in memory, and nowhere else. */
  session: Session | null;
  /** False until we know whether the cookie holds a session. */
  settled: boolean;
  /** Why the last session ended, where the person should be told. */
  notice?: string;
};

export const useSessionStore = create<State>(() => ({ session: null, settled: false }));

export function currentSession(): Session | null {
  return useSessionStore.getState().session;
}

/** Who is acting, and where. Nothing fetched or sent in one scope may cross into another. */
export function scopeOf(session: Session | null): string {
  return `${session?.user.id ?? ""}/${session?.currentOrg?.id ?? ""}`;
}

export function startSession(session: Session): void {
  tabOrgId.set(session.currentOrg?.id);
  signedInFlag.set("yes");
  useSessionStore.setState({ session, settled: true, notice: undefined });
}

export function endSession(notice?: string): void {
  tabOrgId.set(undefined);
  signedInFlag.set(undefined);
  useSessionStore.setState({ session: null, settled: true, notice });
}
