import { Group, Title } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

import classes from "./page.module.css";

type Props = {
  title: string;
  /** A link or a tag, opposite the title. */
  aside?: ReactNode;
  children: ReactNode;
};

export function Card({ title, aside, children }: Props): ReactElement {
  return (
    <section className={classes.card} aria-label={title}>
      <Group justify="space-between" gap="xs">
        <Title order={2}>{title}</Title>
        {aside}
      </Group>
      {children}
    </section>
  );
}
