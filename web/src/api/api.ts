import createClient from "openapi-fetch";

import { askToReauthenticate } from "../session/reauth";
import { refresh } from "../session/refresh";
import { currentSession, scopeOf } from "../session/store";
import { ApiError, isProblem } from "./problem";
import type { paths } from "./schema.gen";
import type { Session } from "./types";

function send(request: Request, session: Session | null): Promise<Response> {
  const copy = request.clone();
  if (session) {
    copy.headers.set("Authorization", `Bearer ${session.accessToken}`);
  }
  return fetch(copy);
}

/** Sends a request again, unless the user or the organization has changed since it was first sent. */
function replay(request: Request, meantFor: Session | null): Promise<Response> {
  if (scopeOf(currentSession()) !== scopeOf(meantFor)) {
    throw new ApiError(
      409,
      "scope_changed",
      "You are now in a different account or association, so that was not done.",
    );
  }
  return send(request, currentSession());
}

async function sendWithRefresh(request: Request): Promise<Response> {
  const sentAs = currentSession();
  const response = await send(request, sentAs);
  if (response.status !== 401) {
    return response;
  }
  // A slow request may learn of its 401 after another has already refreshed.
  const renewed = currentSession()?.accessToken === sentAs?.accessToken ? await refresh() : currentSession();
  return renewed ? replay(request, sentAs) : response;
}

async function needsReauthentication(response: Response): Promise<boolean> {
  const body: unknown =
    response.status === 403 &&
    (await response
      .clone()
      .json()
      .catch(() => undefined));
  return isProblem(body) && body.code === "reauth_required";
}

async function sendWithReauthentication(request: Request): Promise<Response> {
  const sentAs = currentSession();
  const response = await sendWithRefresh(request);
  return (await needsReauthentication(response)) && (await askToReauthenticate()) ? replay(request, sentAs) : response;
}

/**
 * For operations that need an access token. A 401 leads to one shared refresh and a replay;
 * a `reauth_required` leads to the dialog and a replay.
 */
export const api = createClient<paths>({ baseUrl: location.origin, fetch: sendWithReauthentication });
