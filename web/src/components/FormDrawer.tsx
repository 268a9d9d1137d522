import { Drawer, Stack } from "@mantine/core";
import { useState, type ReactElement, type ReactNode } from "react";

import { settleReauthentication, useReauthStore } from "../session/reauth";
import { announce } from "./announcement";
import { useCloseOnBack } from "./useCloseOnBack";

/** Props of a form in a drawer. `outcome` is a message to show once it has closed. */
export type CloseProps = { close: (outcome?: string) => void };

export type DrawerForm = (close: CloseProps["close"]) => ReactNode;

type Opening = { title: string; form: DrawerForm; wide?: boolean };

// Mantine's focus trap starts at the element with this mark, and otherwise at the close button.
function markFirstField(body: HTMLElement | null): void {
  body?.querySelector("input:not([hidden]), select, textarea")?.setAttribute("data-autofocus", "");
}

export function FormDrawer({ title, form, wide, close }: Opening & CloseProps): ReactElement {
  const reauthenticating = useReauthStore((state) => state.waiting.length > 0);
  useCloseOnBack(() => {
    // Otherwise confirming would still send the form that has just been dismissed.
    settleReauthentication(false);
    close();
  });
  return (
    <Drawer
      opened
      title={title}
      size={wide ? "52rem" : "30rem"}
      onClose={() => close()}
      // Escape is then meant for the dialog on top.
      closeOnEscape={!reauthenticating}
      // A stray tap must not throw away what was typed.
      closeOnClickOutside={false}
    >
      <Stack ref={markFirstField}>{form(close)}</Stack>
    </Drawer>
  );
}

/** Gives a drawer to render, and the function that opens a form in it. The form's outcome is announced. */
export function useDrawer(): [drawer: ReactNode, open: (opening: Opening) => void] {
  const [opening, open] = useState<Opening>();
  const close = (outcome?: string): void => {
    // A slow save may end after its drawer was dismissed, and must not close the next one.
    open((current) => (current === opening ? undefined : current));
    if (outcome) announce(outcome);
  };
  return [opening && <FormDrawer {...opening} close={close} />, open];
}
