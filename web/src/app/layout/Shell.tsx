import { Group, Stack, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useEffect, type ReactElement } from "react";
import { Navigate, NavLink, Outlet, useLocation, useMatch } from "react-router";

import type { Session } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { subscriptionQuery } from "../../billing/queries";
import { BillingBanner } from "../../billing/subscription/BillingBanner";
import { Failure } from "../../components/Failure";
import { Waiting } from "../../components/Waiting";
import { profileQuery } from "../../identity/queries";
import { ReauthDialog } from "../../identity/signin/ReauthDialog";
import { UnverifiedEmailNotice } from "../../identity/UnverifiedEmailNotice";
import { canReadRecords } from "../../organization/status";
import { useSwitchToLinkedOrg } from "../../organization/useSwitchToLinkedOrg";
import { refresh } from "../../session/refresh";
import { scopeOf, useSessionStore } from "../../session/store";
import { Frame } from "./Frame";
import { UserMenu } from "./UserMenu";

const orgTabs = ["Units", "Accounts", "Members", "Association"];

/** Surrounds the pages that need a session, and sends anyone without one to sign in. */
export default function Shell(): ReactElement {
  const { session, settled } = useSessionStore();
  const { pathname, search } = useLocation();
  if (session) {
    // The key remounts the pages when the user or the organization changes, so that no state carries over.
    return <SignedIn key={scopeOf(session)} session={session} />;
  }
  return settled ? <Navigate to="/login" replace state={{ next: pathname + search }} /> : <Restoring />;
}

function Restoring(): ReactElement {
  const { mutate, error } = useMutation({ mutationFn: refresh });
  useEffect(() => mutate(), [mutate]);
  return <Frame>{error ? <Failure error={error} retry={mutate} /> : <Waiting />}</Frame>;
}

function SignedIn({ session }: { session: Session }): ReactElement {
  // Refetched when the tab regains focus, to pick up a change of status or a sign-out on another device.
  const profile = useQuery(profileQuery).data ?? session;
  const menuAction = useMutation({ mutationFn: (action: () => Promise<void>) => action() });
  const onVerifyEmailPage = useMatch("/verify-email");
  const switching = useSwitchToLinkedOrg(profile, menuAction.mutate);
  const { currentOrg } = profile;

  const showsBilling = currentOrg !== null && !currentOrg.mfaDue;
  const bannerLoading = useFirstLoad(useQuery({ ...subscriptionQuery, enabled: showsBilling }));
  const tabNames = [
    "Dashboard",
    ...(canReadRecords(currentOrg) ? orgTabs : []),
    ...(currentOrg ? ["Billing"] : []),
    "Settings",
  ];
  const tabs = (
    <>
      {currentOrg && profile.organizations.length > 1 && (
        <Text fw={600} truncate>
          Working in {currentOrg.name}
        </Text>
      )}
      <Group component="nav" aria-label="Main" gap="0 20px">
        {tabNames.map((name) => (
          <NavLink key={name} to={`/${name.toLowerCase()}`} className="tab">
            {name}
          </NavLink>
        ))}
      </Group>
    </>
  );
  return (
    <Frame tabs={tabs} corner={<UserMenu profile={profile} busy={menuAction.isPending} run={menuAction.mutate} />}>
      <Stack gap="lg">
        <Failure error={menuAction.error} />
        {showsBilling && <BillingBanner />}
        {!profile.user.emailVerified && !onVerifyEmailPage && <UnverifiedEmailNotice email={profile.user.email} />}
        {bannerLoading || switching || menuAction.isPending ? <Waiting /> : <Outlet context={profile} />}
      </Stack>
      <ReauthDialog email={profile.user.email} />
    </Frame>
  );
}
