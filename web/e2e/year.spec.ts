import { apiOf, csv } from "./furnish";
import { inspect } from "./inspect";
import {
  announced,
  button,
  expect,
  heading,
  linkTo,
  mailedCode,
  password,
  passwordBox,
  rowsOf,
  signOut,
  tab,
  test,
} from "./steps";

const row = (page, table, text) => rowsOf(page, table).filter({ hasText: text });

async function createAccount(page, fullName, action = "Create account and join") {
  await page.getByLabel("Your name").fill(fullName);
  await passwordBox(page).fill(password);
  await button(page, action).click();
}

test("a board's year", async ({ page: manager, email, visit }) => {
  test.slow();
  const address = (who) => `${who}-${email}`;
  const invited = async (who) => visit(await linkTo(manager, address(who), "/accept-invitation"));
  let president, owner;

  await test.step("a manager buys, and invites the president", async () => {
    await manager.goto("/pricing");
    await manager.getByLabel("Association name").fill("Maple Court HOA");
    await manager.getByLabel("Email").fill(email);
    await button(manager, "Continue to payment").click();
    await button(manager, "Pay with a test card").click();
    await manager.goto(await linkTo(manager, email, "/activate"));
    await createAccount(manager, "Property Manager", "Activate account");

    await button(manager, "I am not the president").click();
    await manager.getByLabel("Their email").fill(address("president"));
    await expect(manager.getByLabel("Your role afterwards")).toHaveValue("manager");
    await inspect(manager, "year-not-president");
    await button(manager, "Offer the presidency").click();
    await expect(manager.getByText("You stay president until they do, and then become manager.")).toBeVisible();
    await inspect(manager, "year-president-invited");
    await button(manager, "Save and continue").click();
    await manager.getByLabel("Time zone").selectOption("Hawaii time");
  });

  await test.step("the presidency passes while the manager goes on setting up", async () => {
    president = await invited("president");
    await expect(president.getByText("This is a handover")).toBeVisible();
    await createAccount(president, "Board President");
    await expect(president.getByText("Signed in as Board President, president")).toBeVisible();

    await button(manager, "Save and continue").click();
    await expect(heading(manager, "Add your units")).toBeVisible();
    await expect(manager.getByRole("button", { name: "Switch association" })).toContainText("Manager");
  });

  await test.step("the roster is imported and invited, once", async () => {
    const roster = [
      "Unit,Address,Owner,Email",
      `1,100 Maple Court,First Owner,${address("first")}`,
      `2,102 Maple Court,Second Owner,${address("second")}`,
      `3,104 Maple Court,Board President,${address("president")}`,
      "4,106 Maple Court,Absent Owner,",
    ];
    await button(manager, "Import a roster").click();
    await manager.getByLabel("Your file", { exact: true }).setInputFiles(csv(roster.join("\n")));
    await button(manager, "Import 4 units").click();
    await button(manager, "Invite the owners").click();
    await expect(manager.getByText("2 people will be invited as homeowner.")).toBeVisible();
    await expect(manager.getByText("1 unit has no owner’s email.")).toBeVisible();
    await expect(manager.getByText("Already joined (1)")).toBeVisible();
    await inspect(manager, "year-invite-owners");
    await button(manager, "Send 2 invitations").click();
    await expect(announced(manager, "Invited 2 people.")).toBeVisible();

    await tab(manager, "Units");
    await button(manager, "Invite the owners").click();
    await expect(manager.getByText("There is nobody new to invite.")).toBeVisible();
    await expect(manager.getByText("Already invited (2)")).toBeVisible();
    await button(manager, "Cancel").click();
  });

  await test.step("an owner joins, comes back by an emailed code, and sees their unit", async () => {
    owner = await invited("first");
    await createAccount(owner, "First Owner");
    await expect(heading(owner, "My unit")).toBeVisible();
    await signOut(owner);
    await owner.goto("/login");
    await owner.getByLabel("Email").fill(address("first"));
    await button(owner, "Email me a code").click();
    const code = await mailedCode(owner, address("first"));
    await owner.getByLabel("Code", { exact: true }).fill(code);
    await button(owner, "Sign in").click();
    await expect(owner.getByRole("region", { name: "Unit 1" })).toContainText("100 Maple Court");
    await expect(owner.getByText("102 Maple Court")).toBeHidden();
    await inspect(owner, "year-my-unit");

    await president.reload();
    await tab(president, "My unit");
    await expect(president.getByRole("region", { name: "Unit 3" })).toBeVisible();
  });

  await test.step("units are sold", async () => {
    const sell = async (seller, unit, buyer) => {
      await button(seller, `Edit unit ${unit}`).click();
      await button(seller, "Record a sale").click();
      await expect(seller.getByLabel("Buyer’s name")).toBeFocused();
      await seller.getByLabel("Buyer’s name").fill("New Owner");
      await seller.getByLabel("Buyer’s email").fill(buyer);
    };
    await tab(president, "Units");
    await sell(president, 1, address("new"));
    await inspect(president, "year-sale");
    await button(president, "Record the sale").click();
    await button(president, "Invite the buyer").click();
    await expect(president.getByText(`We emailed an invitation to ${address("new")}.`)).toBeVisible();
    await inspect(president, "year-sold");
    await button(president, "End the seller’s membership").click();
    await expect(president.getByText("First Owner no longer has access.")).toBeVisible();
    await button(president, "Done").click();
    await expect(row(president, "Units", "100 Maple Court")).toContainText("New Owner");

    await tab(owner, "People");
    await expect(owner.getByText("Your access to Maple Court HOA has ended.")).toBeVisible();
    await expect(heading(owner, "You are not in an association")).toBeVisible();

    await sell(manager, 2, "");
    await button(manager, "Record the sale").click();
    await button(manager, "Withdraw the seller’s invitation").click();
    await expect(manager.getByText("The seller’s invitation is withdrawn.")).toBeVisible();
    await expect(button(manager, "Invite the buyer")).toBeHidden();
    await button(manager, "Done").click();

    await button(manager, "Edit unit 3").click();
    await button(manager, "Record a sale").click();
    await manager.getByLabel("Buyer’s name").fill("Third Buyer");
    await button(manager, "Record the sale").click();
    await expect(manager.getByText("Ask them to hand over the presidency.")).toBeVisible();
  });

  await test.step("an accountant comes, and lapses", async () => {
    const lastDay = new Date(Date.now() + 10 * 86_400_000).toISOString().slice(0, 10);
    const shown = new Date(lastDay).toLocaleDateString("en-US", { dateStyle: "medium", timeZone: "UTC" });
    await tab(president, "People");
    await button(president, "Invite someone").click();
    await president.getByLabel("Their email").fill(address("accountant"));
    await president.getByLabel("Role").selectOption("Accountant");
    await president.getByLabel("Access ends on").fill(lastDay);
    await button(president, "Send invitation").click();
    await expect(row(president, "Invited", address("accountant"))).toContainText(`Access ends ${shown}`);

    const accountant = await invited("accountant");
    await expect(accountant.getByText("Your access will end on")).toBeVisible();
    await inspect(accountant, "year-accountant-invited");
    await createAccount(accountant, "Outside Accountant");
    await expect(accountant.getByText("Your access ends on")).toBeVisible();
    await inspect(accountant, "year-accountant");
    await tab(accountant, "People");
    await expect(row(accountant, "People", "Outside Accountant")).toContainText(`Access ends ${shown}`);
    await expect(row(accountant, "Invited", address("new"))).toBeVisible();
    await expect(accountant.getByRole("button", { name: /^(Edit|Invite|Send|Withdraw|Remove)/ })).toHaveCount(0);
    await tab(accountant, "Association");
    await expect(button(accountant, "Download everything")).toBeVisible();
    await tab(accountant, "Units");
    await button(accountant, "View unit 1").click();
    await expect(accountant.getByRole("dialog")).toContainText(/Former owners\s*First Owner\s*Sold on/);
    await inspect(accountant, "year-former-owners");

    const api = await apiOf(president);
    const { userId, endsAt } = (await api("GET", "/api/org/members")).items.find(({ role }) => role === "accountant");
    expect(Date.parse(endsAt)).toBe(Date.parse(`${lastDay}T23:59:59-10:00`));
    await api("PATCH", `/api/org/members/${userId}`, { data: { endsAt: new Date(Date.now() + 10_000) } });
    let refreshes = 0;
    accountant.on("request", (request) => request.url().endsWith("/refresh") && refreshes++);
    await accountant.reload();
    await expect(heading(accountant, "Units")).toBeVisible();
    await expect(accountant.getByText("Your access to Maple Court HOA has ended.")).toBeVisible();
    await expect(heading(accountant, "You are not in an association")).toBeVisible();
    await inspect(accountant, "year-lapsed");
    // One for the reload, and at the end one for the association that is gone and one for any other.
    expect(refreshes).toBeLessThanOrEqual(3);

    await president.reload();
    await expect(rowsOf(president, "People")).toHaveText([/Board President/, /Property Manager/]);
  });
});
