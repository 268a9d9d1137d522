import { inspect } from "./inspect";
import { expect, test } from "./steps";

// `make e2e` sends one of each to this address.
const to = "every-mail@example.com";

// A program that drops the style block drops the color scheme with it, since both are in the head.
const withoutHead = (html) => html.replaceAll(/<style>.*?<\/style>|<meta name="color-scheme"[^>]*>/gs, "");

const forms = [
  ["as it is sent", "mail", (html) => html],
  ["without its style block", "mail-inline", withoutHead],
  ["without any style", "mail-bare", (html) => withoutHead(html).replaceAll(/\sstyle="[^"]*"/g, "")],
];

for (const [form, prefix, strip] of forms) {
  test(`every mail is accessible, and fits a phone, ${form}`, async ({ page }) => {
    test.slow();
    const { items } = await (await page.request.get("/sandbox/inbox.json", { params: { to } })).json();
    expect(items.length).toBeGreaterThan(30);
    for (const [i, { subject, html, text }] of items.entries()) {
      expect(text, "a name that ends a sentence doubles its full stop").not.toContain("Inc..");
      // In dark mode a blank tab is dark behind any content, so the mail gets an address of its own.
      await page.route(`/mail/${i}`, (route) => route.fulfill({ contentType: "text/html", body: strip(html) }));
      await page.goto(`/mail/${i}`);
      await expect(page.locator("body")).toHaveText(/^LedgerIQ/, { useInnerText: true });
      await inspect(page, `${prefix}-${i}-${subject.toLowerCase().replaceAll(/\W+/g, "-").slice(0, 40)}`);
    }
  });
}
