import { Button, Group, Stack, Text, Title } from "@mantine/core";
import type { Icon } from "@tabler/icons-react";
import { useState, type ReactElement, type ReactNode } from "react";

import { Emblem } from "./Emblem";
import { FormDrawer, type DrawerForm } from "./FormDrawer";
import { Notice } from "./Notice";
import classes from "./page.module.css";

type SectionProps = { title: string; icon: Icon; danger?: boolean; children: ReactNode };

/** One subject on a page of settings. Sections stand together in a `card`. */
export function Section({ title, icon, danger, children }: SectionProps): ReactElement {
  return (
    <section className={classes.section} aria-label={title}>
      <div className={classes.sectionTitle}>
        <Emblem icon={icon} tone={danger ? "danger" : "neutral"} />
        <Title order={2} size="h3">
          {title}
        </Title>
      </div>
      <Stack>{children}</Stack>
    </section>
  );
}

type RowProps = { name: ReactNode; detail?: ReactNode; children?: ReactNode };

/** A name and an optional detail, with action buttons beside them. */
export function Row({ name, detail, children }: RowProps): ReactElement {
  return (
    <div className={classes.row}>
      <div className={classes.rowText}>
        <Text fw={detail ? 600 : undefined}>{name}</Text>
        {detail && <Text c="dimmed">{detail}</Text>}
      </div>
      {children && <Group gap="xs">{children}</Group>}
    </div>
  );
}

type EditableProps = RowProps & {
  action: string;
  /** The drawer's title, where the action alone would be unclear. */
  title?: string;
  /** The button's accessible name, for when several rows have the same action. */
  actionLabel?: string;
  form: DrawerForm;
};

/** A row whose button opens a form in a drawer. The outcome stays beneath the row, since it may ask for a next step. */
export function EditableRow({ action, title, actionLabel, form, children, ...row }: EditableProps): ReactElement {
  const [state, setState] = useState<{ open: boolean; outcome?: string }>({ open: false });
  return (
    <>
      <Row {...row}>
        <Button variant="default" aria-label={actionLabel} onClick={() => setState({ open: true })}>
          {action}
        </Button>
        {children}
      </Row>
      {state.outcome && (
        <Notice tone="good" role="status">
          {state.outcome}
        </Notice>
      )}
      {state.open && (
        <FormDrawer
          title={title ?? actionLabel ?? action}
          form={form}
          close={(outcome) => setState({ open: false, outcome })}
        />
      )}
    </>
  );
}
