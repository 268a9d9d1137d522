import { useOutletContext } from "react-router";

import type { Profile } from "../api/types";

/** The signed-in user and their organizations. Only for pages inside Shell. */
export function useProfile(): Profile {
  return useOutletContext<Profile>();
}
