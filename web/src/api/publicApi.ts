import createClient from "openapi-fetch";

import type { paths } from "./schema.gen";

/** For operations that take no access token. It never retries a 401, so a wrong password counts as one attempt. */
export const publicApi = createClient<paths>({ baseUrl: location.origin, fetch: (request) => fetch(request) });
