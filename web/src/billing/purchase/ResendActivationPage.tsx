import { Text } from "@mantine/core";
import { IconMail } from "@tabler/icons-react";
import type { ReactElement } from "react";

import { Panel } from "../../components/Panel";
import { ResendActivationForm } from "./ResendActivationForm";

export default function ResendActivationPage(): ReactElement {
  return (
    <Panel title="Get a new activation link" icon={IconMail}>
      <Text>If you have paid but never chose a password, we can email you a new link.</Text>
      <ResendActivationForm />
    </Panel>
  );
}
