import { inspect } from "./inspect";
import { becomePresident, button, expect, heading, switcher, test } from "./steps";

test("the switcher shows each status, and stays usable with 200 associations", async ({ page, email }) => {
  await becomePresident(page, email);
  // Building 200 tenants would take a minute, and the switcher only lists them.
  const statuses = ["active", "active", "past_due", "active", "read_only", "archived", "active", "suspended"];
  const others = Array.from({ length: 199 }, (_, i) => ({
    id: crypto.randomUUID(),
    name: `${["Peña Blanca", "Birch Lane", "The Residences at St. Mary’s Harbor Condominium Association"][i % 3]} ${i}`,
    role: "manager",
    plan: "starter",
    status: statuses[i % statuses.length],
  }));
  await page.route("**/api/auth/profile", async (route) => {
    const json = await (await route.fetch()).json();
    await route.fulfill({ json: { ...json, organizations: [...json.organizations, ...others] } });
  });
  await page.goto("/dashboard");
  await expect(button(page, "Sign out")).toBeInViewport({ ratio: 1 });
  await switcher(page).click();
  const dialog = page.getByRole("dialog", { name: "Your associations" });
  await expect(dialog.getByText("200 associations")).toBeInViewport();
  await inspect(page, "switcher");

  const choices = dialog.getByRole("listitem").getByRole("button");
  await dialog.getByRole("searchbox").fill("st marys 197");
  await expect(choices).toHaveText([/Harbor.* 197.*Manager.*Ended/]);
  await dialog.getByRole("searchbox").fill("pena overdue");
  await expect(choices.first()).toHaveText(/Peña Blanca 18 .*Payment overdue/);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowDown");
  await expect(choices.nth(1)).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(switcher(page)).toBeFocused();
});

test("on a phone, tabs lead to the pages, and signing out is in reach at any text size", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto("/dashboard");
  await expect(page.getByRole("navigation").getByRole("link")).toHaveText(["Dashboard", "Units", "Accounts", "People"]);
  await button(page, "More").click();
  await page.getByRole("dialog").getByRole("link", { name: "Billing" }).click();
  await expect(heading(page, "Billing")).toBeFocused();
  await expect(button(page, "More")).toBeInViewport({ ratio: 1 });
  await button(page, "More").click();
  await inspect(page, "menu");

  await page.setViewportSize({ width: 360, height: 640 });
  await page.evaluate(() => (document.documentElement.style.fontSize = "200%"));
  const signOut = button(page.getByRole("dialog"), "Sign out");
  await expect(signOut).toBeInViewport({ ratio: 1 });
  await signOut.click();
  await expect(heading(page, "Sign in")).toBeVisible();
});

test("the typeface comes from our own host", async ({ page }) => {
  await page.goto("/login", { waitUntil: "networkidle" });
  const loaded = await page.evaluate(() =>
    [...document.fonts].filter((font) => font.status === "loaded").map((font) => font.family),
  );
  expect(loaded).toEqual(["Public Sans Variable"]);
});
