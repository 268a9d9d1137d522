import { Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { lazy, Suspense, type ReactElement } from "react";
import { api } from "../../api/api";
import { isTransient, unwrap } from "../../api/problem";
import { PRIVATE } from "../../api/queryClient";
import { planNames, statusNames } from "../../billing/labels";
import { formatRoundMoney } from "../../billing/prices";
import { Card } from "../../components/Card";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { PageHeader } from "../../components/PageHeader";
import { TextLink } from "../../components/TextLink";
import { Waiting } from "../../components/Waiting";
import { formatCount, formatNumber } from "../../format";
import { Alerts } from "../alerts/Alerts";
import classes from "../console.module.css";
import { SearchForm } from "../search/SearchForm";
import type { Overview } from "../types";
import { Bars } from "./Bars";

// The charts' library is most of the console's script, and the alerts must not wait for it.
const MonthCharts = lazy(() => import("./MonthCharts"));

export function OverviewPage(): ReactElement {
  const { data, error, refetch } = useQuery({
    queryKey: [PRIVATE, "console", "overview"],
    queryFn: () => unwrap(api.GET("/api/operator/overview")),
    // As often as alerts are raised and closed.
    refetchInterval: 15_000,
  });
  return (
    <>
      <PageHeader title="Overview">
        <SearchForm />
      </PageHeader>
      <Failure error={error} retry={isTransient(error) ? refetch : undefined} />
      {!data && !error && <Waiting />}
      {data && (
        <>
          <OpenAlerts {...data} />
          <Figures {...data} />
          <Suspense fallback={<Waiting />}>
            <MonthCharts months={data.months} />
            <Shares {...data} />
          </Suspense>
        </>
      )}
    </>
  );
}

function OpenAlerts({ alerts, openAlerts }: Overview): ReactElement {
  return openAlerts === 0 ? (
    <Notice tone="good" role="status">
      No alert is open.
    </Notice>
  ) : (
    <Stack gap="sm">
      <Alerts alerts={alerts} />
      {openAlerts > alerts.length && (
        <TextLink to="/operator/alerts">{`See all ${formatCount(openAlerts, "open alert")}`}</TextLink>
      )}
    </Stack>
  );
}

function Figures(overview: Overview): ReactElement {
  const { mrrCents, payingSubscriptions, estimatedSubscriptions: estimated, trials, owedCents, atRisk } = overview;
  const paying = `${formatNumber(payingSubscriptions)} paying${estimated ? `, ${formatNumber(estimated)} estimated` : ""}`;
  const figures: [name: string, value: string, note: string, listed?: boolean][] = [
    ["Recurring revenue", formatRoundMoney(mrrCents, "usd"), `a month, from ${paying}`],
    ["Associations", formatNumber(overview.organizations), `${formatNumber(trials)} in a free trial`],
    ["At risk", formatNumber(atRisk), "overdue, past a trial, or set to end", atRisk > 0],
    ["Owed", formatRoundMoney(owedCents, "usd"), "in overdue invoices", owedCents > 0],
  ];
  return (
    <dl className={classes.figures}>
      {figures.map(([name, value, note, listed]) => (
        <div key={name} className={classes.figure}>
          <dt>{listed ? <TextLink to="/operator/associations?status=risk">{name}</TextLink> : name}</dt>
          <dd>
            <strong>{value}</strong> {note}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Shares({ byStatus, byPlan, funnel }: Overview): ReactElement {
  const statuses = Object.entries(statusNames).map(([status, name]) => ({
    name,
    count: byStatus[status] ?? 0,
    to: `/operator/associations?status=${status}`,
  }));
  const plans = Object.entries(planNames).map(([plan, name]) => ({ name, count: byPlan[plan] ?? 0 }));
  const steps = [
    { name: "Opened a checkout", count: funnel.checkouts },
    { name: "Paid, or began a trial", count: funnel.paid },
    { name: "Activated", count: funnel.activated },
    { name: "Finished setting up", count: funnel.setUp },
  ];
  return (
    <div className={classes.halves}>
      <Card title="By status">
        <Bars bars={statuses} />
      </Card>
      <Stack gap="lg">
        <Card title="Checkouts of the last 30 days">
          <Bars bars={steps} outOf={funnel.checkouts} />
        </Card>
        <Card title="Current plans">
          <Bars bars={plans} />
        </Card>
      </Stack>
    </div>
  );
}
