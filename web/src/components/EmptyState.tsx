import { Box, Text } from "@mantine/core";
import type { Icon } from "@tabler/icons-react";
import type { ReactElement, ReactNode } from "react";

import { Emblem } from "./Emblem";
import classes from "./page.module.css";

type Props = { icon: Icon; title: string; actions?: ReactNode; children: string };

/** Shown in place of an empty list, to say how to add to it. */
export function EmptyState({ icon, title, actions, children }: Props): ReactElement {
  return (
    <div className={classes.empty}>
      <Box fz="xl" mb="xs">
        <Emblem icon={icon} />
      </Box>
      <Text size="lg" fw={650}>
        {title}
      </Text>
      <Text c="dimmed">{children}</Text>
      {actions}
    </div>
  );
}
