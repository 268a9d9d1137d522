import { activate, apiOf } from "./furnish";
import { inspect } from "./inspect";
import { addAuthenticator, atProvider, becomePresident, button, buy, codeFor, expect, heading } from "./steps";
import { links, password, passwordBox, rowsOf, signIn, signOut, tab, test } from "./steps";

const link = (page, name) => page.getByRole("link", { name, exact: true });

async function expectBooks(page, books, association = "Maple Court HOA") {
  await expect(page).toHaveURL(`${books}/`);
  await expect(heading(page, association)).toBeVisible();
}

/** Begins the example's sign-in, with parameters that the example itself never sends. */
async function askWith(page, books, parameters) {
  const url = new URL((await page.request.get(`${books}/sign-in`, { maxRedirects: 0 })).headers().location);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, String(value));
  await page.goto(url.href);
}

test("a buyer opens the books, and loses them when an officer removes them", async ({ page, email, visit, books }) => {
  await page.goto("/");
  await page.getByLabel("Association name").fill("Maple <Court> HOA");
  await page.getByLabel("Email").fill(email);
  await button(page, "Continue to payment").click();
  await button(page, "Pay with a test card").click();
  await page.goto((await links(page, email))[0]);
  await page.getByLabel("Your name").fill("First Buyer");
  await passwordBox(page).fill(password);
  await button(page, "Activate account").click();
  await button(page, "Save and continue").click();
  await expect(heading(page, "About your association")).toBeVisible();

  const [api, officerEmail] = [await apiOf(page), `officer-${email}`];
  await api("PATCH", "/api/org", { data: { timeZone: "America/Chicago" } });
  await api("POST", "/api/units", { data: { label: "1" } });
  await api("POST", "/api/org/invitations", { data: { email: officerEmail, role: "vice_president" } });
  await page.goto("/onboarding");
  await button(page, "Use the starter chart").click();
  await button(page, "Finish").click();
  await expect(link(page, "Open the books")).toBeVisible();
  await inspect(page, "wizard-open-books");
  await link(page, "Open the books").click();
  await expectBooks(page, books, "Maple <Court> HOA");
  const chart = (await api("GET", "/api/accounts?limit=100")).items;
  await expect(rowsOf(page, "Chart of accounts")).toContainText(chart.map(({ name }) => name));
  await inspect(page, "example-books");

  await link(page, "Back to LedgerIQ").click();
  await expect(link(page, "Open the books")).toBeVisible();
  await inspect(page, "dashboard-open-books");
  await link(page, "Open the books").click();
  await expectBooks(page, books, "Maple <Court> HOA");
  const settings = await page.context().newPage();
  await settings.goto("/settings");
  await expect(settings.getByRole("button", { name: /^Sign out Example books/ })).toHaveCount(1);
  await inspect(settings, "settings-application");

  const officer = await visit((await links(page, officerEmail))[0]);
  await officer.getByLabel("Your name").fill("Next President");
  await passwordBox(officer).fill(password);
  await passwordBox(officer).press("Enter");
  await expect(link(officer, "Open the books")).toBeVisible();
  const officerApi = await apiOf(officer);
  const { user } = await officerApi("GET", "/api/auth/session");
  await api("POST", "/api/org/handover", { data: { userId: user.id } });
  await officerApi("POST", "/api/org/handover/accept");
  await page.reload();
  await expect(page.getByText("Signed in as First Buyer")).toBeVisible();

  await officer.goto("/members");
  await button(officer, "Edit First Buyer").click();
  await button(officer, "Remove from the association").click();
  await button(officer, "Remove from the association").click();
  await expect(officer.getByText("1 person", { exact: true })).toBeVisible();
  await page.reload();
  await expect(heading(page, "No access")).toBeVisible();
  await expect(page.getByRole("table")).toHaveCount(0);
  await link(page, "Sign in").click();
  await expect(page.getByText("This person has no association that is open.")).toBeVisible();
});

test("someone who is signed out signs in by any method, and goes on to the books", async ({ page, email, books }) => {
  await addAuthenticator(page);
  await becomePresident(page, email);
  await page.goto("/settings");
  await button(page, "Add a passkey").click();
  await button(page, "Create passkey").click();
  await expect(page.getByRole("region", { name: "Passkeys" }).getByRole("button", { name: /^Remove/ })).toBeVisible();
  await signOut(page);

  const ways = {
    password: async () => {
      await inspect(page, "login-for-application");
      await signIn(page, email);
    },
    passkey: () => button(page, "Sign in with a passkey").click(),
    Google: async () => {
      await link(page, "Continue with Google").click();
      await atProvider(page, email);
    },
    "a reset link": async () => {
      await link(page, "Forgot your password?").click();
      await expect(heading(page, "Reset your password")).toBeVisible();
      await page.getByLabel("Email").fill(email);
      await button(page, "Send the link").click();
      await expect.poll(async () => (await links(page, email))[0]).toContain("/reset-password");
      await page.goto((await links(page, email))[0]);
      await page.getByLabel("New password").fill("a wholly different phrase");
      await button(page, "Save password").click();
    },
  };
  await page.goto(books);
  for (const [name, comeIn] of Object.entries(ways)) {
    await test.step(name, async () => {
      await link(page, "Sign in").click();
      await expect(button(page, "Sign in with a passkey")).toBeVisible();
      await comeIn();
      await expectBooks(page, books);
      await button(page, "Sign out").click();
      await expect(heading(page, "Signed out")).toBeVisible();
    });
  }
});

test("a manager chooses an association, enrolls, and signs in again when asked", async ({ page, email, books }) => {
  await buy(page, email, "Birch Lane HOA");
  await activate(page, email, "Portfolio Manager");
  await buy(page, email, "Maple Court HOA");
  await links(page, email, 2);

  await page.goto(`${books}/sign-in`);
  await expect(heading(page, "Choose an association")).toBeVisible();
  await inspect(page, "authorize-choose");
  await page.getByRole("button", { name: "Birch Lane HOA" }).click();
  await expectBooks(page, books, "Birch Lane HOA");

  const api = await apiOf(page);
  const { id, name } = await api("GET", "/api/org");
  await askWith(page, books, { organization: id, prompt: "login" });
  await signIn(page, email);
  await expectBooks(page, books, name);

  const again = await apiOf(page);
  const required = await again("PATCH", "/api/org", { data: { requireMfa: true } });
  await page.goto(`${books}/?org=${required.id}`);
  await expect(heading(page, "Turn on two-step verification")).toBeVisible();
  await inspect(page, "authorize-enroll");
  await button(page, "Turn on").click();
  await page.getByLabel("Code from your authenticator app").fill(await codeFor(page));
  await button(page, "Verify and turn on").click();
  await button(page, "I have saved them").click();
  await expectBooks(page, books, required.name);
});

test("a stranger's link neither takes a code away nor signs anyone out unasked", async ({ page, email, books }) => {
  await becomePresident(page, email);
  await askWith(page, books, { redirect_uri: `${books}/elsewhere` });
  await expect(heading(page, "We could not sign you in there")).toBeVisible();
  await inspect(page, "authorize-refused");

  await page.goto(`${books}/sign-in`);
  await expectBooks(page, books);
  await page.goto("/oauth/end-session");
  await expect(heading(page, "Sign out of LedgerIQ?")).toBeVisible();
  await inspect(page, "sign-out");
  await link(page, "Stay signed in").click();
  await tab(page, "Units");
  await page.goto("/oauth/end-session");
  await button(page, "Sign out").click();
  await expect(heading(page, "Sign in")).toBeVisible();
  await page.goto(books);
  await expect(heading(page, "No access")).toBeVisible();
});
