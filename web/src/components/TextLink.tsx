import { Anchor } from "@mantine/core";
import type { ReactElement } from "react";
import { Link } from "react-router";

type Props = { to: string; state?: Record<string, string>; children: string };

export function TextLink({ to, state, children }: Props): ReactElement {
  return (
    <Anchor component={Link} to={to} state={state}>
      {children}
    </Anchor>
  );
}
