import { expect, inspect, test } from "./steps";

// `make e2e` sends one of each to this address.
const to = "every-mail@example.com";

test("every mail is accessible, and fits a phone", async ({ page }) => {
  const { items } = await (await page.request.get("/sandbox/inbox.json", { params: { to } })).json();
  expect(items.length).toBeGreaterThan(30);
  for (const { subject, html } of items) {
    expect(html, "a name that ends a sentence doubles its full stop").not.toContain("Inc..");
    await page.setContent(html);
    await inspect(page, `mail-${subject.toLowerCase().replaceAll(/\W+/g, "-")}`);
  }
});
