import { Button, Stack, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "react-router";

import { subscriptionQuery } from "../../billing/queries";
import { BillingBanner } from "../../billing/subscription/BillingBanner";
import { billingWarning } from "../../billing/subscription/warning";
import { UnitLimitNotice, useRoomFor } from "../../billing/UnitLimitNotice";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { formatCount } from "../../format";
import { HandoverNotice, usePendingHandover } from "../../organization/members/Handover";
import { invitationsQuery } from "../../organization/queries";
import { useOrg } from "../../organization/useOrg";

/** What the reader should deal with, most urgent first. It gives the all-clear only if the rest of the page is fine. */
export function Attention({ restIsFine }: { restIsFine: boolean }): ReactElement | null {
  const { can, status } = useOrg();
  const { data: billing, error, refetch } = useQuery(subscriptionQuery);
  const invitations = useQuery({ ...invitationsQuery, enabled: can("invite") }).data?.items;
  const expired = can("invite") ? (invitations?.filter((invitation) => invitation.expired).length ?? 0) : 0;
  // A plan that is exactly full is no fault: most associations never gain a unit.
  const overLimit = !useRoomFor(0) && (can("set_up") || billing?.canManage === true);
  const handover = usePendingHandover();
  const needed = Boolean(billing && billingWarning(billing)) || overLimit || handover !== undefined || expired > 0;

  const allClear = !needed && restIsFine && billing !== undefined && status === "active";
  if (!needed && !allClear && !error) {
    return null;
  }

  return (
    <Stack component="section" gap="sm" aria-label="Attention">
      {needed && <Title order={2}>Needs your attention</Title>}
      <Failure error={error} retry={refetch} />
      <BillingBanner />
      <HandoverNotice />
      {overLimit && <UnitLimitNotice />}
      {expired > 0 && (
        <Notice
          role="status"
          tone="warning"
          actions={
            <Button variant="default" component={Link} to="/members">
              Review invitations
            </Button>
          }
        >
          <strong>{formatCount(expired, "invitation")} expired with no answer.</strong> Send a new link, or withdraw it.
        </Notice>
      )}
      {allClear && (
        <Notice tone="good" role="status">
          Nothing needs your attention.
        </Notice>
      )}
    </Stack>
  );
}
