import { inspect } from "./inspect";
import { becomePresident, button, buy, expect, heading, links, signIn, switcher, switchTo, tab, test } from "./steps";

test("an expired token costs one refresh, and the waiting requests are replayed", async ({ page, email }) => {
  await becomePresident(page, email);
  const restored = page.waitForResponse("**/api/auth/refresh");
  await page.goto("/dashboard");
  const { accessToken } = await (await restored).json();
  await expect(page.getByText("0 of 4 required steps done")).toBeVisible();

  // The first token now fails at the real server, and both requests are in flight when it does.
  let release;
  const bothSent = new Promise((resolve) => (release = resolve));
  let [spoiled, refreshes, replayed] = [0, 0, 0];
  await page.route("**/api/**", async (route) => {
    const headers = route.request().headers();
    if (route.request().url().endsWith("/refresh")) refreshes++;
    else if (refreshes > 0) replayed++;
    if (headers.authorization !== `Bearer ${accessToken}`) return route.continue();
    if (++spoiled === 2) release();
    await bothSent;
    await route.continue({ headers: { ...headers, authorization: "Bearer expired" } });
  });
  await tab(page, "People");
  await expect(page.getByText("Board President (you)")).toBeVisible();
  await expect.poll(() => replayed).toBeGreaterThanOrEqual(2);
  expect(refreshes).toBe(1);
});

test("two tabs stay in two associations, and signing out everywhere ends both", async ({ page, context, email }) => {
  await becomePresident(page, email);
  await buy(page, email, "Birch Lane HOA");
  await links(page, email, 3);
  const other = await context.newPage();
  await Promise.all([page.goto("/dashboard"), other.goto("/dashboard")]);
  await expect(heading(page, "Maple Court HOA")).toBeVisible();

  await switchTo(other, "Birch Lane HOA");
  await expect(heading(other, "Birch Lane HOA")).toBeVisible();
  await Promise.all([page.reload(), other.reload()]);
  await expect(heading(page, "Maple Court HOA")).toBeVisible();
  await expect(heading(other, "Birch Lane HOA")).toBeVisible();

  await tab(other, "Settings");
  await button(other, "Sign out on all devices").click();
  await expect(other.getByText("You are signed out on every device.")).toBeVisible();
  await tab(page, "Units");
  await expect(page.getByText("Your session has ended.")).toBeVisible();
});

test("the mail about a second association opens that one, signed in or not", async ({ page, context, email }) => {
  await becomePresident(page, email);
  await buy(page, email, "Birch Lane HOA");
  const link = (await links(page, email, 3)).find((each) => each.includes("/login"));
  await page.goto(link);
  await expect(heading(page, "Birch Lane HOA")).toBeVisible();
  await tab(page, "Billing");
  await expect(switcher(page)).toContainText("Birch Lane HOA");
  await expect(button(page, "Manage subscription")).toBeVisible();
  await inspect(page, "billing-of-two");

  await switchTo(page, "Maple Court HOA");
  await expect(switcher(page)).toContainText("Maple Court HOA");
  await context.clearCookies();
  await page.goto(link);
  await page.getByLabel("Email").fill(email);
  await page.getByRole("link", { name: "Forgot your password?" }).click();
  await expect(heading(page, "Reset your password")).toBeVisible();
  await expect(page.getByLabel("Email")).toHaveValue(email);
  await page.goBack();
  await expect(heading(page, "Sign in")).toBeVisible();
  await signIn(page, email);
  await expect(heading(page, "Birch Lane HOA")).toBeVisible();
});

test("the sign-in page says that you are signed in only while you are", async ({ page, context, email }) => {
  await becomePresident(page, email);
  await page.goto("/dashboard");
  await expect(heading(page, "Maple Court HOA")).toBeVisible();
  await page.goto("/login");
  await expect(page.getByText("You are already signed in")).toBeVisible();
  await inspect(page, "login-signed-in");
  await context.clearCookies();
  await page.reload();
  await expect(heading(page, "Sign in")).toBeVisible();
  await expect(page.getByText("You are already signed in")).toBeHidden();
});

test("an unreachable service is an error to retry, not a sign-out", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.route("**/api/auth/refresh", (route) => route.abort(), { times: 1 });
  await page.goto("/dashboard");
  await expect(page.getByRole("alert")).toContainText("Check your connection");
  await button(page, "Try again").click();
  await expect(heading(page, "Maple Court HOA")).toBeVisible();
});
