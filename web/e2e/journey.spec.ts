import { inspect } from "./inspect";
import { button, buy, expect, heading, links, password, passwordBox, signIn, signOut, test } from "./steps";

test("a visitor goes from the pricing page to the signed-in app", async ({ page, email }) => {
  await page.goto("/");
  await page.getByRole("radio", { name: /Professional \$79 a month Up to 200 units/ }).check();
  await page.getByLabel("Association name").fill("Maple <Court> & Sons HOA");
  await page.getByLabel("Email").fill(email);
  await inspect(page, "pricing");
  await button(page, "Continue to payment").click();

  await expect(heading(page, "Subscribe to LedgerIQ Professional")).toBeVisible();
  await inspect(page, "sandbox-checkout");
  await button(page, "Pay with a test card").click();
  await expect(heading(page, "Check your email")).toBeVisible();
  await inspect(page, "pending-ready");

  await links(page, email);
  await page.goto("/sandbox/inbox");
  await inspect(page, "sandbox-inbox");
  await page.getByRole("listitem").filter({ hasText: email }).getByRole("link").click();
  await inspect(page, "sandbox-message");
  await page.frameLocator("iframe").getByRole("link", { name: "Activate your account" }).click();

  await expect(page).toHaveURL("/activate");
  await page.reload();
  await page.getByLabel("Your name").fill("Board President");
  await passwordBox(page).fill("password123");
  await expect(page.getByText("Weak: easy to guess")).toBeVisible();
  await button(page, "Activate account").click();
  await expect(page.getByText("That password is too common")).toBeVisible();
  await expect(passwordBox(page)).toBeFocused();
  await inspect(page, "activate");
  await passwordBox(page).fill(password);
  await expect(page.getByText("Strong", { exact: true })).toBeVisible();
  await button(page, "Activate account").click();

  await button(page, "Save and continue").click();
  await expect(heading(page, "About your association")).toBeVisible();
  await page.getByRole("link", { name: "Finish later" }).click();

  await page.reload();
  await expect(heading(page, "Maple <Court> & Sons HOA")).toBeVisible();
  await expect(page.getByText("of 200 in your plan")).toBeVisible();
  await expect(page.getByText("1 of 4 required steps done")).toBeVisible();
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]) + document.cookie)).not.toMatch(
    /eyJ|ledgeriq_rt/,
  );

  await signOut(page);
  await page.goto("/onboarding");
  await signIn(page, email, "not the password");
  await expect(page.getByRole("alert")).toContainText("do not match");
  await inspect(page, "login");
  await signIn(page, email);
  await expect(page).toHaveURL("/onboarding");
});

test("the pricing page loads at most 150 kB of compressed script", async ({ page }) => {
  await page.goto("/", { waitUntil: "networkidle" });
  await expect(button(page, "Continue to payment")).toBeVisible();
  const sizes = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter((entry) => entry.name.endsWith(".js"))
      .map((entry) => (entry as PerformanceResourceTiming).encodedBodySize),
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(50_000);
  expect(total).toBeLessThanOrEqual(150_000);
});

test("a buyer who lost the mail gets a new link, and a spent link leads to sign-in", async ({ page, email }) => {
  await buy(page, email);
  await links(page, email);
  await page.goto("/activate?token=cut-short");
  await expect(heading(page, "This link does not work")).toBeVisible();
  await page.getByLabel("Email you paid with").fill(email);
  await button(page, "Send a new link").click();
  await expect(page.getByRole("alert")).toContainText("on its way");
  await inspect(page, "activate-broken");

  const [newer, older] = await links(page, email, 2);
  await page.goto(newer);
  await page.getByLabel("Your name").fill("Board President");
  await passwordBox(page).fill(password);
  await button(page, "Activate account").click();
  await expect(page).toHaveURL("/onboarding");
  await page.goto(older);
  await expect(heading(page, "Your account is already active")).toBeVisible();
});

test("the pending page explains a bank debit, and what came of it", async ({ page, email }) => {
  const pending = await buy(page, email, "Maple Court HOA", { method: "bank" });
  await page.goto(pending);
  await expect(heading(page, "Your bank payment is on its way")).toBeVisible();
  await inspect(page, "pending-processing");

  await page.goto("/sandbox/stripe/control");
  await button(page.getByRole("listitem").filter({ hasText: email }), "Fail the bank debit").click();
  await page.goto(pending);
  await expect(heading(page, "Your payment did not go through")).toBeVisible();

  await page.goto("/onboarding/pending?session_id=cs_test_unknown");
  await expect(heading(page, "We cannot find this checkout")).toBeVisible();
});

test("the API reference renders from our own host", async ({ page }) => {
  await page.goto("/docs");
  await page.getByRole("button", { name: /Start a Stripe checkout/ }).click();
  await expect(page.getByText("Maple Court HOA")).toBeVisible();
});
