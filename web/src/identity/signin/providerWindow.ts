// Re-authenticating at a provider happens in a second window, so that the change that waits on it is not lost.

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
  // The provider's page gets no handle on ours. The answer comes by broadcast, which needs none.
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

/** Called in the second window. An empty problem means success. */
export function reportToOpener(problem: string): void {
  new BroadcastChannel(channelName).postMessage(problem);
  window.close();
}
