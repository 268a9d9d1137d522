import { Button, Menu } from "@mantine/core";
import type { ReactElement } from "react";

import type { Profile } from "../../api/types";
import { signOut, signOutEverywhere, switchOrg } from "../../identity/sessionActions";

type Props = {
  profile: Profile;
  busy: boolean;
  run: (action: () => Promise<void>) => void;
};

export function UserMenu({ profile, busy, run }: Props): ReactElement {
  const others = profile.organizations.filter((org) => org.id !== profile.currentOrg?.id);
  return (
    <Menu position="bottom-end" width={300} shadow="md" withinPortal={false} withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" loading={busy}>
          My account
        </Button>
      </Menu.Target>
      <Menu.Dropdown mah="75vh" style={{ overflowY: "auto" }}>
        <Menu.Label>{profile.user.email}</Menu.Label>
        {others.map((org) => (
          <Menu.Item key={org.id} onClick={() => run(() => switchOrg(org.id))}>
            Switch to {org.name}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item onClick={() => run(signOut)}>Sign out</Menu.Item>
        <Menu.Item onClick={() => run(signOutEverywhere)}>Sign out on all devices</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
