import { Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation } from "react-router";
import { api } from "../../api/api";
import { unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import { planNames } from "../../billing/labels";
import { StatusTag } from "../../billing/StatusTag";
import { Card } from "../../components/Card";
import { Fact } from "../../components/Fact";
import { Notice } from "../../components/Notice";
import { PageHeader } from "../../components/PageHeader";
import { Toolbar } from "../../components/Toolbar";
import { formatDate } from "../../format";
import { readHistoryState } from "../../historyState";
import { Alerts } from "../alerts/Alerts";
import classes from "../console.module.css";
import { OperatorActions } from "../lists/LogTable";
import { Look } from "../Look";
import { Activation } from "../person/Activation";
import type { Association } from "../types";
import { accessTools } from "./accessTools";
import { History, Mail, Members } from "./lists";
import { SubscriptionCard } from "./SubscriptionCard";
import { VisitCard } from "./VisitCard";

export function AssociationPage(): ReactElement {
  return (
    <Look kind="association" fetch={(id) => api.GET("/api/operator/organizations/{id}", { params: { path: { id } } })}>
      {(org) => <Details org={org} />}
    </Look>
  );
}

function Details({ org }: { org: Association }): ReactElement {
  const notice = readHistoryState(useLocation().state, "notice");
  const waiting = org.members.items.filter(({ activated }) => !activated);
  return (
    <>
      <PageHeader title={org.name} about={org.address} />
      {notice && <Notice role="status">{notice}</Notice>}
      {org.alerts.length > 0 && <OpenAlerts {...org} />}
      {waiting.map(({ userId, email }) => (
        <Activation key={userId} id={userId} email={email} />
      ))}
      <Card title="Status" aside={<StatusTag status={org.status} />}>
        <Text size="lg">{org.statusReason}</Text>
        <dl className={classes.facts}>
          <Fact name="Plan">{planNames[org.plan]}</Fact>
          <Fact name="Signed up">{formatDate(org.createdAt)}</Fact>
          <Fact name="Two-step verification">{org.requireMfa ? "Required" : "Optional"}</Fact>
          <Fact name="Schema">{org.schemaName}</Fact>
        </dl>
        {org.status !== "provisioning" && <Toolbar tools={accessTools(org)} />}
      </Card>
      <SubscriptionCard {...org} />
      <VisitCard {...org} />
      <OperatorActions subjectId={org.id} />
      <Members {...org} />
      <Mail {...org} />
      <History {...org} />
    </>
  );
}

/** An alert closes a few seconds after its cause has been mended, which must show without a new look at the page. */
function OpenAlerts({ id: orgId, alerts }: Association): ReactElement | null {
  const { data } = useQuery({
    queryKey: [PRIVATE, "console", "alerts about", orgId],
    queryFn: () => unwrap(api.GET("/api/operator/alerts", { params: { query: { orgId } } })),
    refetchInterval: 3_000,
    gcTime: 0,
  });
  const open = data?.items ?? alerts;
  return open.length > 0 ? <Alerts alerts={open} here /> : null;
}
