import { inspect } from "./inspect";
import { becomePresident, button, expect, heading, links, password, rowsOf, signIn, test } from "./steps";

test("a buyer who mistyped their address corrects it on the waiting page", async ({ page, email }) => {
  await page.goto("/pricing");
  await page.getByRole("textbox", { name: /name/i }).fill("Maple Court HOA");
  await page.getByRole("textbox", { name: /email/i }).fill("nosuchuser@example.com");
  await page.getByRole("textbox", { name: /email/i }).press("Enter");
  await button(page, "Pay with a test card").click();
  await expect(heading(page, "Check your email")).toBeVisible();
  await expect(page.getByText("nosuchuser@example.com")).toBeVisible();
  await inspect(page, "pending-address");

  await button(page, "Correct the address").click();
  const box = page.getByRole("textbox", { name: "Your correct email" });
  await box.fill(`'${email}'`);
  await button(page, "Use this address").click();
  await expect(page.getByText("Enter an email address like")).toBeVisible();
  await inspect(page, "pending-correction");
  // As it comes from a paste.
  await box.fill(`\u200b${email}`);
  await button(page, "Use this address").click();
  await expect(page.getByText("Your link goes to that address instead")).toBeVisible();
  await inspect(page, "pending-corrected");

  await page.goto((await links(page, email))[0]);
  await expect(page.getByText("Maple Court HOA")).toBeVisible();
});

test("an owner sees no neighbor's address, and can leave once the association is archived", async ({ page, email }) => {
  await becomePresident(page, email);
  const owner = `owner.${email}`;
  const { accessToken } = await (await page.request.post("/api/auth/refresh")).json();
  const headers = { Authorization: `Bearer ${accessToken}` };
  await page.request.post("/api/org/invitations", { headers, data: { email: owner, role: "homeowner" } });
  await page.request.post("/api/org/invitations", { headers, data: { email: `payer.${email}`, role: "treasurer" } });
  const token = new URL((await links(page, owner))[0]).searchParams.get("token");
  await page.request.post("/api/invitations/accept", { data: { token, password, fullName: "Unit Owner" } });

  await page.goto("/members");
  await expect(rowsOf(page, "People")).toContainText(["Board President", owner]);
  await expect(rowsOf(page, "People").first()).not.toContainText("@");
  await inspect(page, "members-as-owner");
  await page.request.post("/api/auth/logout");

  await page.goto("/sandbox/stripe/control");
  await button(page.getByRole("listitem").filter({ hasText: email }).first(), "Cancel now").click();
  await expect.poll(async () => (await page.request.get("/api/org", { headers })).status()).toBe(403);
  await page.goto("/login");
  await signIn(page, owner);
  await expect(page.getByText("we email you a link for that")).toBeVisible();

  await page.goto((await links(page, owner, 2))[0]);
  await inspect(page, "leave");
  await button(page, "Leave the association").click();
  await expect(heading(page, "You have left the association")).toBeVisible();
  await page.getByRole("link", { name: "Sign in" }).last().click();
  await signIn(page, owner);
  await expect(heading(page, "You are not in an association")).toBeVisible();
});
