import { ApiError, unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import type { Session } from "../api/types";
import { tabOrgId } from "./storage";
import { currentSession, endSession, ownSession, startSession } from "./store";

let running: Promise<Session | null> | undefined;

/**
 * Renews the access token from the cookie; callers that overlap share one request.
 * Gives null if the session is over. Being offline or a 503 throws, and signs nobody out.
 */
export function refresh(): Promise<Session | null> {
  running ??= withCookieLock(renew).finally(() => (running = undefined));
  return running;
}

/**
 * Lets one tab at a time change the refresh cookie, which all tabs share. On plain HTTP, browsers have no Web Locks,
 * so the work runs unlocked.
 */
export async function withCookieLock<T>(work: () => Promise<T>): Promise<T> {
  return "locks" in navigator ? navigator.locks.request("ledgeriq.cookie", work) : work();
}

async function renew(): Promise<Session | null> {
  const before = currentSession();
  const outcome = await requestSession((ownSession() ? before?.currentOrg?.id : undefined) ?? tabOrgId.get());
  // The user signed out or switched organization during the request, and this reply must not undo that.
  if (currentSession() !== before) {
    return currentSession();
  }
  if (outcome instanceof ApiError) {
    const expired = before ? "Your session has ended. Please sign in again." : undefined;
    endSession(outcome.status === 401 ? expired : outcome.message);
    return null;
  }
  startSession(outcome);
  return outcome;
}

/** Gives the session, or the server's final refusal. */
async function requestSession(orgId: string | undefined): Promise<Session | ApiError> {
  try {
    return await unwrap(publicApi.POST("/api/auth/refresh", { body: { orgId } }));
  } catch (error) {
    if (!(error instanceof ApiError) || error.transient) {
      throw error;
    }
    // The user has lost access to this tab's organization, so let the server choose another of theirs.
    return orgId && error.status !== 401 ? requestSession(undefined) : error;
  }
}
