import { readFile } from "node:fs/promises";

import { csv } from "./furnish";
import { inspect } from "./inspect";
import {
  announced,
  becomePresident,
  button,
  codeFor,
  expect,
  heading,
  links,
  password,
  passwordBox,
  rowsOf,
  signIn,
  tab,
  test,
} from "./steps";

const sample = (name) => `../adapters/sheets/testdata/${name}`;

async function invite(page, email, role) {
  await page.getByLabel("Their email").fill(email);
  await page.getByLabel("Role", { exact: true }).selectOption(role);
  await button(page, "Send invitation").click();
}

test("a board sets up from its spreadsheets, and a second person joins and takes over", async ({
  page,
  email,
  visit,
}) => {
  await becomePresident(page, email);
  await page.goto("/onboarding");
  await expect(page.getByLabel("Your name")).toHaveValue("Board President");
  await inspect(page, "wizard-profile");
  await button(page, "Save and continue").click();

  await page.getByLabel("Mailing address").fill("1 Maple Court, Springfield, IL 62701");
  await page.getByLabel("Time zone").selectOption("Central time");
  await page.getByLabel("Fiscal year starts in").selectOption("July");
  await inspect(page, "wizard-workspace");
  await button(page, "Save and continue").click();

  await expect(heading(page, "Add your units")).toBeVisible();
  await inspect(page, "wizard-units");
  await button(page, "Import a roster").click();
  await page.getByLabel("Your file", { exact: true }).setInputFiles(csv("Unit,Email\n1,nobody\n,a@example.com"));
  await expect(page.getByText("Row 3: This row names no unit.")).toBeVisible();
  await inspect(page, "import-problems");
  await page.getByLabel("Your file", { exact: true }).setInputFiles(sample("roster-two-owners.csv"));
  await expect(page.getByText("First Owner & Second Owner")).toBeVisible();
  await inspect(page, "import-roster");
  await button(page, "Import 3 units").click();
  await expect(page.getByText("You have 3 units.")).toBeVisible();
  await page.getByRole("link", { name: "Finish later" }).click();
  await expect(page.getByText("2 of 4 required steps done")).toBeVisible();
  await inspect(page, "dashboard");

  const phone = await visit("/onboarding");
  await signIn(phone, email);
  await expect(heading(phone, "Invite your board")).toBeVisible();
  await inspect(phone, "wizard-invite");
  const heirEmail = `heir-${email}`;
  await invite(phone, heirEmail, "Treasurer");
  await expect(button(phone, "Continue")).toBeVisible();
  await inspect(phone, "wizard-invited");
  await button(phone, "Continue").click();

  await expect(heading(phone, "Start your chart of accounts")).toBeVisible();
  await inspect(phone, "wizard-accounts");
  await button(phone, "Import a chart").click();
  await phone.getByLabel("Your file", { exact: true }).setInputFiles(sample("chart-quickbooks-online.csv"));
  await expect(phone.getByText("Balances are not imported.")).toBeVisible();
  await expect(phone.getByLabel("Reserve fund: Reserve savings, Certificates")).toBeChecked();
  await phone.getByLabel("Reserve fund: Grounds, Repairs").check();
  await inspect(phone, "import-chart");
  await button(phone, "Import 10 accounts").click();
  await button(phone, "Finish").click();
  await expect(phone.getByText("with 3 units and 10 accounts")).toBeVisible();
  await inspect(phone, "wizard-done");

  const heir = await visit((await links(page, heirEmail))[0]);
  await heir.getByLabel("Your name").fill("Next President");
  await passwordBox(heir).fill(password);
  await inspect(heir, "invitation-new");
  await button(heir, "Create account and join").click();
  await expect(heir.getByText("Signed in as Next President, treasurer")).toBeVisible();
  await tab(heir, "Accounts");
  await expect(
    rowsOf(heir, "Accounts").filter({ hasText: "Under Grounds" }).filter({ hasText: "Repairs" }),
  ).toContainText("Reserve");
  await inspect(heir, "accounts");

  await page.goto("/members");
  await button(page, "Hand over the presidency").click();
  await inspect(page, "handover");
  await button(page, "Offer the presidency").click();
  await expect(page.getByText("Next President has been offered the presidency")).toBeVisible();
  await heir.goto((await links(page, heirEmail, 2))[0]);
  await expect(button(heir, "Accept the presidency")).toBeVisible();
  await inspect(heir, "handover-offered");
  await button(heir, "Accept the presidency").click();
  await expect(heir.getByText("You are now president.")).toBeVisible();
  await expect(rowsOf(heir, "People").filter({ hasText: "Board President" })).toContainText("Member at large");

  await page.goto("/history");
  await page.getByLabel("Kind").selectOption("People");
  await expect(page.getByText("accepted the presidency, having been treasurer.")).toBeVisible();
  await expect(page.getByText("imported 3 units.")).toBeHidden();
  await inspect(page, "history");
  const saving = page.waitForEvent("download");
  await button(page, "Download as a spreadsheet").click();
  expect(await readFile(await (await saving).path(), "utf8")).toContain("handover.offered");
  await tab(page, "Units");
  await expect(page.getByText("3 Maple Court")).toBeVisible();
  await expect(button(page, "Add a unit")).toBeHidden();
});

test("units and accounts are kept by hand, up to the plan's limit", async ({ page, email }) => {
  await becomePresident(page, email);
  await page.goto("/accounts");
  await button(page, "Use the starter chart").click();
  await button(page, "Add an account").click();
  await page.getByLabel("Account name").fill("Gas");
  await page.getByLabel("Type").selectOption("expense");
  await page.getByLabel("Sub-account of").selectOption({ label: "6000 Utilities" });
  await button(page, "Add account").click();
  await button(page, "Edit Gas").click();
  await page.getByLabel("Archived:").check();
  await button(page, "Save account").click();
  await page.getByLabel("Show archived accounts").check();
  await expect(rowsOf(page, "Accounts").filter({ hasText: "Gas" })).toContainText("ArchivedUnder Utilities");

  await tab(page, "Units");
  await expect(page.getByText("No units yet.")).toBeVisible();
  await inspect(page, "units-empty");
  await button(page, "Import a roster").click();
  await page.getByLabel("Your file", { exact: true }).setInputFiles(csv(["Unit", ...Array(50).keys()].join("\n")));
  await button(page, "Import 50 units").click();
  await expect(page.getByRole("link", { name: "Move to Professional" })).toBeVisible();
  await page.getByLabel("Find a unit or an owner").fill("49");
  await button(page, "Edit unit 49").click();
  await button(page, "Remove this unit").click();
  await button(page, "Remove this unit").click();
  await expect(page.getByText("No unit matches that.")).toBeVisible();
  await button(page, "Add a unit").click();
  await page.getByLabel("Unit number or name").fill("049 <b>");
  await button(page, "Add unit").click();
  await expect(button(page, "Edit unit 049 <b>")).toBeVisible();
});

test("someone with an account joins, must enrol, and is removed; the last member closes", async ({
  page,
  email,
  visit,
}) => {
  const guestEmail = `guest-${email}`;
  const elsewhere = await visit("/pricing");
  await becomePresident(elsewhere, guestEmail);
  await becomePresident(page, email);
  const enrol = async (person) => {
    await expect(heading(person, "Turn on two-step verification")).toBeVisible();
    await inspect(person, "mfa-required");
    await button(person, "Turn on").click();
    await person.getByLabel("Code from your authenticator app").fill(await codeFor(person));
    await button(person, "Verify and turn on").click();
    await button(person, "I have saved them").click();
  };

  await page.goto("/association");
  await button(page, "Require it").click();
  await button(page, "Require it of everyone").click();
  await enrol(page);
  await expect(page.getByText("Required of everyone")).toBeVisible();
  await inspect(page, "association");
  await tab(page, "People");
  await button(page, "Invite someone").click();
  await invite(page, guestEmail, "Viewer");
  await expect(button(page, `Send again to ${guestEmail}`)).toBeVisible();
  await inspect(page, "members");
  await button(page, "Invite someone").click();
  await invite(page, `typo-${email}`, "Viewer");
  await button(page, `Withdraw the invitation to typo-${email}`).click();
  await button(page, "Withdraw the invitation").click();
  await expect(announced(page, "is withdrawn")).toBeVisible();
  await expect(button(page, `Send again to ${guestEmail}`)).toBeFocused();
  await button(page, "Invite someone").click();
  await invite(page, `typo-${email}`, "Viewer");
  await expect(page.getByText("is withdrawn")).toBeHidden();

  const [invitation] = await links(page, guestEmail, 3);
  const guest = await visit(invitation);
  await guest.getByRole("link", { name: "Sign in to accept" }).click();
  await signIn(guest, guestEmail);
  await button(guest, "Accept the invitation").click();
  await enrol(guest);
  await expect(guest.getByText("Signed in as Board President, viewer")).toBeVisible();
  await guest.goto("/history");
  await expect(guest.getByText("Only the board sees the activity.")).toBeVisible();
  await guest.goto(invitation);
  await expect(heading(guest, "This invitation does not work")).toBeVisible();

  await page.reload();
  await button(page, "Edit Board President").click();
  await inspect(page, "members-change");
  await button(page, "Remove from the association").click();
  await button(page, "Remove from the association").click();
  await expect(page.getByText("1 person", { exact: true })).toBeVisible();
  await expect(heading(page, "People")).toBeFocused();
  await tab(page, "Association");
  await button(page, "Close association").click();
  await inspect(page, "closing");
  await page.getByLabel("I want to close it now.").check();
  await button(page, "Close the association").click();
  await expect(heading(page, "Billing")).toBeVisible();
  const saving = page.waitForEvent("download");
  await button(page, "Download everything").click();
  expect((await saving).suggestedFilename()).toMatch(/^ledgeriq-export-.*\.zip$/);
  await inspect(page, "closed");
  await page.goto("/settings");
  await button(page, "Delete account").click();
  await expect(page.getByText("nobody will be able to download or reopen its records")).toBeVisible();
  await inspect(page, "last-keeper");
});
