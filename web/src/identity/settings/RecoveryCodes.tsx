import { Button, Code, Group } from "@mantine/core";
import type { ReactElement } from "react";

import { FocusedMessage } from "../../components/FocusedMessage";

type Props = { email: string; codes: string[]; done: () => void };

export function RecoveryCodes({ email, codes, done }: Props): ReactElement {
  const file = [`LedgerIQ recovery codes for ${email}`, "Each works once.", "", ...codes, ""].join("\r\n");
  return (
    <>
      <FocusedMessage>
        <strong>Save these recovery codes now.</strong> Each gets you in once if you lose your phone, and we cannot show
        them again.
      </FocusedMessage>
      <Code block style={{ whiteSpace: "pre-wrap" }}>
        {/* A code wraps on a phone, so a blank line shows where it ends. */}
        {codes.join("\n\n")}
      </Code>
      <Group>
        <Button
          component="a"
          download="ledgeriq-recovery-codes.txt"
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(file)}`}
        >
          Download
        </Button>
        <Button variant="default" onClick={done}>
          I have saved them
        </Button>
      </Group>
    </>
  );
}
