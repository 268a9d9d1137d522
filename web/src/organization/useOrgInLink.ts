import { useEffect } from "react";
import { useSearchParams } from "react-router";

import type { Profile } from "../api/types";
import { switchOrg } from "../identity/sessionActions";

/** A mailed link names its association. This moves there, and reports true until it has. */
export function useOrgInLink(profile: Profile, run: (action: () => Promise<void>) => void): boolean {
  const [params, setParams] = useSearchParams();
  const named = params.get("org");
  const elsewhere = named !== profile.currentOrg?.id && profile.organizations.some(({ id }) => id === named);

  useEffect(() => {
    if (named !== null) {
      setParams({}, { replace: true });
      if (elsewhere) run(() => switchOrg(named));
    }
  }, [named, elsewhere, run, setParams]);
  return elsewhere;
}
