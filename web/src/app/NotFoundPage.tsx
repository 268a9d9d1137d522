import { Button, Text } from "@mantine/core";
import { IconMapSearch } from "@tabler/icons-react";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { Panel } from "../components/Panel";

export function NotFoundPage(): ReactElement {
  return (
    <Panel title="There is no page here" icon={IconMapSearch} tone="neutral">
      <Text>If you followed a link from an email, check that you copied all of it.</Text>
      <Button component={Link} to="/">
        Go to the start
      </Button>
    </Panel>
  );
}
