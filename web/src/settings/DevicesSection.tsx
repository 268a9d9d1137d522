import { Button, Group } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";

import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { PRIVATE } from "../api/queryClient";
import type { Device } from "../api/types";
import { Failure } from "../components/Failure";
import { dateOf } from "../words";
import { Row, Section } from "./Section";
import { useChange } from "./useChange";

function detailOf({ current, lastUsedAt, address }: Device): string {
  return current ? "This device" : `Last active ${dateOf(lastUsedAt)}${address && `, from ${address}`}`;
}

export function DevicesSection(): ReactElement {
  const { data, error, refetch } = useQuery({
    queryKey: [PRIVATE, "devices"],
    queryFn: () => unwrap(api.GET("/api/auth/sessions")),
  });
  const revoke = useChange((id: string) => unwrap(api.DELETE("/api/auth/sessions/{id}", { params: { path: { id } } })));
  const revokeOthers = useChange(() => unwrap(api.DELETE("/api/auth/sessions")));
  const devices = data?.items ?? [];

  return (
    <Section title="Where you are signed in">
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
      {devices.length > 2 && (
        <Group>
          <Button variant="default" loading={revokeOthers.isPending} onClick={() => revokeOthers.mutate()}>
            Sign out all others
          </Button>
        </Group>
      )}
      <Failure error={revoke.error ?? revokeOthers.error} />
    </Section>
  );
}
