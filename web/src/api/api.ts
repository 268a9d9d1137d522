import createClient from "openapi-fetch";

import { refresh } from "../session/refresh";
import { currentSession, scopeOf } from "../session/store";
import { ApiError } from "./problem";
import type { paths } from "./schema.gen";
import type { Session } from "./types";

function send(request: Request, session: Session | null): Promise<Response> {
  const copy = request.clone();
  if (session) {
    copy.headers.set("Authorization", `Bearer ${session.accessToken}`);
  }
  return fetch(copy);
}

async function sendSignedIn(request: Request): Promise<Response> {
  const sentAs = currentSession();
  const response = await send(request, sentAs);
  if (response.status !== 401) {
    return response;
  }
  // A slow request may learn of its 401 after another has already refreshed.
  const renewed = currentSession()?.accessToken === sentAs?.accessToken ? await refresh() : currentSession();
  if (!renewed) {
    return response;
  }
  if (scopeOf(renewed) !== scopeOf(sentAs)) {
    throw new ApiError(
      409,
      "scope_changed",
      "You are now in a different account or association, so that was not done.",
    );
  }
  return send(request, renewed);
}

/** For operations that need an access token. A 401 leads to one shared refresh, and one replay. */
export const api = createClient<paths>({ baseUrl: location.origin, fetch: sendSignedIn });
