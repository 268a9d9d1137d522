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

/** One fact, with what can be done about it. */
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
  /** Says which of several like buttons this is, to a screen reader. */
  actionLabel?: string;
  form: (close: (outcome?: string) => void) => ReactNode;
};

/** A row whose button opens a form in its place. Focus follows, there and back. */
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

/** What a form inside an EditableRow is given. */
export type CloseProps = { close: (outcome?: string) => void };
