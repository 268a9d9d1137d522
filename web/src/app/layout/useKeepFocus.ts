import { useEffect } from "react";

/** Where the focus should go if `element` loses it, best first: itself, the next or previous row, then a heading. */
function fallbacksOf(element: HTMLElement): HTMLElement[] {
  const row = element.closest("tr");
  const found = [
    element,
    ...[row?.nextElementSibling, row?.previousElementSibling].map((near) =>
      near?.querySelector("td:last-child button"),
    ),
    element.closest("section")?.querySelector("h1, h2"),
    element.closest("[role=dialog]"),
  ];
  return found.filter((candidate) => candidate instanceof HTMLElement);
}

/**
 * Keeps the keyboard's place. A browser drops the focus when its control is removed or disabled, as after a deletion,
 * on closing a dialog, or while a button is busy. This puts it back, unless it has moved elsewhere.
 */
export function useKeepFocus(): void {
  useEffect(() => {
    // The last focus on the page, then in each dialog on top of it.
    const layers = new Map<Element, HTMLElement[]>();
    let last: HTMLElement | undefined;
    let lost = false;

    const remember = ({ target }: FocusEvent): void => {
      if (target instanceof HTMLElement) {
        [last, lost] = [target, false];
        layers.set(target.closest("[role=dialog]") ?? document.body, fallbacksOf(target));
      }
    };
    const restore = (): void => {
      lost ||= last !== undefined && (!last.isConnected || last.matches(":disabled"));
      if (!lost || (document.activeElement !== document.body && document.activeElement !== last)) {
        return;
      }
      for (const layer of layers.keys()) {
        if (!layer.isConnected) layers.delete(layer);
      }
      const next =
        [...layers.values()].at(-1)?.find(({ isConnected }) => isConnected) ??
        document.querySelector<HTMLElement>("h1");
      if (next?.matches("h1, h2")) next.tabIndex = -1;
      // A busy button refuses the focus for now, and takes it on the change that enables it again.
      next?.focus({ preventScroll: true });
    };

    const observer = new MutationObserver(restore);
    document.addEventListener("focusin", remember);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, []);
}
