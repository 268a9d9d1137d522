import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { withCookieLock } from "../session/refresh";
import { endSession, startSession } from "../session/store";

export async function switchOrg(orgId: string): Promise<void> {
  startSession(await unwrap(api.POST("/api/auth/switch-org", { body: { orgId } })));
}

// Each sign-out waits for the server. Otherwise a shared computer could look signed out while its cookie still works.

export async function signOut(): Promise<void> {
  await withCookieLock(() => unwrap(publicApi.POST("/api/auth/logout")));
  endSession();
}

/** Gives the address that the application wants the person sent to. */
export async function signOutForApplication(query: string): Promise<string> {
  const { url } = await withCookieLock(() => unwrap(publicApi.POST("/api/auth/end-session", { body: { query } })));
  endSession();
  return url;
}

export async function signOutEverywhere(): Promise<void> {
  await unwrap(api.POST("/api/auth/logout-everywhere"));
  endSession("You are signed out on every device.");
}
