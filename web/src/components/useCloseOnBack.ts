import { useEffect, useEffectEvent } from "react";

type Marks = { beneathDrawer?: boolean; atDrawer?: boolean } | null;

let closeOpenDrawer: (() => void) | undefined;

addEventListener("popstate", () => {
  const { beneathDrawer, ...state } = (history.state as Marks) ?? {};
  if (beneathDrawer) history.replaceState(state, "");
  if (closeOpenDrawer) closeOpenDrawer();
  // The drawer was closed by its own buttons, so this press of Back was meant for the page.
  else if (beneathDrawer) history.back();
});

/**
 * Makes Back close a drawer, which on a phone looks like a page. The drawer gets a history entry at the same address.
 * Closing leaves that entry there, since going back by script would race a navigation that follows.
 */
export function useCloseOnBack(close: () => void): void {
  const onBack = useEffectEvent(close);
  useEffect(() => {
    const state = history.state as Marks;
    if (!state?.atDrawer) {
      history.replaceState({ ...state, beneathDrawer: true }, "");
      history.pushState({ ...state, atDrawer: true }, "");
    }
    closeOpenDrawer = () => onBack();
    return () => (closeOpenDrawer = undefined);
  }, []);
}
