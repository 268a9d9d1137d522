import { inspect } from "./inspect";
import { expect, test } from "./steps";

// `make e2e` sends one of each to this address.
const to = "every-mail@example.com";

// A program that drops the style block drops the color scheme with it, since both are in the head.
const withoutHead = (html) => html.replaceAll(/<style>.*?<\/style>|<meta name="color-scheme"[^>]*>/gs, "");

// All mails share one layout, so those with the longest names and links stand for the rest once it is stripped.
const widest = /invited|activate/i;

const forms = [
  ["as it is sent", "mail", (html) => html, /./],
  ["without its style block", "mail-inline", withoutHead, widest],
  ["without any style", "mail-bare", (html) => withoutHead(html).replaceAll(/\sstyle="[^"]*"/g, ""), widest],
];

for (const [form, prefix, strip, subjects] of forms) {
  test(`mail is accessible, and fits a phone, ${form}`, async ({ page }) => {
    test.slow();
    const { items } = await (await page.request.get("/sandbox/inbox.json", { params: { to } })).json();
    expect(items.length).toBeGreaterThan(30);
    const chosen = items.filter(({ subject }) => subjects.test(subject));
    expect(chosen.length).toBeGreaterThan(2);
    for (const [i, { subject, html, text }] of chosen.entries()) {
      expect(text, "a name that ends a sentence doubles its full stop").not.toContain("Inc..");
      // In dark mode a blank tab is dark behind any content, so the mail gets an address of its own.
      await page.route(`/mail/${i}`, (route) => route.fulfill({ contentType: "text/html", body: strip(html) }));
      await page.goto(`/mail/${i}`);
      await expect(page.locator("body")).toHaveText(/^LedgerIQ/, { useInnerText: true });
      await inspect(page, `${prefix}-${i}-${subject.toLowerCase().replaceAll(/\W+/g, "-").slice(0, 40)}`);
    }
  });
}
