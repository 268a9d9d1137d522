import { randomUUID } from "node:crypto";

import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { TOTP } from "otpauth";

export { expect };
export const password = "lantern-orchard-nine-tides";

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  email: ({}, use) => use(`buyer-${randomUUID().slice(0, 8)}@example.com`),

  context: async ({ context, baseURL }, use) => {
    const faults = watch(context, baseURL);
    await use(context);
    expect(faults).toEqual([]);
  },

  // Opens an address on another device, which shares no cookie with the first.
  visit: async ({ browser, baseURL }, use) => {
    const devices = [];
    await use(async (url) => {
      const context = await browser.newContext({ baseURL });
      devices.push({ context, faults: watch(context, baseURL) });
      const page = await context.newPage();
      await page.goto(url);
      return page;
    });
    await Promise.all(devices.map(({ context }) => context.close()));
    expect(devices.flatMap(({ faults }) => faults)).toEqual([]);
  },
});

/** Every test fails on an error or a warning in the console, or a request to another host. */
function watch(context, baseURL) {
  const faults = [];
  context.on("weberror", (event) => faults.push(event.error().message));
  context.on("console", (message) => {
    // The browser itself logs each refusal that a test provokes, and axe's probe of the mail's frame.
    const provoked = /^Failed to load resource|^Blocked script execution in 'about:srcdoc'/.test(message.text());
    if (["error", "warning"].includes(message.type()) && !provoked) faults.push(message.text());
  });
  context.on("request", (request) => {
    if (!request.url().startsWith(baseURL) && !/^(data|blob):/.test(request.url())) faults.push(request.url());
  });
  return faults;
}

export const heading = (page, name) => page.getByRole("heading", { level: 1, name });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const passwordBox = (page) => page.getByRole("textbox", { name: "Password", exact: true });

// Contrast depends on the colours and layout on the width, so two looks cover all four. Pictures are taken of each.
const looks = [
  [375, "dark"],
  [375, "light"],
  [1280, "dark"],
  [1280, "light"],
].filter((_, i) => process.env.SCREENSHOT_DIR || i % 3 === 0);

/** Holds a page to WCAG 2.2 AA, to the screen's width and to plain words. SCREENSHOT_DIR keeps pictures. */
export async function inspect(page, name) {
  if (!page.url().includes("/sandbox/")) {
    await expect(page.locator("body")).not.toContainText(/\b[a-z]+_[a-z_]+\b|\b(undefined|null|NaN|tenant|schema)\b/, {
      useInnerText: true,
    });
  }
  for (const [width, colorScheme] of looks) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    // A form behind a dialog is waiting for it, so only then may a button stay busy.
    await expect(
      page.locator("body:not(:has([role=dialog])) [data-loading], [role=dialog] [data-loading]"),
    ).toHaveCount(0);
    // Colours are judged once they have stopped changing.
    await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const ending = document.getAnimations().filter((a) => a.effect.getTiming().iterations !== Infinity);
      await Promise.allSettled(ending.map((animation) => animation.finished));
    });
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ iframes: false })
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
      .analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    if (process.env.SCREENSHOT_DIR) {
      await page.screenshot({
        path: `${process.env.SCREENSHOT_DIR}/${name}-${width}-${colorScheme}.png`,
        fullPage: true,
      });
    }
  }
}

/** Returns the links mailed to an address, newest first, once there are at least so many. */
export async function links(page, email, atLeast = 1) {
  const read = async () =>
    (await (await page.request.get("/sandbox/inbox.json", { params: { to: email } })).json()).items;
  await expect.poll(async () => (await read()).length).toBeGreaterThanOrEqual(atLeast);
  return (await read()).map((message) => message.link);
}

/** Pays without the pages, and returns where Stripe would send the buyer. */
export async function buy(page, email, businessName = "Maple Court HOA", method = "card") {
  const data = { planId: "starter", email, businessName };
  const { url } = await (await page.request.post("/api/billing/create-checkout-session", { data })).json();
  return (await page.request.post(url, { form: { method } })).url();
}

/** Leaves the browser with the cookie of a new president. */
export async function becomePresident(page, email) {
  await buy(page, email);
  const token = new URL((await links(page, email))[0]).searchParams.get("token");
  await expect(
    await page.request.post("/api/auth/activate", { data: { token, password, fullName: "Board President" } }),
  ).toBeOK();
}

export async function signIn(page, email, secret = password) {
  await page.getByLabel("Email").fill(email);
  await passwordBox(page).fill(secret);
  await passwordBox(page).press("Enter");
}

export async function choose(page, item) {
  await button(page, "My account").click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

/** What an authenticator app would show, once given the key on the page. */
export async function codeFor(page) {
  const secret = (await page.locator("code").innerText()).replaceAll(" ", "");
  return new TOTP({ secret }).generate();
}
