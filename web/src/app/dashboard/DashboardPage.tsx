import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Navigate } from "react-router";

import { useFirstLoad } from "../../api/useFirstLoad";
import { plansQuery } from "../../billing/queries";
import { Card } from "../../components/Card";
import { Failure } from "../../components/Failure";
import { Notice } from "../../components/Notice";
import { PageHeader } from "../../components/PageHeader";
import { TextLink } from "../../components/TextLink";
import { Waiting } from "../../components/Waiting";
import { formatDateTime } from "../../format";
import { signInMethodsQuery } from "../../identity/queries";
import { useProfile } from "../../identity/useProfile";
import { useHandover } from "../../organization/handover/useHandover";
import { Activity } from "../../organization/history/Activity";
import { withKnownNames } from "../../organization/history/names";
import { foldRepeats } from "../../organization/history/sentences";
import { roleNames } from "../../organization/labels";
import { invitationsQuery, membersQuery, recentHistoryQuery, supportAccessQuery } from "../../organization/queries";
import { landsOnOwnUnit } from "../../organization/status";
import { useOrg } from "../../organization/useOrg";
import { onboardingQuery } from "../onboarding/progress";
import { BooksAction } from "../OpenBooks";
import { Attention } from "./Attention";
import classes from "./dashboard.module.css";
import { Figures } from "./Figures";
import { NextSteps } from "./NextSteps";

const runsShown = 6;

export default function DashboardPage(): ReactElement {
  return landsOnOwnUnit(useOrg()) ? <Navigate to="/my-unit" replace /> : <Dashboard />;
}

function Dashboard(): ReactElement {
  const { user, supportVisit } = useProfile();
  const { name, role, can } = useOrg();
  const members = useQuery({ ...membersQuery, enabled: can("invite") || can("audit") });
  const setup = useQuery({ ...onboardingQuery, enabled: can("set_up") });
  const support = useQuery({ ...supportAccessQuery, enabled: can("audit") });
  const queries = [
    useQuery(plansQuery),
    useQuery(signInMethodsQuery),
    useHandover(),
    setup,
    useQuery({ ...invitationsQuery, enabled: can("invite") }),
    members,
    support,
  ];
  const history = useQuery({ ...recentHistoryQuery, enabled: can("audit") });
  const waiting = useFirstLoad(...queries, history);
  const failed = [...queries, history].filter(({ error, isEnabled }) => error && isEnabled);
  const standing = supportVisit ? "LedgerIQ support" : roleNames[role].toLowerCase();
  const settingUp = can("set_up") && !setup.data?.completedAt;
  // Each newcomer accepts the terms, which would break up every run of people joining.
  const news = history.data?.items.filter(({ action }) => action !== "member.terms_accepted") ?? [];
  const entries = withKnownNames(news, members.data?.items ?? []);
  const runs = foldRepeats(entries, history.data?.nextCursor !== undefined);

  return (
    <>
      <PageHeader title={name} about={`Signed in as ${user.fullName || user.email}, ${standing}`}>
        <BooksAction />
      </PageHeader>
      {waiting ? (
        <Waiting />
      ) : (
        <>
          <Failure error={failed[0]?.error ?? null} retry={() => failed.forEach(({ refetch }) => void refetch())} />
          <Attention restIsFine={failed.length === 0 && !settingUp} />
          {support.data?.until && (
            <Notice role="status" actions={<TextLink to="/association">See support’s access</TextLink>}>
              LedgerIQ support can look at your pages until {formatDateTime(support.data.until)}.
            </Notice>
          )}
          <div className={classes.halves}>
            <div className={classes.half}>
              <NextSteps />
              <Figures />
            </div>
            {can("audit") && history.data && (
              <Card title="Recent activity" aside={<TextLink to="/history">See all activity</TextLink>}>
                <Activity label="Recent activity" runs={runs.slice(0, runsShown)} />
              </Card>
            )}
          </div>
        </>
      )}
    </>
  );
}
