import { Button, Group, Paper, Stack, Text, Title } from "@mantine/core";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";

export type Tool = { name: string; main?: boolean; form: (close: (outcome?: string) => void) => ReactNode };

/** Buttons that each replace the toolbar with a form. Focus moves into the form, and back when it closes. */
export function Toolbar({ tools, children }: { tools: Tool[]; children?: ReactNode }): ReactElement {
  const [state, setState] = useState<{ open?: string; closed?: string; outcome?: string }>();
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (state) {
      const find = (selector: string): HTMLElement | null | undefined => ref.current?.querySelector(selector);
      (find("[data-opener]") ?? find("input, select, button"))?.focus();
    }
  }, [state]);

  const open = tools.find(({ name }) => name === state?.open);
  return (
    <Stack ref={ref} gap="xs">
      {open ? (
        <Paper component="section" aria-label={open.name} withBorder p="lg">
          <Stack>
            <Title order={2}>{open.name}</Title>
            {open.form((outcome) => setState({ closed: open.name, outcome }))}
          </Stack>
        </Paper>
      ) : (
        <Group className="tools" gap="xs">
          {children}
          {tools.map(({ name, main }) => (
            <Button
              key={name}
              data-opener={name === state?.closed || undefined}
              variant={main ? "filled" : "default"}
              onClick={() => setState({ open: name })}
            >
              {name}
            </Button>
          ))}
        </Group>
      )}
      {state?.outcome && (
        <Text role="status" fw={600}>
          {state.outcome}
        </Text>
      )}
    </Stack>
  );
}
