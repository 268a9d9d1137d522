import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { withCookieLock } from "../session/refresh";
import { endSession, startSession } from "../session/store";

export async function switchOrg(orgId: string): Promise<void> {
  startSession(await unwrap(api.POST("/api/auth/switch-org", { body: { orgId } })));
}

// Both sign-outs wait for the server. Otherwise a shared computer could look signed out while its cookie still works.

export async function signOut(): Promise<void> {
  await withCookieLock(() => unwrap(publicApi.POST("/api/auth/logout")));
  endSession();
}

export async function signOutEverywhere(): Promise<void> {
  await unwrap(api.POST("/api/auth/logout-everywhere"));
  endSession("You are signed out on every device.");
}
