import { Button, Stack } from "@mantine/core";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

import { fieldError } from "../api/problem";
import { Buttons } from "./Buttons";
import { Failure } from "./Failure";

/** Reads one of the form's fields by name. */
export type FieldReader = (name: string) => string;

export type FormMutation = { mutate: (fields: FieldReader) => void; isPending: boolean; error: Error | null };

type Props = {
  action: string;
  mutation: FormMutation;
  /** The fields that show their own errors. Any other error is shown above the button. */
  fields?: string[];
  /** For a form that is not the screen's main action. */
  quiet?: boolean;
  /** Adds a Cancel button that calls this. */
  cancel?: () => void;
  danger?: boolean;
  children?: ReactNode;
};

/** Reads its values from the DOM on submit, because a password manager may fill fields without firing events. */
export function Form({ action, mutation, fields = [], quiet, cancel, danger, children }: Props): ReactElement {
  const ref = useRef<HTMLFormElement>(null);
  const { error, isPending } = mutation;
  const invalid = fields.find((name) => fieldError(error, name));

  useEffect(() => {
    if (invalid) {
      ref.current?.querySelector<HTMLElement>(`[name=${invalid}]`)?.focus();
    }
  }, [invalid, error]);

  return (
    <form
      ref={ref}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        if (!isPending) {
          mutation.mutate((name) => {
            const value = data.get(name);
            return typeof value === "string" ? value : "";
          });
        }
      }}
    >
      <Stack>
        {children}
        {!invalid && <Failure error={error} />}
        <Buttons>
          <Button type="submit" variant={danger ? "danger" : quiet ? "default" : "filled"} loading={isPending}>
            {action}
          </Button>
          {cancel && (
            <Button variant="default" onClick={() => cancel()}>
              Cancel
            </Button>
          )}
        </Buttons>
      </Stack>
    </form>
  );
}
