import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

const pictures = process.env.SCREENSHOT_DIR;

// Contrast depends on the colours and layout on the width, so two looks cover all four. Pictures are taken of each.
const looks = [
  { width: 360, colorScheme: "dark", text: 200 },
  { width: 1280, colorScheme: "light", text: 200 },
  { width: 360, colorScheme: "dark", text: 100 },
  ...(pictures ? [{ width: 360, colorScheme: "light", text: 100 }] : []),
  ...(pictures ? [{ width: 1280, colorScheme: "dark", text: 100 }] : []),
  { width: 1280, colorScheme: "light", text: 100 },
];

/** Runs in the page. Lists text that is too small, off the side of the screen, or spilling out of its box. */
function misplacedText(smallest) {
  const faults = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement: parent, data } = walker.currentNode;
    if (!data.trim() || !parent.checkVisibility({ visibilityProperty: true })) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    const text = range.getBoundingClientRect();
    const style = getComputedStyle(parent);
    let box = parent;
    while (["inline", "contents"].includes(getComputedStyle(box).display)) box = box.parentElement;
    const room = box.getBoundingClientRect();
    // Meant for screen readers only, or shortened on purpose.
    if (getComputedStyle(box).clip !== "auto" || room.width <= 1 || style.textOverflow === "ellipsis") continue;

    if (parseFloat(style.fontSize) < smallest) faults.push(`too small: ${data}`);
    // A spreadsheet's grid has two dimensions, and so may scroll sideways within a region of its own.
    if (parent.closest("[role=region][tabindex]")) continue;
    if (text.left < -1 || text.right > innerWidth + 1) faults.push(`off the screen: ${data}`);
    if (text.right > room.right + 2 || text.left < room.left - 2) faults.push(`out of its box: ${data}`);
  }
  return faults;
}

async function settle(page) {
  // A form behind a dialog is waiting for it, so only then may a button stay busy.
  const top = page.getByRole("dialog").last();
  await expect(((await top.count()) ? top : page).locator("[data-loading]")).toHaveCount(0);
  // Colours are judged once they have stopped changing.
  await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const ending = document.getAnimations().filter((a) => a.effect.getTiming().iterations !== Infinity);
    await Promise.allSettled(ending.map((animation) => animation.finished));
  });
}

/** Stretches the window to the page, since a full-page capture would draw the sidebar and the tabs in the middle. */
async function takePicture(page, path, width) {
  const height = await page.evaluate(() => {
    const dialog = [...document.querySelectorAll("[role=dialog]")].at(-1);
    return Math.max(800, Math.min((dialog ?? document.documentElement).scrollHeight, 12_000));
  });
  const framed = (await page.locator("header").count()) > 0 && (await page.locator("footer").count()) === 0;
  const stretch = framed || (await page.getByRole("dialog").count()) > 0;
  if (stretch) await page.setViewportSize({ width, height });
  await page.screenshot({ path, fullPage: !stretch });
}

/** axe takes a control that has scrolled partly under a pinned bar for a small one, and any text's length can put one there. */
async function unpinBars(page) {
  const bars = await page.evaluateHandle(() =>
    [...document.querySelectorAll("body *")].filter((element) => {
      const { position, bottom } = getComputedStyle(element);
      return position === "sticky" && bottom !== "auto";
    }),
  );
  const place = (position) => bars.evaluate((all, to) => all.forEach((bar) => (bar.style.position = to)), position);
  await place("static");
  return () => place("");
}

/**
 * Holds a page to WCAG 2.2 AA and to plain words, and its layout to a phone and a desktop, also with the text at 200%.
 * SCREENSHOT_DIR keeps pictures.
 */
export async function inspect(page, name) {
  const ours = !page.url().includes("/sandbox/") && !name.startsWith("example");
  // A mail is shown inside another page, which has the landmarks.
  const landmarks = !page.url().includes("/mail/");
  // A page's script is fetched after the document has loaded.
  if (ours && landmarks) await expect(page.locator("h1, [role=dialog]").first()).toBeAttached();
  if (ours) {
    // Operators do read IDs, commands and the service's own words.
    const jargon = page.url().includes("/operator")
      ? /\b(undefined|null|NaN)\b/
      : /\b[a-z]+_[a-z_]+\b|\b(undefined|null|NaN|tenant|schema|[Oo]rgani[sz]ations?)\b/;
    await expect(page.locator("body")).not.toContainText(jargon, { useInnerText: true });
  }
  for (const { width, colorScheme, text } of looks.filter(({ text }) => ours || text === 100)) {
    const look = `${name}-${width}-${text === 100 ? colorScheme : "large"}`;
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.evaluate((size) => (document.documentElement.style.fontSize = size), text === 100 ? "" : `${text}%`);
    await settle(page);
    if (text === 100) {
      const pinAgain = await unpinBars(page);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .options({ iframes: false })
        .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", ...(ours ? ["best-practice"] : [])])
        .disableRules(landmarks ? [] : ["landmark-one-main", "region"])
        .analyze();
      await pinAgain();
      const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
      expect.soft(found, look).toEqual([]);
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), look).toBeLessThanOrEqual(width);
    if (ours) expect.soft(await page.evaluate(misplacedText, 16), look).toEqual([]);
    if (pictures) await takePicture(page, `${pictures}/${look}.png`, width);
  }
  await page.setViewportSize({ width: 1280, height: 800 });
}
