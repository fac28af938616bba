import { expect } from "vitest";
import { usePreview } from "./harness/index.js";

/** The stand-in Excel, and the pane as a user works it. Call once at the top of a test file. */
export function usePane() {
  const excel = usePreview();
  const button = (name) => excel.pane.getByRole("button", { name, exact: typeof name === "string" });
  const lines = () => excel.pane.getByRole("list", { name: "Problems" }).locator("[aria-current]");
  const pane = {
    button,
    text: () => excel.pane.locator("main").innerText(),
    notice: () =>
      excel.pane
        .locator("footer [role=alert], footer [role=status]")
        .allInnerTexts()
        .then((texts) => texts.join("").trim()),
    tab: (name) => excel.pane.getByRole("tab", { name }).click(),
    fill: (label, value) => excel.pane.getByLabel(label, { exact: true }).fill(value),
    choose: (label, option) => excel.pane.getByLabel(label, { exact: true }).selectOption({ label: option }),
    problem: (address) =>
      lines()
        .filter({ has: excel.pane.getByText(address, { exact: true }) })
        .first(),
    addresses: () => lines().locator("b").allInnerTexts(),
    expectProblems: (addresses) => expect.poll(pane.addresses).toEqual(addresses),
    expectText: (text) => expect.poll(pane.text).toMatch(text),

    /** Presses a button that starts work, and gives what the pane then says. */
    async press(name, timeout = 30_000) {
      const dismiss = excel.pane.locator("footer button[aria-label=Dismiss]");
      const target = typeof name === "string" || name instanceof RegExp ? button(name) : name;
      const isOffer = typeof name === "string" && (await pane.notice()).endsWith(`\n${name}`);
      if (!isOffer && (await dismiss.count()) > 0) await dismiss.click();
      await target.click();
      await dismiss.waitFor({ timeout });
      return pane.notice();
    },
    undo: () => pane.press(/^Undo/),

    /** Puts the cursor in a table and opens one of its actions. */
    async action(cell, name) {
      await excel.select(cell);
      await excel.idle(50);
      await excel.frame.evaluate(openAction, name);
    },

    /** Clicks a problem and takes one of its fixes. */
    async fix(address, title) {
      await pane.problem(address).click();
      return pane.press(title);
    },

    /** Does some work, then shows that Undo brings back every value, formula and format. */
    async expectUndoable(work) {
      const before = await excel.snapshot();
      await work();
      expect(await excel.snapshot()).not.toEqual(before);
      expect(await pane.undo()).toMatch(/^Undone/);
      expect(await excel.snapshot()).toEqual(before);
    },

    /** Shows that some work is refused in these words and leaves the workbook as it was. */
    async expectRefused(work, words) {
      const before = await excel.snapshot();
      expect(await work()).toMatch(words);
      expect(await excel.snapshot()).toEqual(before);
    },
  };
  return { excel, pane };
}

/** Runs in the pane. Hundreds of tests pass this way, and `next-step.test.ts` takes it with real clicks. */
async function openAction(title: string): Promise<void> {
  const find = (selector, text?) =>
    [...document.querySelectorAll<HTMLElement>(selector)].find((each) => !text || each.textContent.startsWith(text));
  const until = async (look) => {
    for (const end = performance.now() + 15_000; !look(); await new Promise((resolve) => setTimeout(resolve, 5)))
      if (performance.now() > end) throw new Error(`On the way to ${title}, nothing came of ${look}`);
    return look();
  };
  (await until(() => find("[role=tab]", "Tables"))).click();
  await until(() => find("[role=tabpanel][aria-label=Tables] button"));
  find("main [aria-label=Back]")?.click();
  (await until(() => find("main button", "Actions"))).click();
  const all = await until(() => find("[aria-label='All actions']"));
  [...all.querySelectorAll("button span span")]
    .find(({ textContent }) => textContent === title)
    .closest("button")
    .click();
  await until(() => find("main h2", title) && !find("[aria-label=Loading]"));
}

/** Table `piles`, with values in A5:C7. */
export const piles = (...rows) => [
  ["**piles"],
  ["all"],
  ["id", "length", "driven"],
  ["text", "m", "onoff"],
  ...(rows.length > 0
    ? rows
    : [
        ["P1", 31, 1],
        ["P2", 28.5, 0],
        ["P3", 30, 1],
      ]),
];

/** Rows without their empty cells at the end, to compare with what a test typed. */
export const trimmed = (rows) => rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== "") + 1));

/** A repeatable stream of choices. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  return { below, pick: (items) => items[below(items.length)] };
}
