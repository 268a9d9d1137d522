import { Anchor, Button, Code, Image, Text } from "@mantine/core";
import { IconShieldLock } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { fieldError, unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import type { MfaSetup, SignInMethods } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { FocusedMessage } from "../../components/FocusedMessage";
import { Form, type FieldReader } from "../../components/Form";
import type { CloseProps } from "../../components/FormDrawer";
import { EditableRow, Row, Section } from "../../components/Section";
import { CodeField } from "../fields/CodeField";
import { PasswordField } from "../fields/PasswordField";
import { useProfile } from "../useProfile";
import { RecoveryCodes } from "./RecoveryCodes";
import { SignOutOthersAfterChange } from "./SignOutOthers";

type ShowCodesProps = { show: (reply: { recoveryCodes: string[] }) => void };

export function MfaSection({ methods }: { methods: SignInMethods }): ReactElement {
  const { user } = useProfile();
  const [fresh, show] = useState<{ recoveryCodes: string[] }>();
  return (
    <Section title="Two-step verification" icon={IconShieldLock}>
      {fresh ? (
        <RecoveryCodes email={user.email} codes={fresh.recoveryCodes} done={() => show(undefined)} />
      ) : methods.mfa ? (
        <Enabled hasPassword={methods.password} show={show} />
      ) : (
        <MfaEnrollment show={show} />
      )}
      <SignOutOthersAfterChange watched={methods.mfa} />
    </Section>
  );
}

export function MfaEnrollment({ show }: ShowCodesProps): ReactElement {
  const setup = useMutation({ mutationFn: () => unwrap(api.POST("/api/auth/mfa/setup")) });
  if (setup.data) {
    return <SetupForm setup={setup.data} show={show} close={setup.reset} />;
  }
  return (
    <>
      <Row name="Off" detail="A code from an app on your phone keeps out anyone who learns your password.">
        <Button variant="default" loading={setup.isPending} onClick={() => setup.mutate()}>
          Turn on
        </Button>
      </Row>
      <Failure error={setup.error} />
    </>
  );
}

function SetupForm({ setup, show, close }: ShowCodesProps & CloseProps & { setup: MfaSetup }): ReactElement {
  // Show the recovery codes before the refetch, which reports MFA as on and unmounts this form.
  const enable = useRefetchingMutation(async (field: FieldReader) =>
    show(await unwrap(api.POST("/api/auth/mfa/enable", { body: { token: field("token") } }))),
  );
  return (
    <Form action="Verify and turn on" mutation={enable} fields={["token"]} cancel={close}>
      <FocusedMessage>
        Scan this with an authenticator app, such as Google Authenticator or Microsoft Authenticator. If you began this
        before, delete the old entry there first.
      </FocusedMessage>
      <Image
        src={setup.qrCodeDataUrl}
        alt="QR code for your authenticator app"
        style={{ width: 224 }}
        p="sm"
        bg="white"
      />
      <Text>
        On your phone already? <Anchor href={setup.uri}>Open your app</Anchor>, or type this key into it:{" "}
        <Code>{setup.secret.replace(/.{4}(?!$)/g, "$& ")}</Code>
      </Text>
      <CodeField error={fieldError(enable.error, "token")} />
    </Form>
  );
}

function Enabled({ hasPassword, show }: ShowCodesProps & { hasPassword: boolean }): ReactElement {
  const { data: status } = useQuery({
    queryKey: [PRIVATE, "mfa"],
    queryFn: () => unwrap(api.GET("/api/auth/mfa/status")),
  });
  const regenerate = useRefetchingMutation<{ recoveryCodes: string[] }, FieldReader>(
    () => unwrap(api.POST("/api/auth/mfa/recovery-codes")),
    show,
  );
  return (
    <>
      <EditableRow
        name="On"
        detail="Signing in needs a code from your authenticator app."
        action="Turn off"
        title="Two-step verification"
        form={(close) => <DisableForm close={close} hasPassword={hasPassword} />}
      />
      <EditableRow
        name={status ? `${status.recoveryCodesRemaining} of 10 recovery codes left` : "Recovery codes"}
        detail="They get you in if you lose your phone."
        action="Make new codes"
        form={(close) => (
          <Form action="Replace my codes" mutation={regenerate} cancel={close}>
            <Text>Your old recovery codes will stop working.</Text>
          </Form>
        )}
      />
    </>
  );
}

function DisableForm({ close, hasPassword }: CloseProps & { hasPassword: boolean }): ReactElement {
  const disable = useRefetchingMutation((field: FieldReader) =>
    unwrap(api.POST("/api/auth/mfa/disable", { body: { password: field("password") } })),
  );
  return (
    <Form action="Turn off two-step verification" mutation={disable} cancel={close} danger>
      <Text>Signing in will no longer need a code.</Text>
      {hasPassword && <PasswordField />}
    </Form>
  );
}
