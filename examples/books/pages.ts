import { issuer, type Account, type Caller, type Session } from "./ledgeriq.js";

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function page(title: string, content: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · Example books</title>
<style>
  :root { color-scheme: light dark; background: Canvas; font: 1rem/1.5 system-ui, sans-serif; }
  body { max-width: 48rem; margin: 0 auto; padding: 1rem; overflow-wrap: break-word; }
  header { display: flex; flex-wrap: wrap; gap: 0.5rem 1rem; justify-content: space-between; }
  table { width: 100%; margin-block: 1.5rem; border-collapse: collapse; }
  caption { font-size: 1.25rem; font-weight: bold; text-align: left; }
  th, td { padding: 0.5rem 0.75rem 0.5rem 0; border-bottom: 1px solid #8886; text-align: left; vertical-align: top; }
  button { padding: 0.5rem 1rem; font: inherit; }
</style>
<header><strong>Example books</strong> <a href="${escape(issuer.origin)}/dashboard">Back to LedgerIQ</a></header>
<main><h1>${escape(title)}</h1>${content}</main>`;
}

export function noticePage(title: string, text: string): string {
  return page(title, `<p>${escape(text)}</p><p><a href="/sign-in">Sign in</a></p>`);
}

export function accountsPage(session: Session, caller: Caller, accounts: Account[]): string {
  const rows = accounts.map(({ number = "", name, type }) =>
    ["<tr>", ...[number, name, type].map((cell) => `<td>${escape(cell)}</td>`), "</tr>"].join(""),
  );
  const table = `<table><caption>Chart of accounts</caption>
    <thead><tr><th>Number</th><th>Name</th><th>Type</th></tr></thead><tbody>${rows.join("")}</tbody></table>`;
  return page(
    session.orgName,
    `<p>Signed in as ${escape(session.name)}, ${escape(caller.role.replaceAll("_", " "))}.
      These books are in the schema <code>${escape(caller.schemaName)}</code>.</p>
    <form method="post" action="/sign-out"><button>Sign out</button></form>
    ${rows.length > 0 ? table : "<p>There are no accounts yet. Add a chart of accounts in LedgerIQ.</p>"}`,
  );
}
