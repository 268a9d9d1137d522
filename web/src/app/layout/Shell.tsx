import { useMutation, useQuery } from "@tanstack/react-query";
import { lazy, type ReactElement } from "react";
import { Navigate, Outlet, useMatch } from "react-router";

import { contactQuery } from "../../api/contact";
import type { Session } from "../../api/types";
import { useFirstLoad } from "../../api/useFirstLoad";
import { subscriptionQuery } from "../../billing/queries";
import { BillingBanner } from "../../billing/subscription/BillingBanner";
import { myUnitsQuery } from "../../books/queries";
import { Failure } from "../../components/Failure";
import { Waiting } from "../../components/Waiting";
import { profileQuery, termsQuery } from "../../identity/queries";
import { signOut, switchOrg } from "../../identity/sessionActions";
import { ReauthDialog } from "../../identity/signin/ReauthDialog";
import { TermsNotice } from "../../identity/terms/TermsNotice";
import { UnverifiedEmailNotice } from "../../identity/UnverifiedEmailNotice";
import { myInvitationsQuery, orgQuery } from "../../organization/queries";
import { canReadRecords } from "../../organization/status";
import { useSwitchToLinkedOrg } from "../../organization/useSwitchToLinkedOrg";
import { tabVisit } from "../../session/storage";
import { scopeOf } from "../../session/store";
import { AppFrame } from "./AppFrame";
import { DepartureNotice } from "./DepartureNotice";
import { destinationsFor } from "./destinations";
import { Menu } from "./Menu";
import { RequireSession } from "./RequireSession";
import { Switcher } from "./Switcher";
import { Tabs } from "./Tabs";
import { useFollowAccess } from "./useFollowAccess";

const VisitFrame = lazy(() => import("../console/VisitFrame"));

/** Surrounds the pages that need a session. */
export default function Shell(): ReactElement {
  return <RequireSession>{(session) => <Frame session={session} />}</RequireSession>;
}

function Frame({ session }: { session: Session }): ReactElement {
  const visited = tabVisit.get();
  if (session.supportVisit) {
    return <VisitFrame session={session} />;
  }
  if (visited) {
    return <Navigate to={`/operator/associations/${visited}`} replace state={{ notice: "The visit has ended." }} />;
  }
  // The key remounts the pages when the user or the organization changes, so that no state carries over.
  return <SignedIn key={scopeOf(session)} session={session} />;
}

function SignedIn({ session }: { session: Session }): ReactElement {
  // Refetched when the tab regains focus, to pick up a change of status or a sign-out on another device.
  const profile = useQuery(profileQuery).data ?? session;
  const { currentOrg, user } = profile;
  const sessionChange = useMutation({
    mutationFn: (action: () => Promise<void>) => action(),
    // The message is at the top of the page.
    onError: () => scrollTo(0, 0),
  });
  const switching = useSwitchToLinkedOrg(profile, sessionChange.mutate);
  useFollowAccess(currentOrg?.endsAt);
  const onPortfolio = useMatch("/portfolio/*") !== null;
  const onVerifyEmailPage = useMatch("/verify-email");
  // The dashboard shows the same warning among the other things that need attention.
  const onDashboard = useMatch("/dashboard") !== null && canReadRecords(currentOrg);

  const admitted = currentOrg !== null && !currentOrg.mfaDue;
  const org = useQuery({ ...orgQuery, enabled: admitted && canReadRecords(currentOrg) });
  const myUnits = useQuery({ ...myUnitsQuery, enabled: org.isEnabled });
  const contact = useQuery(contactQuery);
  const terms = useQuery({ ...termsQuery, enabled: Boolean(contact.data?.termsUrl) });
  const loading = useFirstLoad(
    org,
    myUnits,
    contact,
    terms,
    useQuery(myInvitationsQuery),
    useQuery({ ...subscriptionQuery, enabled: admitted }),
  );
  const menu = {
    destinations: destinationsFor(profile, org.data?.permissions ?? [], Boolean(myUnits.data?.length)),
    user,
    signOut: () => sessionChange.mutate(signOut),
  };
  return (
    <AppFrame
      switcher={<Switcher profile={profile} switchTo={(id) => sessionChange.mutate(() => switchOrg(id))} />}
      // While the permissions load, the menu leaves out its pages and does not add one among them later.
      menu={<Menu {...menu} destinations={loading ? [] : menu.destinations} />}
      tabs={<Tabs {...menu} />}
    >
      <Failure error={sessionChange.error} />
      <DepartureNotice />
      {!loading && admitted && !onDashboard && !onPortfolio && <BillingBanner />}
      {!loading && !user.emailVerified && !onVerifyEmailPage && <UnverifiedEmailNotice email={user.email} />}
      {!loading && terms.data?.url && !terms.data.acceptedAt && <TermsNotice url={terms.data.url} />}
      {loading || switching || sessionChange.isPending ? <Waiting /> : <Outlet context={profile} />}
      <ReauthDialog email={user.email} />
    </AppFrame>
  );
}
