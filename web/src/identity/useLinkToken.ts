import { useEffect } from "react";
import { useLocation, useNavigate, useSearchParams } from "react-router";

import { readHistoryState } from "../historyState";

/**
 * The token of a mailed link. It is moved from the address bar, where it could be
 * bookmarked or seen, into the history entry's state, where a reload still finds it.
 */
export function useLinkToken(): string {
  const location = useLocation();
  const navigate = useNavigate();
  const inAddress = useSearchParams()[0].get("token");

  useEffect(() => {
    if (inAddress !== null) {
      void navigate(location.pathname, { replace: true, state: { token: inAddress } });
    }
  }, [inAddress, location.pathname, navigate]);
  return inAddress ?? readHistoryState(location.state, "token") ?? "";
}
