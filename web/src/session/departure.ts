import { create } from "zustand";

import { scopeOf, useSessionStore } from "./store";

/** The name of the association that the person was working in until their membership ended. */
export const useDeparture = create<{ from?: string }>(() => ({}));

useSessionStore.subscribe(({ session: now }, { session: before }) => {
  if (scopeOf(now) !== scopeOf(before)) {
    const org = before?.currentOrg;
    const gone =
      org &&
      !before.supportVisit &&
      now?.user.id === before.user.id &&
      !now.organizations.some(({ id }) => id === org.id);
    useDeparture.setState({ from: gone ? org.name : undefined });
  }
});
