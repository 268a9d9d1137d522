import { Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useEffect, useState, type ReactElement } from "react";
import { useLocation, useNavigate } from "react-router";

import { Failure } from "../../components/Failure";
import { Panel } from "../../components/Panel";
import { Waiting } from "../../components/Waiting";
import { refresh } from "../../session/refresh";
import { afterSignIn, tabOrgId } from "../../session/storage";
import { reportToOpener } from "./providerWindow";
import { SecondFactorStep } from "./SecondFactorStep";
import { useSignIn } from "./useSignIn";

/**
 * Where a provider sends the browser back. The URL holds no access token: the page gets one with the refresh cookie.
 */
export default function SsoCallbackPage(): ReactElement {
  const { hash, pathname } = useLocation();
  const navigate = useNavigate();
  const [result] = useState(() => new URLSearchParams(hash.slice(1)));
  const { mfaToken, proceed, restart } = useSignIn(
    afterSignIn.get() ?? "/dashboard",
    result.get("mfaToken") ?? undefined,
  );

  useEffect(() => {
    if (hash) {
      void navigate(pathname, { replace: true });
    }
  }, [hash, navigate, pathname]);

  if (result.has("reauthenticated") || result.has("error")) {
    return <ReauthPopup problem={result.get("error") ?? ""} />;
  }
  if (result.has("mfaToken")) {
    return mfaToken ? <SecondFactorStep mfaToken={mfaToken} proceed={proceed} restart={restart} /> : <Waiting />;
  }
  return <Resuming />;
}

function Resuming(): ReactElement {
  const navigate = useNavigate();
  const { mutate, error } = useMutation({
    mutationFn: () => {
      // The stored organization may belong to a previous user of this tab.
      tabOrgId.set(undefined);
      return refresh();
    },
    onSuccess: (session) =>
      navigate(session ? (afterSignIn.get() ?? "/dashboard") : "/login?error=sso_failed", { replace: true }),
  });
  useEffect(() => mutate(), [mutate]);
  return error ? <Failure error={error} retry={mutate} /> : <Waiting />;
}

function ReauthPopup({ problem }: { problem: string }): ReactElement {
  useEffect(() => reportToOpener(problem), [problem]);
  return (
    <Panel title="You can close this window">
      <Text>Continue in the window that you came from.</Text>
    </Panel>
  );
}
