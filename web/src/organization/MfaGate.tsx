import { Text } from "@mantine/core";
import { IconShieldLock } from "@tabler/icons-react";
import { useState, type ReactElement } from "react";
import { Outlet } from "react-router";

import { Panel } from "../components/Panel";
import { MfaEnrollment } from "../identity/settings/MfaSection";
import { RecoveryCodes } from "../identity/settings/RecoveryCodes";
import { useProfile } from "../identity/useProfile";

/** Shows MFA enrollment in place of the requested page while the organization requires MFA and the user has none. */
export default function MfaGate(): ReactElement {
  const profile = useProfile();
  const [fresh, show] = useState<{ recoveryCodes: string[] }>();

  if (fresh) {
    return (
      <Panel title="Two-step verification is on" icon={IconShieldLock}>
        <RecoveryCodes codes={fresh.recoveryCodes} done={() => show(undefined)} />
      </Panel>
    );
  }
  if (!profile.currentOrg?.mfaDue) {
    return <Outlet context={profile} />;
  }
  return (
    <Panel title="Turn on two-step verification" icon={IconShieldLock}>
      <Text>
        <strong>{profile.currentOrg.name}</strong> asks this of everyone. It takes about a minute.
      </Text>
      <MfaEnrollment show={show} />
    </Panel>
  );
}
