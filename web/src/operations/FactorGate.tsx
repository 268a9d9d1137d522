import { Button, Text } from "@mantine/core";
import { IconShieldLock } from "@tabler/icons-react";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { PRIVATE } from "../api/queryClient";
import { Failure } from "../components/Failure";
import { Panel } from "../components/Panel";
import { Waiting } from "../components/Waiting";
import { signInMethodsQuery } from "../identity/queries";
import { RequiredMfa } from "../organization/RequiredMfa";
import { askToReauthenticate } from "../session/reauth";

/** Has an operator give a second factor or a passkey, or set one up, if this session has yet to. */
export function FactorGate({ email, children }: { email: string; children: ReactNode }): ReactElement {
  const session = useQuery({ queryKey: [PRIVATE, "session"], queryFn: () => unwrap(api.GET("/api/auth/session")) });
  const methods = useQuery(signInMethodsQuery);
  if (!session.data || !methods.data) {
    const failed = session.error ? session : methods;
    return failed.error ? <Failure error={failed.error} retry={failed.refetch} /> : <Waiting />;
  }
  const { factorProved } = session.data;
  const { mfa, passkeys } = methods.data;
  return (
    <RequiredMfa email={email} askedBy={factorProved || mfa || passkeys > 0 ? undefined : "The console"}>
      {factorProved ? (
        children
      ) : (
        <Panel title="Confirm that it is you" icon={IconShieldLock}>
          <Text>The console needs {mfa ? "a code from your authenticator app, or a passkey" : "your passkey"}.</Text>
          <Button onClick={() => void askToReauthenticate().then(() => session.refetch())}>Continue</Button>
        </Panel>
      )}
    </RequiredMfa>
  );
}
