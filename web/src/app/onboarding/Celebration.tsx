import { Button, Stack, Text } from "@mantine/core";
import { IconCircleCheckFilled } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { Heading } from "../../components/Heading";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import classes from "./onboarding.module.css";

export function Celebration(): ReactElement {
  const { name, counts } = useOrg();
  return (
    <Stack className={classes.celebration} align="center">
      <IconCircleCheckFilled className={classes.tick} aria-hidden />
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
