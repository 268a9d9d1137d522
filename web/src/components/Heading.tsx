import { Title } from "@mantine/core";
import { useEffect, useRef, type ReactElement } from "react";

/** A page's h1. It sets the document title, and takes focus so that a screen reader announces the new page. */
export function Heading({ children }: { children: string }): ReactElement {
  const ref = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${children} · LedgerIQ`;
    // Leave the focus in a field that asked for it, and in a dialog that was opened while the page loaded.
    if (!document.activeElement?.closest("[data-autofocus], [role=dialog]")) ref.current?.focus();
  }, [children]);
  return (
    <Title order={1} ref={ref} tabIndex={-1}>
      {children}
    </Title>
  );
}
