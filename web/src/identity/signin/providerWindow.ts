// Reauthentication at a provider uses a popup, so that the page keeps the request that is waiting for it.

import { ApiError } from "../../api/problem";
import { ssoErrorMessage } from "../labels";

const channelName = "ledgeriq.reauthentication";

/** Must be called straight from a click, or the browser blocks the window. */
export async function inProviderWindow(getAddress: () => Promise<string>): Promise<void> {
  const popup = window.open("", "_blank", "popup,width=520,height=680");
  if (!popup) {
    throw new ApiError(
      400,
      "popup_blocked",
      "Your browser blocked the sign-in window. Allow pop-ups for this site, then try again.",
    );
  }
  // Deny the provider's page access to this window. The result comes over a BroadcastChannel instead.
  popup.opener = null;
  const channel = new BroadcastChannel(channelName);
  try {
    const answer = new Promise<string>((resolve) => (channel.onmessage = (event) => resolve(String(event.data))));
    popup.location.href = await getAddress().catch((error: unknown) => {
      popup.close();
      throw error;
    });
    const problem = await answer;
    if (problem) {
      throw new ApiError(403, problem, ssoErrorMessage(problem));
    }
  } finally {
    channel.close();
  }
}

/** Called in the popup. An empty `problem` means success. */
export function reportToOpener(problem: string): void {
  new BroadcastChannel(channelName).postMessage(problem);
  window.close();
}
