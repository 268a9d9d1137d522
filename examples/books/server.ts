// The smallest accounting application: it signs a person in through LedgerIQ, and lists their association's accounts.
import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";

import * as ledgeriq from "./ledgeriq.js";
import { accountsPage, noticePage } from "./pages.js";

interface Reply {
  status: number;
  headers?: OutgoingHttpHeaders;
  body?: string;
}

// Tokens never reach the browser. A real application keeps these in its database, and lets them expire.
const sessions = new Map<string, ledgeriq.Session>();

function cookie(name: string, value: string, seconds: number): string {
  const secure = ledgeriq.home.protocol === "https:" ? "; Secure" : "";
  // Lax, since the browser comes back to us from another site.
  return `${name}=${value}; Path=/; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure}`;
}

function readCookie(request: IncomingMessage, name: string): string {
  const pairs = (request.headers.cookie ?? "").split("; ");
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1) ?? "";
}

function redirect(to: URL, ...cookies: string[]): Reply {
  return { status: 303, headers: { Location: to.href, "Set-Cookie": cookies } };
}

async function signIn(url: URL): Promise<Reply> {
  const { url: there, attempt } = await ledgeriq.beginSignIn(url.searchParams.get("org"));
  // A cookie for each attempt lets two tabs sign in at once.
  return redirect(there, cookie(`books_${attempt.state}`, `${attempt.nonce}.${attempt.verifier}`, 30 * 60));
}

async function callback(request: IncomingMessage, url: URL, earlierId: string): Promise<Reply> {
  const state = url.searchParams.get("state") ?? "";
  const [nonce, verifier] = readCookie(request, `books_${state}`).split(".");
  if (!nonce || !verifier) throw new ledgeriq.NoAccess("That sign-in took too long, or began in another browser.");

  const id = randomUUID();
  sessions.set(id, await ledgeriq.finishSignIn(url, { state, nonce, verifier }));
  const earlier = sessions.get(earlierId);
  sessions.delete(earlierId);
  // Otherwise each visit would add a line to the person's list of devices.
  if (earlier) await ledgeriq.revoke(earlier);
  return redirect(ledgeriq.home, cookie("books", id, 12 * 60 * 60), cookie(`books_${state}`, "", 0));
}

async function route(request: IncomingMessage): Promise<Reply> {
  const url = new URL(request.url ?? "/", ledgeriq.home);
  const id = readCookie(request, "books");
  const session = sessions.get(id);
  switch (`${request.method ?? ""} ${url.pathname}`) {
    case "GET /": {
      // "Open the books" names the association. Someone who is signed in to LedgerIQ comes straight back.
      if (url.searchParams.has("org")) return signIn(url);
      if (!session) return { status: 200, body: noticePage("Signed out", "Sign in to see your association’s books.") };
      const caller = await ledgeriq.callerOf(session);
      return { status: 200, body: accountsPage(session, caller, await ledgeriq.listAccounts(session)) };
    }
    case "GET /sign-in":
      return signIn(url);
    case `GET ${ledgeriq.callback.pathname}`:
      return callback(request, url, id);
    case "POST /sign-out":
      sessions.delete(id);
      return session ? redirect(ledgeriq.signOutUrl(session), cookie("books", "", 0)) : redirect(ledgeriq.home);
    default:
      return { status: 404, body: noticePage("Page not found", "There is nothing at this address.") };
  }
}

function failure(error: unknown): Reply {
  if (error instanceof ledgeriq.NoAccess) return { status: 403, body: noticePage("No access", error.message) };
  // Only the message, since the error's cause can hold tokens.
  console.error(error instanceof Error ? error.message : "An unknown error.");
  return { status: 503, body: noticePage("Something went wrong", "Please try again in a moment.") };
}

const pageHeaders = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  "Cache-Control": "no-store",
};

createServer((request, response) => {
  void route(request)
    .catch(failure)
    .then(({ status, headers, body }) => response.writeHead(status, { ...pageHeaders, ...headers }).end(body));
}).listen(ledgeriq.port, "127.0.0.1", () => {
  console.log(`The example application is running at ${ledgeriq.home.href}`);
});
