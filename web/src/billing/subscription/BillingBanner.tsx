import { Alert, Button, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useMatch } from "react-router";

import { codeOf } from "../../api/problem";
import { Failure } from "../../components/Failure";
import { subscriptionQuery } from "../queries";
import { troubleWith } from "./trouble";

/** Stands above every page while something is wrong with the association's billing. */
export function BillingBanner(): ReactElement | null {
  const { data: billing, error } = useQuery(subscriptionQuery);
  const onBillingPage = useMatch("/billing");

  if (codeOf(error) === "organization_suspended") {
    return onBillingPage ? null : <Failure error={error} />;
  }
  const trouble = billing && troubleWith(billing);
  if (!trouble) {
    return null;
  }
  return (
    <Alert color={trouble.severity} role="status">
      <Stack gap="xs" align="flex-start">
        <Text>
          <strong>{trouble.what}</strong> {trouble.mend}
        </Text>
        {billing.canManage && !onBillingPage && (
          <Button variant="default" component={Link} to="/billing">
            Go to billing
          </Button>
        )}
      </Stack>
    </Alert>
  );
}
