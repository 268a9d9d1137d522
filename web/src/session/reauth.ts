import { create } from "zustand";

import { scopeOf, useSessionStore } from "./store";

/** The requests that wait for the person to confirm who they are. The dialog is open while there are any. */
export const useReauthStore = create<{ waiting: ((confirmed: boolean) => void)[] }>(() => ({ waiting: [] }));

/** Opens the reauthentication dialog. Resolves to false if the user dismisses it. */
export function askToReauthenticate(): Promise<boolean> {
  return new Promise((resolve) => useReauthStore.setState(({ waiting }) => ({ waiting: [...waiting, resolve] })));
}

export function settleReauthentication(confirmed: boolean): void {
  const { waiting } = useReauthStore.getState();
  useReauthStore.setState({ waiting: [] });
  waiting.forEach((resolve) => resolve(confirmed));
}

useSessionStore.subscribe((now, before) => {
  if (scopeOf(now.session) !== scopeOf(before.session)) {
    settleReauthentication(false);
  }
});
