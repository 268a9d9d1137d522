import { Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

import classes from "./Band.module.css";

type Props = { id: string; title: string; lead?: string; children: ReactNode };

/** One subject of the pricing page, across its whole width. */
export function Band({ id, title, lead, children }: Props): ReactElement {
  return (
    <section id={id} className={classes.band}>
      <div className={classes.inner}>
        <div>
          <h2 className={classes.title}>{title}</h2>
          {lead && (
            <Text size="lg" c="dimmed" mt="xs">
              {lead}
            </Text>
          )}
        </div>
        {children}
      </div>
    </section>
  );
}
