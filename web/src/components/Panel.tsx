import { Stack } from "@mantine/core";
import type { Icon } from "@tabler/icons-react";
import type { ReactElement, ReactNode } from "react";

import { Emblem } from "./Emblem";
import { Heading } from "./Heading";
import classes from "./page.module.css";
import type { Tone } from "./tone";

type Props = { title: string; icon?: Icon; tone?: Tone; children: ReactNode };

/** A narrow card with a heading, for a page that holds a single form or message. */
export function Panel({ title, icon, tone, children }: Props): ReactElement {
  return (
    <Stack className={classes.panel}>
      {icon && <Emblem icon={icon} tone={tone} />}
      <Heading>{title}</Heading>
      {children}
    </Stack>
  );
}
