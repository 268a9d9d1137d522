import { Button, Stack, Text, ThemeIcon } from "@mantine/core";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { Heading } from "../../components/Heading";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";

export function Celebration(): ReactElement {
  const { name, counts } = useOrg();
  return (
    <Stack align="center" ta="center" py="xl">
      <ThemeIcon className="celebrate" size={88} radius={44} fz={44} aria-hidden>
        ✓
      </ThemeIcon>
      <Heading>You are all set</Heading>
      <Text size="lg">
        {name} is ready for your board, with {formatCount(counts.units, "unit")} and{" "}
        {formatCount(counts.accounts, "account")}.
      </Text>
      <Button component={Link} to="/dashboard">
        Go to the dashboard
      </Button>
    </Stack>
  );
}
