import { useEffect } from "react";

/** A loading button is disabled, and so loses the focus. This restores it, unless the focus has moved elsewhere. */
export function useRestoreButtonFocus(): void {
  useEffect(() => {
    let last: EventTarget | null = null;
    const remember = (event: FocusEvent): void => void (last = event.target);
    const observer = new MutationObserver((changes) => {
      const changed = changes.some(({ target }) => target === last);
      if (changed && last instanceof HTMLButtonElement && document.activeElement === document.body) {
        last.focus({ preventScroll: true });
      }
    });
    document.addEventListener("focusin", remember);
    observer.observe(document.body, { subtree: true, attributeFilter: ["disabled"] });
    return () => {
      document.removeEventListener("focusin", remember);
      observer.disconnect();
    };
  }, []);
}
