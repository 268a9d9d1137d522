// Better Auth as the benchmark runs it. `seed` prints a session cookie for each person; `serve` listens.
import { createServer } from "node:http";

import { betterAuth, type BetterAuthOptions } from "better-auth";
import { hashPassword, makeSignature } from "better-auth/crypto";
import { getMigrations } from "better-auth/db/migration";
import { toNodeHandler } from "better-auth/node";
import { jwt, organization } from "better-auth/plugins";
import pg from "pg";

const { DATABASE_URL, PORT, PEOPLE, PASSWORD = "" } = process.env;
const secret = "a-secret-that-only-the-benchmark-uses-0123456789";
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 20 });

const options = {
  database: pool,
  secret,
  baseURL: `http://127.0.0.1:${PORT}`,
  emailAndPassword: { enabled: true },
  // With the cache on, a revoked session would live on.
  session: { cookieCache: { enabled: false } },
  // By default it signs a token on every session read, which ours does not.
  plugins: [organization(), jwt({ disableSettingJwtHeader: true })],
  telemetry: { enabled: false },
} satisfies BetterAuthOptions;

async function seed(): Promise<void> {
  await (await getMigrations(options)).runMigrations();
  const { internalAdapter, authCookies } = await betterAuth(options).$context;
  const password = await hashPassword(PASSWORD);
  for (let i = 0; i < Number(PEOPLE); i++) {
    const person = { email: `person${i}@example.com`, name: "Board Member", emailVerified: true };
    const user = await internalAdapter.createUser(person, { method: "email-password" });
    await internalAdapter.linkAccount({ userId: user.id, accountId: user.id, providerId: "credential", password });
    const { token } = await internalAdapter.createSession(user.id);
    console.log(
      `${authCookies.sessionToken.name}=${encodeURIComponent(`${token}.${await makeSignature(token, secret)}`)}`,
    );
  }
  await pool.query("ANALYZE");
  await pool.end();
}

if (process.argv[2] === "seed") {
  await seed();
} else {
  const handle = toNodeHandler(betterAuth(options));
  createServer((request, response) => void handle(request, response)).listen(Number(PORT), "127.0.0.1");
}
