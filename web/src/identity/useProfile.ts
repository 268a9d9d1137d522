import { useOutletContext } from "react-router";

import type { Profile } from "../api/types";

/** The signed-in person and their associations. Only for pages inside the shell. */
export function useProfile(): Profile {
  return useOutletContext<Profile>();
}
