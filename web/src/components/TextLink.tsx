import { Anchor } from "@mantine/core";
import type { ReactElement } from "react";
import { Link } from "react-router";

export function TextLink({ to, children }: { to: string; children: string }): ReactElement {
  return (
    <Anchor component={Link} to={to}>
      {children}
    </Anchor>
  );
}
