import { api } from "../api/api";
import { unwrap } from "../api/problem";
import { publicApi } from "../api/publicApi";
import { withCookieLock } from "../session/refresh";
import { endSession, startSession } from "../session/store";

export async function switchOrg(orgId: string): Promise<void> {
  startSession(await unwrap(api.POST("/api/auth/switch-org", { body: { orgId } })));
}

// Both wait for the server: a page that only looked signed out would mislead on a shared computer.

export async function signOut(): Promise<void> {
  await withCookieLock(() => unwrap(publicApi.POST("/api/auth/logout")));
  endSession();
}

export async function signOutEverywhere(): Promise<void> {
  await unwrap(api.POST("/api/auth/logout-everywhere"));
  endSession("You are signed out on every device.");
}
