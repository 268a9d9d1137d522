import { useLayoutEffect } from "react";
import { NavigationType, useLocation, useNavigationType } from "react-router";

/** Starts each new page at its top. The browser itself restores the place after the back button. */
export function useScrollToTop(): void {
  const { key } = useLocation();
  const pushed = useNavigationType() === NavigationType.Push;
  useLayoutEffect(() => {
    if (pushed) scrollTo(0, 0);
  }, [key, pushed]);
}
