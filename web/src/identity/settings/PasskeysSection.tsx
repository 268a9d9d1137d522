import { Button, TextInput } from "@mantine/core";
import { browserSupportsWebAuthn } from "@simplewebauthn/browser";
import { IconFingerprint } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import type { Passkey, SignInMethods } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow, Row, Section } from "../../components/Section";
import { formatDateTime } from "../../format";
import { passkeysQuery } from "../queries";
import { addPasskey } from "../signin/passkeys";
import { SignOutOthersAfterChange } from "./SignOutOthers";

const pitch = "Sign in with your fingerprint, face or screen lock, and nothing to type.";

export function PasskeysSection({ methods }: { methods: SignInMethods }): ReactElement {
  const { data, error, refetch } = useQuery(passkeysQuery);
  const remove = useRefetchingMutation((id: string) =>
    unwrap(api.DELETE("/api/auth/passkeys/{id}", { params: { path: { id } } })),
  );

  return (
    <Section title="Passkeys" icon={IconFingerprint}>
      <Failure error={error} retry={refetch} />
      {data?.items.map((passkey) => (
        <EditableRow
          key={passkey.id}
          name={passkey.deviceName}
          detail={
            passkey.lastUsedAt
              ? `Last used ${formatDateTime(passkey.lastUsedAt)}`
              : `Added ${formatDateTime(passkey.createdAt)}`
          }
          action="Rename"
          actionLabel={`Rename ${passkey.deviceName}`}
          form={(close) => <PasskeyForm close={close} passkey={passkey} />}
        >
          <Button
            variant="default"
            aria-label={`Remove ${passkey.deviceName}`}
            onClick={() => remove.mutate(passkey.id)}
          >
            Remove
          </Button>
        </EditableRow>
      ))}
      <Failure error={remove.error} />
      {browserSupportsWebAuthn() ? (
        <EditableRow name={pitch} action="Add a passkey" form={(close) => <PasskeyForm close={close} />} />
      ) : (
        <Row name={pitch} detail="This browser cannot make passkeys." />
      )}
      <SignOutOthersAfterChange watched={methods.passkeys} />
    </Section>
  );
}

/** Renames the passkey, or with none makes a new one. */
function PasskeyForm({ close, passkey }: CloseProps & { passkey?: Passkey }): ReactElement {
  const save = useRefetchingMutation(
    async (field: FieldReader) => {
      const deviceName = field("deviceName");
      await (passkey
        ? unwrap(api.PATCH("/api/auth/passkeys/{id}", { params: { path: { id: passkey.id } }, body: { deviceName } }))
        : addPasskey(deviceName));
    },
    () => close(),
  );
  return (
    <Form action={passkey ? "Save name" : "Create passkey"} mutation={save} fields={["deviceName"]} cancel={close}>
      <TextInput
        name="deviceName"
        label="Passkey name"
        description="Something that you will recognize, such as “My phone”."
        maxLength={200}
        defaultValue={passkey?.deviceName}
        error={fieldError(save.error, "deviceName")}
      />
    </Form>
  );
}
