import { TOTP } from "otpauth";
import { activate, apiOf } from "./furnish";
import { inspect } from "./inspect";
import { operate } from "./operator";
import {
  announced,
  button,
  buy,
  codeFor,
  expect,
  heading,
  linkTo,
  password,
  rowsOf,
  signIn,
  signOut,
  tab,
  test,
} from "./steps";

/** Leaves the browser with the cookie of an operator who has no second factor yet. */
async function becomeOperator(page, email) {
  await page.request.post("/api/auth/register", { data: { email, password, fullName: "Sam Support" } });
  const api = await apiOf(page);
  const token = new URL(await linkTo(page, email, "/verify-email")).searchParams.get("token");
  await api("POST", "/api/auth/verify-email", { data: { token } });
  await operate("operator", "add", email);
  return api;
}

async function enrol(api) {
  const app = new TOTP({ secret: (await api("POST", "/api/auth/mfa/setup")).secret });
  return (await api("POST", "/api/auth/mfa/enable", { data: { token: app.generate() } })).recoveryCodes;
}

const dialog = (page) => page.getByRole("dialog");
const card = (page, name) => page.getByRole("region", { name, exact: true });

test("an operator follows an alert about a bounced mail to the payer's activation", async ({ page, email, visit }) => {
  const [bounces, name] = [`nosuchuser@${email.replace("@", ".")}`, `<b>Birch</b> ${email.slice(6, 14)}`];
  await buy(page, bounces, name);
  await becomeOperator(page, `op-${email}`);

  await page.goto("/dashboard");
  await expect(heading(page, "Turn on two-step verification")).toBeVisible();
  await button(page, "Turn on").click();
  await page
    .getByLabel("Code")
    .last()
    .fill(await codeFor(page));
  await page.keyboard.press("Enter");
  await button(page, /saved/).click();

  const alert = page.getByRole("list", { name: "Alerts" }).getByRole("listitem").filter({ hasText: name });
  await expect(alert).toContainText(`the activation mail to ${bounces} has not gone out`);
  await inspect(page, "console-overview");
  await alert.getByRole("link", { name: "Open the association" }).click();
  await expect(heading(page, name)).toBeVisible();
  await expect(rowsOf(page, "Mail")).toContainText(["Bounced"]);
  await inspect(page, "console-association");

  await button(page, "Correct the address").click();
  await page.getByLabel("The right address").fill(`op-${email}`);
  await page.getByLabel("Reason").fill("The buyer called");
  await button(page, "Move it, and send a link").click();
  await expect(dialog(page)).toContainText("would favor an operator’s own account");
  await page.getByLabel("The right address").fill(email);
  await button(page, "Move it, and send a link").click();
  await expect(announced(page, "A link is on its way")).toBeVisible();
  await expect(rowsOf(page, "Members")).toContainText([email]);
  await expect(card(page, "What operators did")).toContainText(`Moved its purchase to ${email}`);
  await expect(alert).toHaveCount(0);

  const payer = await visit(await linkTo(page, email, "/activate"));
  await payer.getByLabel(/name/i).fill("Pat Payer");
  await payer.getByRole("textbox", { name: /password/i }).fill(password);
  await payer.keyboard.press("Enter");
  await expect(payer).toHaveURL(/onboarding/);

  await tab(page, "Alerts");
  await page.getByLabel("Include closed ones").check();
  await expect(alert).toContainText("Closed by itself");

  await tab(page, "Overview");
  await page.getByRole("searchbox").fill(email);
  await page.keyboard.press("Enter");
  await expect(rowsOf(page, "Associations")).toContainText([name]);
  await rowsOf(page, "People").getByRole("link", { name: email, exact: true }).click();
  await expect(heading(page, "Pat Payer")).toBeVisible();
  await expect(card(page, "Devices")).toContainText("Linux");
  await inspect(page, "console-person");

  // Back drops an action that is waiting for its confirmation.
  const asked = [];
  await page.route("**/end-sessions", (route) => {
    asked.push(route);
    return route.fulfill({ status: 403, json: { code: "reauth_required", detail: "Please confirm." } });
  });
  await button(page, "Sign out everywhere").click();
  await page.getByLabel("Reason").fill("Second thoughts");
  await button(page, "Sign them out").click();
  await expect(dialog(page)).toHaveCount(2);
  await page.goBack();
  await expect(dialog(page)).toHaveCount(0);
  expect(asked).toHaveLength(1);

  await tab(page, "Stuck");
  await expect(card(page, "Unsent mail")).toContainText(bounces);
  await inspect(page, "console-stuck");
  await tab(page, "Log");
  await expect(rowsOf(page, "Log entries").filter({ hasText: "The buyer called" })).toContainText([`op-${email}`]);
  await inspect(page, "console-log");
});

test("a support visit goes from a president's consent to its end", async ({ page, email, visit }) => {
  const name = `Cedar ${email.slice(6, 14)}`;
  const president = await visit("/pricing");
  await buy(president, email, name);
  await (
    await activate(president, email, "Ann Lee")
  )("POST", "/api/units", { data: { label: "Penthouse" } });
  const codes = await enrol(await becomeOperator(page, `op-${email}`));

  const scripts = [];
  president.on("request", (request) => scripts.push(request.url()));
  await president.goto("/operator");
  await expect(heading(president, "There is no page here")).toBeVisible();
  await president.goto("/association");
  await expect(card(president, "LedgerIQ support")).toContainText("Cannot see your pages");

  await page.goto("/operator/associations");
  await page.getByRole("searchbox").fill(name);
  await expect(rowsOf(page, "Associations")).toHaveCount(1);
  await inspect(page, "console-associations");
  await page.getByRole("link", { name }).click();
  await expect(card(page, "Support visit")).toContainText("only while its president allows it");

  await button(president, "Let support look").click();
  await president.getByLabel("For how long").selectOption("4 hours");
  await button(president, "Allow it").click();
  await expect(card(president, "LedgerIQ support")).toContainText("Can look until");
  await inspect(president, "association-support");

  const look = async (reason) => {
    await button(page, "Look at its pages").click();
    await page.getByLabel("Reason").fill(reason);
    await button(page, "Look for five minutes").click();
    await expect(announced(page, `You are looking at ${name} as support`)).toBeVisible();
  };
  await page.reload();
  await look("A unit is <i>missing</i>");
  for (const [link, title] of [
    ["Dashboard", name],
    ["People", "People"],
    ["Accounts", /accounts/i],
    ["Association", "Association"],
    ["Billing", "Billing"],
    ["Units", "Units"],
  ]) {
    await tab(page, link);
    await expect(heading(page, title)).toBeVisible();
    await expect(page.getByRole("status").filter({ hasText: "Loading" })).toHaveCount(0);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.getByRole("main")).not.toContainText(/Download|Add |Import|Edit|Invite|Leave|overdue|books/);
  }
  await expect(rowsOf(page, "Units")).toContainText(["Penthouse"]);
  await inspect(page, "visit");
  await page.getByRole("main").getByRole("link", { name: "End the visit" }).click();

  await look("A look that is reloaded");
  await page.reload();
  await expect(announced(page, "The visit has ended.")).toBeVisible();

  await look("One more look");
  await button(president, "End it now").click();
  await expect(announced(page, "The visit has ended.")).toBeVisible();
  await expect(card(page, "Support visit")).toContainText("only while its president allows it");

  await tab(president, "Activity");
  await expect(president.getByRole("list", { name: "Events" })).toContainText(
    `It was Sam Support (op-${email}), who gave this reason: “A unit is <i>missing</i>”`,
  );
  expect(scripts.filter((url) => /\/assets\/(Console-|VisitFrame|MonthCharts|console)/.test(url))).toEqual([]);
  expect(scripts.filter((url) => url.includes("/assets/ConsoleGate"))).not.toEqual([]);

  // A remembered device skips the code at sign-in, but not at the console.
  await signOut(page);
  await signIn(page, `op-${email}`);
  await page.getByLabel(/remember/i).check();
  await page.getByRole("textbox").fill(codes[0]);
  await page.keyboard.press("Enter");
  await expect(card(page, "Status")).toBeVisible();
  await signOut(page);
  await signIn(page, `op-${email}`);
  await button(page, "Continue").click();
  await dialog(page).getByRole("textbox", { name: "Password" }).fill(password);
  await dialog(page).getByRole("textbox", { name: /code/i }).fill(codes[1]);
  await button(page, "Confirm").click();
  await expect(card(page, "Status")).toBeVisible();
});
