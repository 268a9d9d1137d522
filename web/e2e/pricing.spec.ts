import { apiOf, furnish, roster } from "./furnish";
import { inspect } from "./inspect";
import { becomePresident, button, expect, heading, test } from "./steps";

const plan = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}`) });

test("the pricing page suggests the plan for the number of units, and offers none that is too small", async ({
  page,
}) => {
  await page.goto("/pricing");
  const units = page.getByLabel("How many units are there?");
  await units.fill("179");
  await expect(page.getByText("For 179 units we suggest Professional, at $79 a month.")).toBeVisible();
  await expect(plan(page, "Professional")).toBeChecked();
  await expect(plan(page, "Starter")).toBeDisabled();
  await inspect(page, "pricing-suggested");
  await plan(page, "Enterprise").check();
  await expect(page.getByRole("heading", { name: "Start with Enterprise" })).toBeVisible();
  await units.fill("50");
  await expect(plan(page, "Starter")).toBeChecked();
  await units.fill("40-60");
  await expect(page.getByText("Enter one whole number")).toBeVisible();
});

test("a signed-in buyer is warned about an association that they have, and a stranger is told nothing", async ({
  page,
  email,
  visit,
}) => {
  await becomePresident(page, email);
  const order = async (buyer) => {
    await buyer.getByLabel("Association name").fill("The Maple Court Homeowners Association");
    await buyer.getByLabel("Email").fill(email);
    await button(buyer, "Continue to payment").click();
  };
  await page.goto("/pricing");
  await order(page);
  await expect(page.getByText("You already have Maple Court HOA")).toBeVisible();
  await inspect(page, "pricing-already-yours");
  await button(page, "Continue to payment").click();
  await expect(page.getByLabel("This is a different association")).toBeFocused();
  await page.keyboard.press("Space");
  await button(page, "Continue to payment").click();
  await expect(heading(page, "Subscribe to LedgerIQ")).toBeVisible();

  // Now that this browser is known to be signed in, the warning comes without a click.
  await page.goto("/pricing");
  await page.getByRole("link", { name: "Open the one you have" }).click();
  await expect(heading(page, "Maple Court HOA")).toBeVisible();

  const stranger = await visit("/pricing");
  await order(stranger);
  await expect(heading(stranger, "Subscribe to LedgerIQ")).toBeVisible();
});

test("a roster over the limit gets one message, which leads to the plan that fits", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.goto("/units");
  await button(page, "Import a roster").click();
  await page.getByLabel("Your file", { exact: true }).setInputFiles(roster(179));
  await expect(page.getByText("allows 50 units")).toHaveText(
    "The Starter plan allows 50 units, and this would make 179.",
  );
  await inspect(page, "import-over-limit");
  await page.getByRole("link", { name: "Move to Professional" }).click();
  await expect(page.getByText("Your plan is too small for 179 units.")).toBeVisible();
  await inspect(page, "billing-outgrown");
  await button(page, "Change to Professional").click();
  await page.getByRole("button", { name: /^Pay \$\d+\.\d\d and change$/ }).click();
  await expect(page.getByText("0 of 200")).toBeVisible();
  const api = await apiOf(page);
  expect((await api("POST", "/api/units/import", { multipart: { file: roster(179) } })).added).toBe(179);
});

test("179 units are warned off Starter, told if Stripe's portal puts them there, and cannot renew on it", async ({
  page,
  request,
  email,
}) => {
  await furnish(page, request, email);
  await page.goto("/billing");
  await expect(page.getByText("Too small for 179 units")).toBeVisible();
  await button(page, "Manage subscription").click();
  await button(page, "Switch to Starter").click();
  await page.getByRole("link", { name: "Return to LedgerIQ" }).click();
  await expect(page.getByText("Your plan is too small for 179 units.")).toBeVisible();
  await page.goto("/dashboard");
  await expect(page.getByText("The Starter plan allows 50 units, and you have 179.")).toBeVisible();
  await inspect(page, "dashboard-over-limit");

  await page.goto("/sandbox/stripe/control");
  await button(page.getByRole("listitem").filter({ hasText: email }).first(), "Cancel now").click();
  await page.goto("/billing");
  await expect(plan(page, "Professional")).toBeChecked();
  await expect(plan(page, "Starter")).toBeDisabled();
  await page.goto("/dashboard");
  await expect(page.getByText("subscription has ended.")).toBeVisible();
  await expect(page.locator("body")).not.toContainText(/suspended/i);
  await inspect(page, "dashboard-ended");
});
