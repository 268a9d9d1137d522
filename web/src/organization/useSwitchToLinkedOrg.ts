import { useEffect } from "react";
import { useSearchParams } from "react-router";

import type { Profile } from "../api/types";
import { switchOrg } from "../identity/sessionActions";

/** Switches to the organization that an emailed link names in `?org=`. Returns true while a switch is needed. */
export function useSwitchToLinkedOrg(profile: Profile, run: (action: () => Promise<void>) => void): boolean {
  const [params, setParams] = useSearchParams();
  const linkedOrgId = params.get("org");
  const mustSwitch =
    linkedOrgId !== profile.currentOrg?.id && profile.organizations.some(({ id }) => id === linkedOrgId);

  useEffect(() => {
    if (linkedOrgId !== null) {
      setParams({}, { replace: true });
      if (mustSwitch) run(() => switchOrg(linkedOrgId));
    }
  }, [linkedOrgId, mustSwitch, run, setParams]);
  return mustSwitch;
}
