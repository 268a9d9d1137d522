import {
  startAuthentication,
  startRegistration,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
} from "@simplewebauthn/browser";

import { api } from "../../api/api";
import { ApiError, unwrap } from "../../api/problem";
import { publicApi } from "../../api/publicApi";

type Assertion = { challenge: string; response: Record<string, unknown> };

// Browsers do not say whether the person cancelled, had no passkey or ran out of time.
function throwPasskeyError(error: unknown): never {
  const duplicate = error instanceof Error && error.name === "InvalidStateError";
  const message = duplicate
    ? "This device already has a passkey for your account."
    : "No passkey was used. Try again, or use another way.";
  throw new ApiError(400, "passkey_declined", message);
}

/** Asks the browser for a passkey. Given an `autofill` signal, it waits for one to be picked in the email field. */
export async function getAssertion(autofill?: AbortSignal): Promise<Assertion> {
  const options = await unwrap(publicApi.POST("/api/auth/passkeys/login-options"));
  // An aborted autofill must not start, because it would cancel any passkey prompt that is now open.
  autofill?.throwIfAborted();
  const optionsJSON = options as unknown as PublicKeyCredentialRequestOptionsJSON;
  const response = await startAuthentication({ optionsJSON, useBrowserAutofill: Boolean(autofill) }).catch(
    throwPasskeyError,
  );
  return { challenge: optionsJSON.challenge, response: { ...response } };
}

export async function addPasskey(deviceName: string): Promise<void> {
  const options = await unwrap(api.POST("/api/auth/passkeys/register-options"));
  const optionsJSON = options as unknown as PublicKeyCredentialCreationOptionsJSON;
  const response = await startRegistration({ optionsJSON }).catch(throwPasskeyError);
  await unwrap(api.POST("/api/auth/passkeys/register", { body: { deviceName, response: { ...response } } }));
}
