import { Checkbox } from "@mantine/core";
import { queryOptions } from "@tanstack/react-query";
import type { ReactElement } from "react";

import type { Organization } from "../../api/types";
import { Notice } from "../../components/Notice";
import { TextLink } from "../../components/TextLink";
import { refresh } from "../../session/refresh";

/**
 * The associations of whoever is signed in on this browser. The typed name is compared here and never looked up, so a
 * stranger learns nothing. A failure gives none, because it must not keep anyone from buying.
 */
export const buyersOrgsQuery = queryOptions({
  queryKey: ["buyer's organizations"],
  queryFn: async () => (await refresh().catch(() => null))?.organizations ?? [],
  staleTime: 60_000,
  gcTime: 0,
});

/** Warns against buying an association twice. Its required box holds the form back until the buyer has answered. */
export function AlreadyYours({ org: { id, name, status } }: { org: Organization }): ReactElement {
  return (
    <>
      <Notice tone="warning">
        You already have <strong>{name}</strong> on LedgerIQ. Paying here starts a second, empty association with its
        own bill.{" "}
        {status === "archived" ? (
          <TextLink to={`/billing?org=${id}`}>Renew the one you have</TextLink>
        ) : (
          <TextLink to={`/dashboard?org=${id}`}>Open the one you have</TextLink>
        )}
      </Notice>
      <Checkbox name="separate" required label="This is a different association" />
    </>
  );
}
