import { button, codeFor, expect, heading, links, password, passwordBox, rowsOf, test } from "./steps";

test("a board member buys, sets up, turns on two-step verification and signs out by keyboard alone", async ({
  page,
  email,
}) => {
  const reach = async (control) => {
    await expect(control).toBeEnabled();
    for (let i = 0; i < 60 && !(await control.evaluate((element) => element === document.activeElement)); i++) {
      await page.keyboard.press("Tab");
    }
    await expect(control).toBeFocused();
  };
  const press = async (control, key = "Enter") => {
    await reach(typeof control === "string" ? button(page, control) : control);
    await page.keyboard.press(key);
  };
  const type = async (control, text) => {
    await reach(typeof control === "string" ? page.getByLabel(control) : control);
    await page.keyboard.type(text);
  };

  await page.goto("/pricing");
  await press(page.getByRole("radio", { name: /Starter/ }), "ArrowDown");
  await type("Association name", "Maple Court HOA");
  await type("Email", `${email}\n`);
  await expect(heading(page, "Subscribe to LedgerIQ Professional")).toBeVisible();
  await press("Pay with a test card");
  await page.goto((await links(page, email))[0]);
  await type("Your name", "Board President");
  await type(passwordBox(page), `${password}\n`);

  await press("Save and continue");
  await type("Fiscal year starts in", "Jul");
  await press("Save and continue");
  await press("Import a roster");
  const choosing = page.waitForEvent("filechooser");
  await press(page.getByLabel("Your file", { exact: true }), "Space");
  await (await choosing).setFiles("../adapters/sheets/testdata/roster-two-owners.csv");
  await press("Import 3 units");
  await press("Continue");
  await type("Their email", `treasurer-${email}`);
  await type("Role", "Tre");
  await press("Send invitation");
  await expect(rowsOf(page, "Invited")).toContainText("Treasurer");
  await press("Continue");
  await press("Use the starter chart");
  await press("Finish");
  await expect(heading(page, "You are all set")).toBeFocused();

  await press(page.getByRole("link", { name: "Units", exact: true }));
  await press("Add a unit");
  await expect(page.getByLabel("Unit number or name")).toBeFocused();
  await page.keyboard.type("007\n");
  await expect(button(page, "Add a unit")).toBeFocused();
  await press("Edit unit 007");
  await press("Remove this unit");
  await expect(page.getByRole("alert")).toBeFocused();
  await press("Cancel");
  await expect(button(page, "Remove this unit")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toBeFocused();
  await press("Remove this unit");
  await expect(button(page, "Edit unit 007")).toBeHidden();
  await expect(rowsOf(page, "Units").getByRole("button").and(page.locator(":focus"))).toBeVisible();

  await press(page.getByRole("link", { name: "Settings" }));
  await press("Turn on");
  await type("Code from your", `${await codeFor(page)}\n`);
  await press("I have saved them");
  await expect(page.getByRole("heading", { name: "Two-step verification" })).toBeFocused();
  await press("Sign out");
  await expect(heading(page, "Sign in")).toBeFocused();

  await type("Email", email);
  await type(passwordBox(page), "not the password");
  await press("Sign in");
  await expect(page.getByRole("alert")).toContainText("do not match");
  await expect(button(page, "Sign in")).toBeFocused();
  await passwordBox(page).clear();
  await type(passwordBox(page), `${password}\n`);
  await expect(page.getByLabel("Code from your authenticator app")).toBeFocused();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("sign in again");
});
