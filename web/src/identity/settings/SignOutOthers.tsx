import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState, type ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Row } from "../../components/Section";
import { devicesQuery } from "../queries";

export function SignOutOthers({ prompt }: { prompt: string }): ReactElement | null {
  const devices = useQuery(devicesQuery).data?.items ?? [];
  const revoke = useRefetchingMutation(() => unwrap(api.DELETE("/api/auth/sessions")));
  if (devices.length < 2) {
    return null;
  }
  return (
    <>
      <Row name={prompt}>
        <Button variant="default" loading={revoke.isPending} onClick={() => revoke.mutate()}>
          Sign out all others
        </Button>
      </Row>
      <Failure error={revoke.error} />
    </>
  );
}

/**
 * Offers to sign out other devices once `watched` changes, since people often change a sign-in method to lock someone
 * out.
 */
export function SignOutOthersAfterChange({ watched }: { watched: number | boolean }): ReactElement | null {
  const [initial] = useState(watched);
  return watched === initial ? null : <SignOutOthers prompt="You are still signed in on other devices." />;
}
