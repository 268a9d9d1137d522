import { apiOf } from "./furnish";
import { inspect } from "./inspect";
import { operate } from "./operator";
import { activate, announced, atStripe, becomePresident, button, expect, fact, rowsOf, test } from "./steps";

const answer = (page, name) => page.getByRole("heading", { level: 2, name });
const pay = (page) => page.getByRole("button", { name: /^Pay \$[\d,.]+ and change$/ });

test("a board buys a year, upgrades, and schedules and withdraws a downgrade", async ({ page, email }) => {
  await page.goto("/pricing");
  await page.getByRole("radio", { name: "Pay yearly" }).check();
  await expect(page.getByText("$58 less than paying monthly")).toBeVisible();
  await page.getByLabel("Association name").fill("Maple Court HOA");
  await page.getByLabel("Email").fill(email);
  await inspect(page, "pricing-yearly");
  await button(page, "Continue to payment").click();
  await expect(page.getByText("$290.00 a year")).toBeVisible();
  await button(page, "Pay with a test card").click();
  await activate(page, email);

  await page.goto("/billing");
  await expect(answer(page, /^\$290.00 will be charged to the Visa ending in 4242 on /)).toBeVisible();
  await expect(rowsOf(page, "Invoices")).toHaveText([/\$290.00\s*Paid/]);
  const saved = page.waitForEvent("download");
  await page.getByRole("link", { name: /^PDF of invoice/ }).click();
  expect((await saved).suggestedFilename()).toMatch(/\.pdf$/);

  await button(page, "Change to Professional").click();
  await expect(fact(page, "Due today")).toHaveText("$500.00");
  await inspect(page, "billing-upgrade");
  await pay(page).dblclick();
  await expect(announced(page, "You are now on Professional, billed yearly.")).toBeVisible();
  await expect(answer(page, /^\$790.00 will be charged/)).toBeVisible();
  await expect(rowsOf(page, "Invoices")).toHaveText([/\$500.00/, /\$290.00/]);

  await button(page, "Change to Starter").click();
  await expect(fact(page, "Due today")).toHaveText("$0.00");
  await button(page, "Schedule the change").click();
  await expect(page.getByText(/the plan changes to Starter, billed yearly/)).toBeVisible();
  await expect(answer(page, /^\$290.00 will be charged/)).toBeVisible();
  await expect(fact(page, "Plan")).toHaveText("Professional");

  await atStripe(page, "Have the card expire this month", email);
  await page.goto("/billing");
  await expect(page.getByText(/4242 is good only through/)).toBeVisible();
  await inspect(page, "billing-scheduled");
  await button(page, "Withdraw the change").click();
  await expect(answer(page, /^\$790.00 will be charged/)).toBeVisible();

  await button(page, "Change the card or bank account").click();
  await button(page, "Use a card that needs confirming").click();
  await page.getByRole("link", { name: "Return to LedgerIQ" }).click();
  await button(page, "Change to Enterprise").click();
  await pay(page).click();
  await page.getByRole("link", { name: "Confirm the payment" }).click();
  await expect(page.getByText("Bill to")).toContainText("Maple Court HOA");
  await button(page, "Confirm the payment").click();
  await page.getByRole("link", { name: "Go to LedgerIQ" }).click();
  await expect(fact(page, "Plan")).toHaveText("Enterprise");
});

test("a board switches to invoices, falls overdue, and pays by check", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.goto("/billing");
  await button(page, "Change the billing email").click();
  await page.getByRole("textbox", { name: "Billing email" }).fill("books");
  await button(page, "Save").click();
  await expect(page.getByRole("textbox", { name: "Billing email" })).toHaveAttribute("aria-invalid", "true");
  await page.getByRole("textbox", { name: "Billing email" }).fill(`books.${email}`);
  await button(page, "Save").click();
  await button(page, "Pay by invoice").click();
  await expect(page.getByText(`send an invoice to books.${email}, due in 30 days`)).toBeVisible();
  await button(page, "Switch to invoices").click();
  await expect(answer(page, /^An invoice for \$29.00 will be sent on /)).toBeVisible();

  await atStripe(page, "Advance a month");
  await page.goto("/billing");
  await expect(answer(page, /^An invoice for \$29.00 is due on /)).toBeVisible();
  await expect(fact(page, "Status")).toHaveText("Active");

  await atStripe(page, "Advance a month");
  await page.goto("/billing");
  await expect(fact(page, "Status")).toHaveText("Payment overdue");
  await expect(page.getByText("If your check is on its way")).toBeVisible();
  await inspect(page, "billing-invoice-overdue");

  const api = await apiOf(page);
  const overdue = (await api("GET", "/api/billing/invoices")).items.findLast(({ status }) => status === "open");
  await operate("org", "mark-paid", (await api("GET", "/api/org")).id, overdue.number);
  await expect(fact(page, "Status")).toHaveText("Active");
  await expect(rowsOf(page, "Invoices").filter({ hasText: overdue.number })).toContainText("Paid");

  await button(page, "Pay automatically").click();
  await button(page, "Switch to automatic payments").click();
  await expect(button(page, "Pay by invoice")).toBeVisible();
});
