import { inspect } from "./inspect";
import { atStripe, becomePresident, button, expect, fact, heading, signIn, signOut, tab, test } from "./steps";

test("a failed renewal warns, then makes the books read-only, and paying mends it", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.goto("/billing");
  await expect(fact(page, "Units used")).toHaveText("0 of 50");
  await inspect(page, "billing");

  await atStripe(page, "Fail a renewal", email);
  await inspect(page, "sandbox-control");
  await page.goto("/billing");
  await expect(fact(page, "Status")).toHaveText("Payment overdue");
  await tab(page, "Dashboard");
  await expect(page.getByText(/last bill from LedgerIQ has not been paid. Everything works until/)).toBeVisible();
  await inspect(page, "banner-past-due");

  await atStripe(page, "Advance a week");
  await atStripe(page, "Advance a week");
  await page.goto("/units");
  await expect(page.getByText("No units yet.")).toBeVisible();
  await expect(button(page, "Add a unit")).toBeHidden();
  await expect(page.getByText("nothing can be changed for now")).toBeVisible();
  await page.getByRole("link", { name: "Go to billing" }).click();
  await expect(fact(page, "Status")).toHaveText("Read-only");
  await inspect(page, "billing-read-only");

  await page.getByRole("link", { name: "Pay the bill" }).click();
  await button(page, "Pay with a test card").click();
  await expect(page.getByText("This invoice is paid")).toBeVisible();
  await page.getByRole("link", { name: "Go to LedgerIQ" }).click();
  await expect(fact(page, "Status")).toHaveText("Active");
  await expect(page.getByText("The bill is overdue")).toHaveCount(0);
});

test("an upgrade and a cancellation go through the portal, and subscribing again returns the same association", async ({
  page,
  email,
}) => {
  await becomePresident(page, email);
  await page.goto("/onboarding");
  await button(page, "Save and continue").click();
  await expect(heading(page, "About your association")).toBeVisible();

  await tab(page, "Billing");
  await button(page, "Manage subscription").click();
  await button(page, "Switch to Professional").click();
  await expect(button(page, "Switch to Starter")).toBeVisible();
  await button(page, "Cancel at the end of the period").click();
  await expect(button(page, "Keep the subscription")).toBeVisible();
  await inspect(page, "sandbox-portal");
  await page.getByRole("link", { name: "Return to LedgerIQ" }).click();
  await expect(fact(page, "Units used")).toHaveText("0 of 200");
  await expect(page.getByText(/The subscription is canceled, and ends on/)).toBeVisible();

  await signOut(page);
  await atStripe(page, "Advance a month");
  await page.goto("/billing");
  await signIn(page, email);
  await expect(page.getByText("This association's subscription has ended")).toBeVisible();
  await page.getByRole("radio", { name: /Enterprise/ }).check();
  await inspect(page, "billing-archived");
  await button(page, "Continue to payment").click();
  await button(page, "Try a declined card").click();
  await expect(page.getByRole("alert")).toContainText("declined");
  await button(page, "Pay with a test card").click();

  await expect(page.getByText("Welcome back.")).toBeVisible();
  await expect(fact(page, "Plan")).toHaveText("Enterprise");
  await tab(page, "Dashboard");
  await expect(heading(page, "Maple Court HOA")).toBeVisible();
  await expect(page.getByText("1 of 4 required steps done")).toBeVisible();
});
