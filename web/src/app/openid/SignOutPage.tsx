import { Button, Text } from "@mantine/core";
import { IconLogout } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";
import { Link, useLocation } from "react-router";

import { Failure } from "../../components/Failure";
import { Panel } from "../../components/Panel";
import { Waiting } from "../../components/Waiting";
import { signOutForApplication } from "../../identity/sessionActions";
import { refresh } from "../../session/refresh";

/** Asks before signing out for an application, since any site could link here. */
export default function SignOutPage(): ReactElement {
  const { search } = useLocation();
  const session = useQuery({ queryKey: ["signing out"], queryFn: refresh, staleTime: Infinity, gcTime: 0 });
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: async () => location.replace(await signOutForApplication(search)),
  });
  const signedOut = session.data === null;
  useEffect(() => {
    if (signedOut) mutate();
  }, [signedOut, mutate]);

  if (!session.data && !session.error && !error) {
    return <Waiting />;
  }
  return (
    <Panel title="Sign out of LedgerIQ?" icon={IconLogout} tone="neutral">
      {session.data && (
        <Text>This signs {session.data.user.email} out of LedgerIQ and of your books, on this device.</Text>
      )}
      <Failure error={error ?? session.error} />
      <Button loading={isPending || isSuccess} onClick={() => mutate()}>
        Sign out
      </Button>
      <Button variant="default" component={Link} to="/dashboard">
        Stay signed in
      </Button>
    </Panel>
  );
}
