import createClient from "openapi-fetch";

import type { paths } from "./schema.gen";

/** For operations that take no access token. It never replays, so a wrong password is sent once. */
export const publicApi = createClient<paths>({ baseUrl: location.origin, fetch: (request) => fetch(request) });
