import { text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
/** The first set at which Excel can. */
const LISTS_MERGES = { apiVersion: "1.13" };
const checkAgain = () => pane.button("Check again").click();
const sheet = async () => (await excel.snapshot()).sheets.Input;

async function openMerged(first, hidden, merges = ["B5:B6"], more = {}) {
  await excel.open(
    { Input: { rows: piles(["P1", first, 1], ["P2", hidden, 0], ["P3", 30, 1]), merges, ...more } },
    LISTS_MERGES,
  );
}

it("looks for merges on Check again only, and keeps track of them in the background", async () => {
  await openMerged(31, 99);
  await excel.idle();
  expect(await pane.addresses()).toEqual([]);
  await checkAgain();
  await pane.expectProblems(["B5:B6"]);
  await excel.user.merge("C5:C6");
  await excel.user.type("C6", "");
  await excel.user.type("B5", 32);
  await excel.user.type("B7", "oops");
  await pane.expectProblems(["B5:B6", "C6", "B7"]);
  await excel.user.insert("1:2");
  await pane.expectProblems(["B7:B8", "C8", "B9"]);
  await excel.user.unmerge("B7:B8");
  await excel.user.type("B8", 12);
  await pane.expectProblems(["C8", "B9"]);
});

it.each([
  ["an empty cell", null],
  ["a hidden value", 99],
  ["a hidden formula", "=9*11"],
])("unmerges and fills %s, and Undo brings all back", async (_, hidden) => {
  await openMerged({ value: 31, numberFormat: "0.0" }, hidden);
  await checkAgain();
  await pane.expectUndoable(async () => {
    expect(await pane.fix("B5:B6", "Unmerge and fill")).toMatch(/^Done/);
    const { merges, cells } = await sheet();
    expect([merges, cells.B6]).toEqual([[], { value: 31, numberFormat: "0.0" }]);
    await pane.expectProblems([]);
  });
  await pane.expectProblems(["B5:B6"]);
});

it("fills a formula as a reference, and asks before a sum changes", async () => {
  await openMerged("=C7*31", null, ["B5:B6"], { cells: { F1: "=SUM(B5:B7)" } });
  await checkAgain();
  await pane.expectRefused(() => pane.fix("B5:B6", "Unmerge and fill"), /F1 goes from 61 to 92.*put back/);
  await pane.expectUndoable(async () => {
    await pane.press("Do it anyway");
    expect((await sheet()).cells.B6).toEqual({ formula: "=$B$5", value: 31 });
  });
});

it("says what unmerging alone uncovers, and will not merge again over later typing", async () => {
  await openMerged(31, 99);
  await checkAgain();
  await pane.problem("B5:B6").click();
  await pane.expectText(/Unmerges B5:B6, which uncovers 99 in B6/);
  await pane.press("Unmerge only");
  await excel.user.type("B6", 40);
  await pane.expectRefused(pane.undo, /B6 changed since/);
});

it("puts the merge and its hidden value back when any write fails", async () => {
  await openMerged(31, 99);
  await checkAgain();
  await pane.expectProblems(["B5:B6"]);
  let writes = 0;
  await pane.expectUndoable(async () => {
    await excel.resetStats();
    await pane.fix("B5:B6", "Unmerge and fill");
    writes = (await excel.stats()).writeActions;
  });
  expect(writes).toBeGreaterThan(1);
  for (let action = 1; action <= writes; action++) {
    await openMerged(31, 99);
    await checkAgain();
    await excel.configure({ failAt: { action } });
    await pane.expectRefused(() => pane.fix("B5:B6", "Unmerge and fill"), /put back as it was/);
  }
});

it("finds a merge among more than Excel lists at once", async () => {
  await openMerged(31, 99, ["B5:B6", ...Array.from({ length: 600 }, (_, row) => `H${row + 20}:I${row + 20}`)], {
    cells: { H619: "end" },
  });
  await checkAgain();
  await pane.expectProblems(["B5:B6"]);
});

it("looks before an export, which never has the hidden value", async () => {
  await openMerged(31, 99, ["B5:B6", "E5:F5"], { cells: { E5: "aside", F5: 99 } });
  await pane.tab("Files");
  await pane.button("Export tables").click();
  const [download] = await Promise.all([excel.page.waitForEvent("download"), pane.press("Download")]);
  const exported = await text(await download.createReadStream());
  expect(exported).toMatch(/P1;31;1;;aside;?\s+P2;-;0/);
  expect(exported).not.toMatch(/99/);
  await pane.expectText(/merged cells Input!B5:B6/);
});

it("looks before a comparison", async () => {
  const earlier = [["**earlier"], ...piles(["P1", 31, 1], ["P2", 77, 0]).slice(1)];
  await excel.open(
    { Input: { rows: [...piles(["P1", 31, 1], ["P2", 99, 0]), [], ...earlier], merges: ["B5:B6"] } },
    LISTS_MERGES,
  );
  await pane.action("A5", "Compare with another table");
  await pane.expectText(/77/);
  expect(await pane.text()).not.toMatch(/99/);
});
