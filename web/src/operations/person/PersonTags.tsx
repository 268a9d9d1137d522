import { Group } from "@mantine/core";
import type { ReactElement } from "react";
import { Tag } from "../../components/Tag";

type Props = { activated: boolean; mfa?: boolean; operator?: boolean };

export function PersonTags({ activated, mfa, operator }: Props): ReactElement {
  return (
    <Group gap="xs">
      {activated ? <Tag tone="good">Activated</Tag> : <Tag tone="warning">Not activated</Tag>}
      {mfa && <Tag>Two-step</Tag>}
      {operator && <Tag>Operator</Tag>}
    </Group>
  );
}
