import { Text } from "@mantine/core";
import type { ReactElement, ReactNode } from "react";

import { Heading } from "./Heading";
import classes from "./page.module.css";

type Props = {
  title: string;
  /** A line on what the page is for. */
  about?: ReactNode;
  /** The page's main actions. */
  children?: ReactNode;
};

export function PageHeader({ title, about, children }: Props): ReactElement {
  return (
    <div className={classes.header}>
      <div className={classes.headerText}>
        <Heading>{title}</Heading>
        {about && <Text c="dimmed">{about}</Text>}
      </div>
      {children}
    </div>
  );
}
