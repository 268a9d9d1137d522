// All that an application needs to know of LedgerIQ: standard OpenID, and one call to the API.
import { createRemoteJWKSet, jwtVerify } from "jose";
import * as oidc from "openid-client";

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`Set ${name}. docs/backend.md says how.`);
  return value;
}

export const home = new URL(setting("ACCOUNTING_APP_URL"));
export const issuer = new URL(setting("APP_URL"));
/** Behind a proxy the address has no port, so PORT must say where to listen. */
export const port = Number(process.env.PORT ?? (home.port || setting("PORT")));
export const callback = new URL("/callback", home);

const config = await oidc.discovery(issuer, setting("CLIENT_ID"), setting("CLIENT_SECRET"), undefined, {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Marked so only to stand out. Local runs use http.
  execute: issuer.protocol === "http:" ? [oidc.allowInsecureRequests] : [],
});
const provider = config.serverMetadata();
const keys = createRemoteJWKSet(new URL(provider.jwks_uri ?? ""));

/** What the browser that starts a sign-in must bring back. */
export interface Attempt {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Session {
  name: string;
  orgName: string;
  idToken: string;
  tokens: oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers;
}

/** The claims of an access token that say where a request may work, and what it may do. */
export interface Caller {
  role: string;
  permissions: string[];
  schemaName: string;
}

export interface Account {
  number?: string;
  name: string;
  type: string;
  fund: string;
  archived: boolean;
}

/** The person cannot come in, or cannot stay. The message is fit to show them. */
export class NoAccess extends Error {}

const ended = "Your access has ended. You were signed out, or are no longer a member of this association.";

export async function beginSignIn(orgId: string | null): Promise<{ url: URL; attempt: Attempt }> {
  const attempt = { state: oidc.randomState(), nonce: oidc.randomNonce(), verifier: oidc.randomPKCECodeVerifier() };
  const url = oidc.buildAuthorizationUrl(config, {
    redirect_uri: callback.href,
    scope: "openid email profile offline_access",
    state: attempt.state,
    nonce: attempt.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
    code_challenge_method: "S256",
    ...(orgId && { organization: orgId }),
  });
  return { url, attempt };
}

export async function finishSignIn(returnedTo: URL, attempt: Attempt): Promise<Session> {
  const checks = { expectedState: attempt.state, expectedNonce: attempt.nonce, pkceCodeVerifier: attempt.verifier };
  const tokens = await oidc.authorizationCodeGrant(config, returnedTo, checks).catch(explain);
  const { name, email, orgName } = tokens.claims() as oidc.IDToken & { name?: string; email: string; orgName: string };
  return { name: name ?? email, orgName, idToken: tokens.id_token ?? "", tokens };
}

/** Refreshes a token that is about to expire. Each refresh replaces the refresh token too. */
async function accessToken(session: Session): Promise<string> {
  if ((session.tokens.expiresIn() ?? 0) < 60) {
    session.tokens = await oidc.refreshTokenGrant(config, session.tokens.refresh_token ?? "").catch(explain);
  }
  return session.tokens.access_token;
}

/** Checks an access token as any backend should. This alone does not notice a removal until the token expires. */
export async function callerOf(session: Session): Promise<Caller> {
  const { payload } = await jwtVerify<Caller>(await accessToken(session), keys, {
    algorithms: ["ES256"],
    typ: "at+jwt",
    issuer: provider.issuer,
    audience: "ledgeriq",
    requiredClaims: ["exp", "role", "permissions", "schemaName"],
  });
  return payload;
}

/** The API looks at the session on every request, so this fails from the moment that access ends. */
export async function listAccounts(session: Session): Promise<Account[]> {
  const accounts: Account[] = [];
  const url = new URL("/api/accounts", issuer);
  for (;;) {
    const reply = await oidc.fetchProtectedResource(config, await accessToken(session), url, "GET").catch(explain);
    if (reply.status === 403) throw new NoAccess(((await reply.json()) as { detail: string }).detail);
    if (!reply.ok) throw new Error(`LedgerIQ answered ${reply.status}.`);
    const page = (await reply.json()) as { items: Account[]; nextCursor?: string };
    accounts.push(...page.items.filter((account) => !account.archived));
    if (!page.nextCursor) return accounts;
    url.searchParams.set("cursor", page.nextCursor);
  }
}

/** Ends this application's session, and leaves the person signed in to LedgerIQ. */
export function revoke(session: Session): Promise<void> {
  return oidc.tokenRevocation(config, session.tokens.refresh_token ?? "");
}

/** Where to send the browser to end both sessions. */
export function signOutUrl(session: Session): URL {
  return oidc.buildEndSessionUrl(config, { id_token_hint: session.idToken, post_logout_redirect_uri: home.href });
}

/** Tells a refusal from an outage, which must not sign anybody out. */
function explain(error: unknown): never {
  if (error instanceof oidc.AuthorizationResponseError) throw new NoAccess(error.error_description);
  if (error instanceof oidc.ResponseBodyError && error.error === "invalid_grant") throw new NoAccess(ended);
  if (error instanceof oidc.WWWAuthenticateChallengeError && error.cause[0]?.scheme === "bearer") {
    throw new NoAccess(ended);
  }
  throw error;
}
