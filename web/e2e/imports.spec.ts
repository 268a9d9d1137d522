import { activate, csv } from "./furnish";
import { inspect } from "./inspect";
import { announced, button, buy, expect, rowsOf, test } from "./steps";

async function start(page, email, path, tool) {
  await buy(page, email);
  await activate(page, email, "Board President");
  await page.goto(path);
  await button(page, tool).click();
}

const choose = (page, ...lines) => page.getByLabel("Your file", { exact: true }).setInputFiles(csv(lines.join("\n")));
const row = (page, number) => page.getByRole("combobox", { name: `Row ${number}`, exact: true });
const grid = (page) => page.getByRole("region", { name: "The first rows of your file" });

test("a manager corrects a wrong guess, imports the roster, and finds it remembered next month", async ({
  page,
  email,
}) => {
  await start(page, email, "/units", "Import a roster");
  const header = "Unit ID,Door,Name,Billed to,Email";
  await choose(
    page,
    header,
    "88041,1A,Fir Row LLC,Ann Ash,ann@example.com",
    "88042,1B,Fir Row LLC,Bo Birch,bo@example.com",
    "88043,Office,Fir Row LLC,,",
  );
  const preview = rowsOf(page, "Units in the file");
  await expect(preview.first()).toContainText("88041");
  await expect(grid(page)).toBeHidden();

  await button(page, "Adjust").click();
  await page.getByLabel("B: Door").selectOption("Unit");
  await expect(page.getByLabel("A: Unit ID")).toHaveValue("Not imported");
  await page.getByLabel("C: Name").selectOption("Not imported");
  await page.getByLabel("D: Billed to").selectOption("Owner");
  await row(page, 4).selectOption("Leave it out");
  await expect(preview).toHaveText([/1A.*Ann Ash/, /1B.*Bo Birch/]);
  await expect(page.getByText("The rows you chose are left out (row 4).")).toBeVisible();
  await expect(page.getByText("These columns are not imported: “Unit ID”, “Name”.")).toBeVisible();
  await inspect(page, "mapping-roster");
  await button(page, "Import 2 units").click();
  await expect(announced(page, "Imported 2 units.")).toBeVisible();

  await button(page, "Import a roster").click();
  await choose(
    page,
    "February",
    header,
    "88041,1A,Fir Row LLC,Cy Cedar,cy@example.com",
    "88044,2A,Fir Row LLC,Di Date,",
  );
  await expect(page.getByText("As you chose last time")).toBeVisible();
  await expect(preview).toHaveText([/1A \(already here\).*Ann Ash/, /2A.*Di Date/]);
  await page.getByLabel("Also update the units").check();
  await expect(rowsOf(page, "Units that change")).toHaveText([/1A.*Owner: from Ann Ash to Cy Cedar.*Sale/]);
  await expect(rowsOf(page, "New units")).toHaveText([/2A/]);
  await expect(rowsOf(page, "Not in the file, and kept as they are")).toHaveText([/1B/]);
  await inspect(page, "import-update");
  await button(page, "Add 1 and update 1").click();
  await expect(announced(page, "Imported 1 unit, and updated 1 unit.")).toBeVisible();
  await expect(rowsOf(page, "Units")).toHaveText([/1A.*Cy Cedar/, /1B.*Bo Birch/, /2A.*Di Date/]);
});

test("a treasurer explains a chart that we cannot read, by keyboard on a phone", async ({ page, email }) => {
  await start(page, email, "/accounts", "Import a chart");
  await choose(
    page,
    "Fir Row,,,",
    "Konto,Titel,Art,Weg",
    "110,Checking,Bank,nein",
    "410,Raffle,Windfall,nein",
    "420,Bingo: Fridays,Windfall,ja",
  );
  await expect(page.getByText("We found no header with an account's name and type.")).toBeVisible();
  await expect(grid(page)).toBeVisible();
  await inspect(page, "mapping-refused");

  await page.setViewportSize({ width: 360, height: 740 });
  const press = async (control, keys) => {
    await expect(control).toBeEnabled();
    for (let i = 0; i < 40 && !(await control.evaluate((element) => element === document.activeElement)); i++) {
      await page.keyboard.press("Tab");
    }
    await expect(control).toBeFocused();
    await expect(control).toBeInViewport({ ratio: 0.9 });
    await page.keyboard.type(keys);
  };
  await press(page.getByLabel("A: Konto"), "Num");
  await press(page.getByLabel("B: Titel"), "Na");
  await press(page.getByLabel("C: Art"), "T");
  await press(page.getByLabel("D: Weg"), "Ar");
  await expect(page.getByText("Row 4: We do not know the type “Windfall”.")).toBeVisible();
  await inspect(page, "mapping-words");

  await page.setViewportSize({ width: 360, height: 740 });
  await press(page.getByLabel("“Windfall” means"), "I");
  await press(page.getByRole("checkbox", { name: "ja", exact: true }), " ");
  await expect(rowsOf(page, "Accounts in the file")).toHaveText([
    /110.*Checking.*Assets/,
    /410.*Raffle.*Income/,
    /420.*Bingo: Fridays \(archived\).*Income/,
  ]);
  await press(button(page, "Import 3 accounts"), "\n");
  await expect(announced(page, "Imported 3 accounts.")).toBeVisible();
});

test("a file with two lists is imported one list at a time, and a bad row can be left out", async ({ page, email }) => {
  await start(page, email, "/units", "Import a roster");
  const file = ["Unit,Owner", "1,Ann Ash", "2-Jan,Bo Birch", "Lot,Email", "7,cy@example.com"];
  await choose(page, ...file);
  await expect(page.getByText("A second list starts here")).toBeVisible();
  await button(page, "Read it as shown").click();
  await button(page, "Leave out row 3").click();
  await expect(rowsOf(page, "Units in the file")).toHaveText([/1.*Ann Ash/]);

  await page.route("**/api/units/import*", (route) => route.abort(), { times: 1 });
  await page.getByLabel("Headings are in").selectOption("4");
  await expect(page.getByText("We could not reach LedgerIQ.")).toBeVisible();
  await expect(grid(page)).toBeVisible();
  await expect(button(page, "Import 1 unit")).toBeHidden();
  await button(page, "Try again").click();
  await expect(rowsOf(page, "Units in the file")).toHaveText([/7.*cy@example.com/]);
  await button(page, "Start again from our guess").click();
  await expect(page.getByText("A second list starts here")).toBeVisible();
});
