import { inspect } from "./inspect";
import { activate, atStripe, button, expect, fact, linkTo, test } from "./steps";

const answer = (page, name) => page.getByRole("heading", { level: 2, name });

test("a trial without a card lapses into read-only, and paying resumes it", async ({ page, email }) => {
  await page.goto("/pricing");
  await page.getByLabel("Association name").fill("Maple Court HOA");
  await page.getByLabel("Email").fill(email);
  await expect(page.getByText("No card for your first trial")).toBeVisible();
  await button(page, "Start your free trial").click();
  await button(page, "Start the trial").click();
  await activate(page, email);

  await page.goto("/billing");
  await expect(answer(page, /^Your free trial ends on /)).toBeVisible();
  await expect(button(page, "Add a way to pay")).toBeVisible();
  await inspect(page, "billing-trial");

  await atStripe(page, "Advance a month");
  await page.goto(await linkTo(page, email, "/billing"));
  await expect(answer(page, "Your free trial has ended")).toBeVisible();
  await expect(fact(page, "Status")).toHaveText("Read-only");
  await inspect(page, "billing-paused");

  await button(page, "Add a way to pay").click();
  await button(page, "Use a working card").click();
  await page.getByRole("link", { name: "Return to LedgerIQ" }).click();
  await expect(answer(page, /^\$29.00 will be charged to the Visa ending in 4242 on /)).toBeVisible();
  await expect(fact(page, "Status")).toHaveText("Active");
  await page.goto("/units");
  await expect(button(page, "Add a unit")).toBeVisible();
});
