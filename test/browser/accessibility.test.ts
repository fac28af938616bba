import axe from "axe-core";
import { expect, it } from "vitest";
import { ACTIONS } from "../../src/taskpane/tables/actions.js";
import { SAMPLE } from "../host/page/sample.js";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const csv = {
  name: "in.csv",
  mimeType: "text/csv",
  buffer: Buffer.from("**pile_cans\nA07\ncan;mass\ntext;t\nC01;oops\n\n:mas;A slip\n\n**more\nall\n"),
};

/** Shows each view in turn, and calls back once it is there. */
async function visitEveryView(visit) {
  const seen = async (name, text) => {
    await pane.expectText(text);
    await excel.idle();
    await visit(name);
  };
  await pane.problem("E27").click();
  await seen("Problems", /Why it matters/);
  await pane.button("Report").click();
  await seen("Report", /Copy as text/);
  await pane.tab("Tables");
  await seen("Outline", /thickness \[mm\]/);
  await pane.button("Actions").click();
  await seen("Actions", /For this cell/);
  await pane.fill("Search actions", "column");
  await seen("Search", /Move a column/);
  for (const { title } of Object.values(ACTIONS).flat()) {
    await pane.action("E27", title);
    await expect.poll(async () => (await pane.text()).split("\n").filter(Boolean).length).toBeGreaterThan(2);
    await visit(title);
  }
  await pane.tab("Insert");
  await excel.pane.getByLabel("Template file").setInputFiles(csv);
  await seen("Gallery", /Insert all missing/);
  await pane.button(/^materials/).click();
  await seen("Insert", /Poisson/);
  await pane.tab("Files");
  await pane.button("Export tables").click();
  await seen("Export", /Export anyway/);
  await pane.button("Back").click();
  await seen("Files", /Import files/);
  await excel.pane.getByLabel("Files to import").setInputFiles(csv);
  await seen("Import", /1 error/);
  await pane.button("Help").click();
  await seen("Help", /Self-test/);
}

const LOOKS = [
  { name: "light", width: 350, colorScheme: "light", forcedColors: null },
  { name: "dark", width: 270, colorScheme: "dark", forcedColors: null },
  { name: "high contrast", width: 270, colorScheme: "light", forcedColors: "active" },
] as const;

it(
  "axe finds nothing in any view, and none is too wide: light, dark and high contrast",
  { timeout: 240_000 },
  async () => {
    // Without a theme from Office the pane follows the system's, so one visit serves for all three.
    await excel.open(SAMPLE, { theme: "none", latency: 0 });
    await excel.frame.evaluate(axe.source);
    const faults = [];
    const inspect = async (view, { name, width, colorScheme, forcedColors }) => {
      await excel.page.emulateMedia({ colorScheme, forcedColors, reducedMotion: "reduce" });
      await excel.setPaneWidth(width);
      await excel.frame.locator(`[style*="color-scheme: ${colorScheme}"]`).waitFor();
      await excel.frame.evaluate(() =>
        document.getAnimations().forEach((each) => each instanceof CSSTransition && each.finish()),
      );
      // Forced colours are the system's, and axe would measure the ones they replace.
      const options = { rules: { "color-contrast": { enabled: !forcedColors } }, resultTypes: ["violations"] };
      const violations = await excel.frame.evaluate<axe.Result[]>(
        `axe.run(document, ${JSON.stringify(options)}).then(({ violations }) => violations)`,
      );
      for (const { id, nodes } of violations)
        faults.push(`${view}, ${name}: ${id} ${nodes[0].html.slice(0, 120)} ${nodes[0].any[0]?.message ?? ""}`);
      const overflows = await excel.frame.evaluate(() =>
        [...document.querySelectorAll("html, main div:not([role=group])")].some((box) =>
          ["auto", "scroll"].includes(getComputedStyle(box).overflowX) || box === document.documentElement
            ? box.scrollWidth > box.clientWidth
            : false,
        ),
      );
      if (overflows) faults.push(`${view}, ${name}: scrolls sideways`);
    };
    await visitEveryView(async (view) => {
      for (const look of LOOKS) await inspect(view, look);
    });
    expect(faults).toEqual([]);
  },
);

it("works by keyboard alone: a fix, an action and Undo, with the focus never lost", async () => {
  await excel.open({ Input: piles(["P1", 31, "yes"], ["P2", 28, 0]) });
  await pane.expectProblems(["C5"]);
  const { keyboard } = excel.page;
  const focused = () =>
    excel.frame.evaluate(() =>
      document.activeElement === document.body
        ? "nothing"
        : (document.activeElement.ariaLabel ?? document.activeElement.innerText),
    );
  const reach = async (words, key = "Tab") => {
    for (let presses = 0; presses < 40 && !words.test(await focused()); presses++) await keyboard.press(key);
    expect(await focused()).toMatch(words);
  };
  const enter = async (notice) => {
    await keyboard.press("Enter");
    await expect.poll(pane.notice).toMatch(notice);
    await expect.poll(focused).not.toBe("nothing");
  };
  await excel.pane.getByRole("tab", { name: "Problems" }).focus();
  await reach(/^C5/);
  await keyboard.press("Enter");
  await pane.expectText(/Why it matters/);
  await reach(/^Enter as 1 or 0/);
  await enter(/^Done/);

  // The focus has fallen back to the view, which has the name of its tab.
  await keyboard.press("Shift+Tab");
  await reach(/^Problems/, "Shift+Tab");
  await keyboard.press("ArrowRight");
  await keyboard.press("Enter");
  await pane.expectText(/Actions/);
  await reach(/^Actions/);
  await keyboard.press("Enter");
  await reach(/^Add rows/);
  await keyboard.press("Enter");
  await pane.expectText(/How many/);
  await reach(/^Back/, "Shift+Tab");
  await keyboard.press("Tab");
  await enter(/^Done: add 1 row/);
  await keyboard.press("Escape");
  await expect.poll(focused).toBe("Actions");

  await reach(/^Undo/);
  await enter(/^Undone/);
  expect(trimmed(await excel.values())).toEqual(piles(["P1", 31, 1], ["P2", 28, 0]));
});
