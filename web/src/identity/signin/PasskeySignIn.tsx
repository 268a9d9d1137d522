import { Button } from "@mantine/core";
import {
  browserSupportsWebAuthn,
  browserSupportsWebAuthnAutofill,
  WebAuthnAbortService,
} from "@simplewebauthn/browser";
import { IconFingerprint } from "@tabler/icons-react";
import { useMutation } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";

import { unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";
import type { Session } from "../../api/types";
import { Failure } from "../../components/Failure";
import { getAssertion } from "./passkeys";

// The server's passkey challenge expires after five minutes, so autofill is restarted before then.
const autofillRenewalInterval = 4 * 60_000;

/** A passkey sign-in button. Where the browser supports it, passkeys are also suggested in the email field. */
export function PasskeySignIn({ done }: { done: (session: Session) => void }): ReactElement | null {
  const { mutate, error, isPending, isIdle } = useMutation({
    mutationFn: async (assertion: ReturnType<typeof getAssertion>) =>
      unwrap(publicApi.POST("/api/auth/passkeys/login", { body: await assertion })),
    onSuccess: done,
  });

  useEffect(() => {
    if (!isIdle) {
      return;
    }
    const page = new AbortController();
    const startAutofill = async (): Promise<void> => {
      if (await browserSupportsWebAuthnAutofill()) {
        mutate(Promise.resolve(await getAssertion(page.signal)));
      }
    };
    // Autofill rejects when it is cancelled or restarted, which is not worth showing as an error.
    const startAutofillQuietly = (): void => void startAutofill().catch(() => undefined);
    startAutofillQuietly();
    const renewal = setInterval(startAutofillQuietly, autofillRenewalInterval);
    return () => {
      page.abort();
      clearInterval(renewal);
    };
  }, [isIdle, mutate]);
  useEffect(() => () => WebAuthnAbortService.cancelCeremony(), []);

  if (!browserSupportsWebAuthn()) {
    return null;
  }
  return (
    <>
      <Button
        variant="default"
        leftSection={<IconFingerprint />}
        loading={isPending}
        onClick={() => mutate(getAssertion())}
      >
        Sign in with a passkey
      </Button>
      <Failure error={error} />
    </>
  );
}
