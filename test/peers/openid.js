// An application on openid-client, with each of its optional checks turned on.
import { URL } from "node:url";

import * as oidc from "openid-client";

import { config, serve } from "./control.js";

const authentication = oidc[config.authentication](config.secret);
const provider = await oidc.discovery(new URL(config.issuer), config.id, { require_auth_time: true }, authentication, {
  execute: [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks],
  // The long timeout keeps a slow machine from failing a test.
  timeout: 300,
});

const checks = {
  pkceCodeVerifier: oidc.randomPKCECodeVerifier(),
  expectedState: oidc.randomState(),
  expectedNonce: oidc.randomNonce(),
  maxAge: 3600,
};
const withClaims = (tokens) => ({ ...tokens, claims: tokens.claims() });

const steps = {
  begin: async (more) => ({
    url: oidc.buildAuthorizationUrl(provider, {
      redirect_uri: config.callback,
      scope: "openid email profile offline_access",
      code_challenge: await oidc.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
      code_challenge_method: "S256",
      state: checks.expectedState,
      nonce: checks.expectedNonce,
      max_age: checks.maxAge,
      ...more,
    }),
  }),
  finish: async ({ url }) => withClaims(await oidc.authorizationCodeGrant(provider, new URL(url), checks)),
  refresh: async ({ token }) => withClaims(await oidc.refreshTokenGrant(provider, token)),
  userinfo: ({ token, subject }) => oidc.fetchUserInfo(provider, token, subject),
  introspect: ({ token }) => oidc.tokenIntrospection(provider, token),
  revoke: async ({ token }) => (await oidc.tokenRevocation(provider, token)) ?? {},
  service: () => oidc.clientCredentialsGrant(provider, { scope: "service" }),
  signOut: async (parameters) => ({ url: oidc.buildEndSessionUrl(provider, parameters) }),
};

const refusalOf = (error) => ({ refusal: error.error ?? error.cause?.[0]?.parameters.error ?? error.code });

await serve(
  Object.fromEntries(
    Object.entries(steps).map(([name, step]) => [`POST /${name}`, (body) => step(JSON.parse(body)).catch(refusalOf)]),
  ),
);
