import { Group, Text } from "@mantine/core";
import type { ReactElement } from "react";

import { ContactLinks } from "../ContactLinks";
import { Logo } from "./Logo";
import classes from "./PublicFrame.module.css";

export function Footer(): ReactElement {
  return (
    <footer className={classes.footer}>
      <div className={classes.bar}>
        <Group gap="xs" style={{ columnGap: "var(--mantine-spacing-lg)" }}>
          <Logo />
          <Text c="dimmed">Accounting for homeowners’ associations</Text>
        </Group>
        <ContactLinks />
      </div>
    </footer>
  );
}
