import type { ReactElement } from "react";
import { Outlet } from "react-router";

import { useProfile } from "../identity/useProfile";
import { RequiredMfa } from "./RequiredMfa";

/** Shows MFA enrollment in place of the requested page while the organization requires MFA and the user has none. */
export default function MfaGate(): ReactElement {
  const profile = useProfile();
  const { user, currentOrg } = profile;
  return (
    <RequiredMfa email={user.email} askedBy={currentOrg?.mfaDue ? currentOrg.name : undefined}>
      <Outlet context={profile} />
    </RequiredMfa>
  );
}
