// Uses the client that hey-api has generated from openapi.yaml, and that TypeScript has compiled.
import { config, serve } from "./control.js";
import { client } from "./generated/built/client.gen.js";
import * as api from "./generated/built/index.js";

client.setConfig({ baseUrl: config.url, auth: config.token });

await serve({
  "POST /call": async (body) => {
    const { operation, ...options } = JSON.parse(body);
    const { data, error } = await api[operation](options);
    return { data, error };
  },
});
