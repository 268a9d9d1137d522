import { Button } from "@mantine/core";
import { IconDevices } from "@tabler/icons-react";
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import type { Device } from "../../api/types";
import { useRefetchingMutation } from "../../api/useRefetchingMutation";
import { Failure } from "../../components/Failure";
import { Row, Section } from "../../components/Section";
import { formatDateTime } from "../../format";
import { devicesQuery } from "../queries";
import { signOutEverywhere } from "../sessionActions";
import { SignOutOthers } from "./SignOutOthers";

function detailOf({ current, lastUsedAt, address }: Device): string {
  return current ? "This device" : `Last active ${formatDateTime(lastUsedAt)}${address && `, from ${address}`}`;
}

export function DevicesSection(): ReactElement {
  const { data, error, refetch } = useQuery(devicesQuery);
  const revoke = useRefetchingMutation((id: string) =>
    unwrap(api.DELETE("/api/auth/sessions/{id}", { params: { path: { id } } })),
  );
  const everywhere = useMutation({ mutationFn: signOutEverywhere });
  const devices = data?.items ?? [];

  return (
    <Section title="Where you are signed in" icon={IconDevices}>
      <Failure error={error} retry={refetch} />
      {devices.map((device) => (
        <Row key={device.id} name={device.name} detail={detailOf(device)}>
          {!device.current && (
            <Button variant="default" aria-label={`Sign out ${device.name}`} onClick={() => revoke.mutate(device.id)}>
              Sign out
            </Button>
          )}
        </Row>
      ))}
      <Failure error={revoke.error} />
      {devices.length > 2 && <SignOutOthers prompt="Not sure about some of these?" />}
      <Row name="Lost a phone or a computer?" detail="This signs you out here too.">
        <Button variant="default" loading={everywhere.isPending} onClick={() => everywhere.mutate()}>
          Sign out on all devices
        </Button>
      </Row>
      <Failure error={everywhere.error} />
    </Section>
  );
}
