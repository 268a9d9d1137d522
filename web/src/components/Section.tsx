import { Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";

export function Section({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <Paper component="section" className="section" aria-label={title} withBorder p="lg">
      <Title order={2}>{title}</Title>
      <Stack>{children}</Stack>
    </Paper>
  );
}

type RowProps = { name: ReactNode; detail?: ReactNode; children?: ReactNode };

/** A name and an optional detail, with action buttons beside them. */
export function Row({ name, detail, children }: RowProps): ReactElement {
  return (
    <Group justify="space-between" gap="xs">
      <div style={{ flex: "1 1 12rem" }}>
        <Text>{name}</Text>
        {detail && <Text c="dimmed">{detail}</Text>}
      </div>
      {children && <Group gap="xs">{children}</Group>}
    </Group>
  );
}

type EditableProps = RowProps & {
  action: string;
  /** The button's accessible name, for when several rows have the same action. */
  actionLabel?: string;
  form: (close: (outcome?: string) => void) => ReactNode;
};

/** A row whose button replaces it with a form. Focus moves into the form, and back to the button when it closes. */
export function EditableRow({ action, actionLabel, form, children, ...row }: EditableProps): ReactElement {
  const [state, setState] = useState<{ open: boolean; outcome?: string }>();
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (state) {
      ref.current?.querySelector<HTMLElement>("input:not([hidden]), select, button")?.focus();
    }
  }, [state]);

  return (
    <Stack ref={ref} gap="xs">
      {state?.open ? (
        form((outcome) => setState({ open: false, outcome }))
      ) : (
        <Row {...row}>
          <Button variant="default" aria-label={actionLabel} onClick={() => setState({ open: true })}>
            {action}
          </Button>
          {children}
        </Row>
      )}
      {state?.outcome && (
        <Text role="status" fw={600}>
          {state.outcome}
        </Text>
      )}
    </Stack>
  );
}

/** Props of a form opened by an EditableRow or a Toolbar. `outcome` is a message to show once it has closed. */
export type CloseProps = { close: (outcome?: string) => void };
