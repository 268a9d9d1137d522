import { Button, Stack, Text } from "@mantine/core";
import { IconCircleCheckFilled } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { Buttons } from "../../components/Buttons";
import { Heading } from "../../components/Heading";
import { formatCount } from "../../format";
import { useOrg } from "../../organization/useOrg";
import { OpenBooks, useBooksUrl } from "../OpenBooks";
import classes from "./onboarding.module.css";

export function Celebration(): ReactElement {
  const { name, counts } = useOrg();
  const booksUrl = useBooksUrl();
  return (
    <Stack className={classes.celebration} align="center">
      <IconCircleCheckFilled className={classes.tick} aria-hidden />
      <Heading>You are all set</Heading>
      <Text size="lg">
        {name} is ready for your board, with {formatCount(counts.units, "unit")} and{" "}
        {formatCount(counts.accounts, "account")}.
      </Text>
      <Buttons>
        {booksUrl && <OpenBooks url={booksUrl} />}
        <Button variant={booksUrl ? "default" : "filled"} component={Link} to="/dashboard">
          Go to the dashboard
        </Button>
      </Buttons>
    </Stack>
  );
}
