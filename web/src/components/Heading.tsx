import { Title } from "@mantine/core";
import { useEffect, useRef, type ReactElement } from "react";

/** A page's one heading. It names the tab, and takes focus so that a screen reader announces the new page. */
export function Heading({ children }: { children: string }): ReactElement {
  const ref = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${children} · LedgerIQ`;
    // A step that only asks for a code leaves the focus in its box.
    if (!document.activeElement?.hasAttribute("data-autofocus")) ref.current?.focus();
  }, [children]);
  return (
    <Title order={1} ref={ref} tabIndex={-1}>
      {children}
    </Title>
  );
}
