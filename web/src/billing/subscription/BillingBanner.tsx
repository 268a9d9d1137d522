import { Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useMatch } from "react-router";

import { codeOf } from "../../api/problem";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { subscriptionQuery } from "../queries";
import { billingWarning } from "./warning";

/** Shown on every signed-in page while the organization has a billing problem. */
export function BillingBanner(): ReactElement | null {
  const { data: billing, error } = useQuery(subscriptionQuery);
  const onBillingPage = useMatch("/billing");

  if (codeOf(error) === "organization_suspended") {
    return onBillingPage ? null : <Failure error={error} />;
  }
  const warning = billing && billingWarning(billing);
  if (!warning) {
    return null;
  }
  const toBilling = billing.canManage && !onBillingPage && (
    <Button variant="default" component={Link} to="/billing">
      Go to billing
    </Button>
  );
  return (
    <Notice tone={warning.severity} role="status" actions={toBilling}>
      <strong>{warning.what}</strong> {warning.remedy}
    </Notice>
  );
}
