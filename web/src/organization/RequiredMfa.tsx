import { Text } from "@mantine/core";
import { IconShieldLock } from "@tabler/icons-react";
import { useState, type ReactElement, type ReactNode } from "react";

import { Panel } from "../components/Panel";
import { MfaEnrollment } from "../identity/settings/MfaSection";
import { RecoveryCodes } from "../identity/settings/RecoveryCodes";

type Props = {
  email: string;
  /** The name of the association that requires it. Without one, nothing is due, and `children` shows. */
  askedBy: string | undefined;
  done?: () => void;
  children?: ReactNode;
};

/** Enrolls a required second factor. It stays for the recovery codes, even once nothing is due any more. */
export function RequiredMfa({ email, askedBy, done, children }: Props): ReactElement {
  const [fresh, show] = useState<{ recoveryCodes: string[] }>();
  if (fresh) {
    return (
      <Panel title="Two-step verification is on" icon={IconShieldLock}>
        <RecoveryCodes email={email} codes={fresh.recoveryCodes} done={done ?? (() => show(undefined))} />
      </Panel>
    );
  }
  if (!askedBy) {
    return <>{children}</>;
  }
  return (
    <Panel title="Turn on two-step verification" icon={IconShieldLock}>
      <Text>
        <strong>{askedBy}</strong> asks this of everyone. It takes about a minute.
      </Text>
      <MfaEnrollment show={show} />
    </Panel>
  );
}
