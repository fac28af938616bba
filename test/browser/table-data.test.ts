import { describe, expect, it } from "vitest";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const rows = async (sheet?) => trimmed(await excel.values(sheet));
const built = [["**built"], ["all"], ["id", "length"], ["text", "mm"], ["P2", 29000], ["P4", 30000]];
const addsRows = (button, from, expected) =>
  pane.expectUndoable(async () => {
    expect(await pane.press(button)).toMatch(/^Done/);
    expect((await rows()).slice(from, from + expected.length)).toEqual(expected);
  });

describe("sort", () => {
  it("takes each row's formulas, formats and comment along", async () => {
    await excel.open({
      Input: [
        ...piles(["P10", 1, "=IF(B5>1,1,0)"], ["P2", { value: 2, fill: "#FFFF00" }, 1, "", "aside"], ["P1", "-", 0]),
        [],
        ["", "", "", "=SUM(B5:B7)", "=B6"],
      ],
    });
    await pane.action("A5", "Sort");
    await pane.choose("By", "length");
    await pane.choose("Order", "Descending");
    await pane.expectUndoable(async () => {
      await pane.press("Sort");
      expect((await excel.snapshot()).sheets.Input.cells).toMatchObject({
        B5: { value: 2, fill: "#FFFF00" },
        E5: { value: "aside" },
        C6: { formula: "=IF(B6>1,1,0)" },
        A7: { value: "P1" },
        D9: { formula: "=SUM(B5:B7)" },
        E9: { formula: "=B5", value: 2 },
      });
    });
  });

  it("sorts a transposed table by two keys, and reverses it", async () => {
    await excel.open({
      Input: [["**t*"], ["all"], ["g", "-", 2, 1, 1, "", "aside"], ["id", "text", "a", "P10", "p2"]],
    });
    await pane.action("C3", "Sort");
    await pane.button("Add a key").click();
    await addsRows("Sort", 2, [
      ["g", "-", 1, 1, 2, "", "aside"],
      ["id", "text", "p2", "P10", "a"],
    ]);
    await addsRows("Just reverse the rows", 3, [["id", "text", "p2", "P10", "a"]]);
  });

  it("asks only about what depends on order, in numbers as they are shown", async () => {
    const third = (formula) => ({ formula, numberFormat: "0.0" });
    const head = [["**t"], ["all"], ["L", "third", "top"], ["m", "m", "m"]];
    await excel.open({ Input: [...head, [2, third("=A5/3"), third("=B5")], [1, third("=A6/3"), third("=C5+B6")]] });
    await pane.action("A5", "Sort");
    await pane.expectRefused(
      () => pane.press("Sort"),
      /formula: Input!C5 goes from 1.0 to 0.3 and Input!C6 goes from 0.7 to 1.0\./,
    );
    await pane.press("Do it anyway");
    expect((await excel.snapshot()).sheets.Input.cells).toMatchObject({
      A5: { value: 1 },
      C6: { formula: "=C5+B6", value: 1 },
    });
  });

  it("asks before a sum of some rows gets other rows", async () => {
    await excel.open({ Input: piles(), Calc: [["=SUM(Input!B5:B6)"]] });
    await pane.action("B5", "Sort");
    await pane.expectRefused(() => pane.press("Sort"), /Calc!A1 goes from 59.5 to 58.5/);
  });
});

it("finds rows by a range, selects them and copies them", async () => {
  await excel.open({ Input: piles() });
  await pane.action("B5", "Find rows");
  await pane.choose("Match", "A range");
  await pane.fill("length from", "30");
  await pane.button(/^Select the next/).click();
  await pane.button(/^Select the next/).click();
  await expect.poll(() => excel.selection()).toBe("Input!A7:C7");
  await pane.choose("Rows", "The last");
  await addsRows("Add as a new table", 8, [
    ["**piles_found"],
    ["all"],
    ["id", "length", "driven"],
    ["text", "m", "onoff"],
    ["P3", 30, 1],
  ]);
});

it("makes rows unique", async () => {
  await excel.open({ Input: piles(["P1", "-", 1], ["P1", 0, 1], ["P1", 5, 1]) });
  await pane.action("A5", "Unique rows");
  await pane.expectText(/keeps 0, not 5/);
  await excel.pane.getByLabel("Zero and off give way").check();
  await addsRows("Add as a new table", 12, [["P1", 5, 1]]);
});

it("previews a merge with its conflicts, and appends", async () => {
  await excel.open({ Input: piles(), Site: built });
  await pane.action("A5", "Merge with a table");
  await pane.expectText(/4 rows in all[^]*id P2: "length" keeps 28.5, not 29/);
  await addsRows("Add as a new table", 12, [
    ["P1", 31, 1],
    ["P2", 28.5, 0],
    ["P3", 30, 1],
    ["P4", 30, "-"],
  ]);
  await pane.action("A5", "Append another table's rows");
  await addsRows("Append the rows", 6, [
    ["P3", 30, 1],
    ["P2", 29, "-"],
    ["P4", 30, "-"],
  ]);
});

it("previews the formulas that appended rows get, and the sums that grow", async () => {
  const own = piles(["P1", 31, "=IF(B5>30,1,0)"], ["P3", 30, "=IF(B6>30,1,0)"]);
  await excel.open({ Input: own, Site: built, Calc: [["=SUM(Input!B5:B6)"]] });
  await pane.action("A5", "Append another table's rows");
  await pane.expectText(/C7 and 1 like it\s+=IF\(B7>30,1,0\)[^]*Calc!A1\s+=SUM\(Input!B5:B6\) →\s+=SUM\(Input!B5:B8\)/);
  await pane.press("Append the rows");
  expect(await rows("Calc")).toEqual([[120]]);
});

it("merges another table's rows, and a file's, into a calculation", async () => {
  const own = piles(["P1", 31, "=IF(B5>30,1,0)"], ["P2", 28, "=IF(B6>30,1,0)"]);
  await excel.open({ Input: own, Site: built, Calc: [["=SUM(Input!B5:B6)"]] });
  await pane.action("A5", "Merge into this table");
  await pane.expectText(/Inserts 1 row[^]*"length" keeps 28, not 29[^]*=IF\(B7>30,1,0\)[^]*=SUM\(Input!B5:B7\)/);
  await pane.expectUndoable(async () => {
    await pane.press("Merge the rows");
    expect(await rows("Calc")).toEqual([[89]]);
    await pane.tab("Files");
    const buffer = Buffer.from("**piles\nall\nid;length\ntext;mm\nP9;32000\n");
    await excel.pane.getByLabel("Files to import").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
    await pane.choose("Place", "As rows of piles (Input!A1), from a.csv");
    await pane.expectText(/=SUM\(Input!B5:B8\)/);
    await pane.press("Import");
    expect([(await rows("Input"))[7], await rows("Calc")]).toEqual([["P9", 32, 1], [[121]]]);
    await pane.undo();
  });
});

it("asks before deleting a row that a look-up needs", async () => {
  await excel.open({ Input: piles(), Calc: [['=VLOOKUP("P2",Input!A5:B7,2,FALSE)', "=SUM(Input!B5:B7)"]] });
  await pane.action("A6", "Delete rows");
  await pane.expectRefused(() => pane.press(/^Delete/), /formula: Calc!A1 goes from 28.5 to #N\/A\./);
  expect(await pane.press("Do it anyway")).toMatch(/^Done/);
});

it("splits a table into children, and joins them again", async () => {
  await excel.open({ Input: piles() });
  await pane.action("C5", "Split into child tables");
  await pane.choose("Place", "On a new sheet");
  await pane.expectUndoable(async () => {
    await pane.press("Add 3 tables");
    expect((await rows("piles_index")).slice(4, 8)).toEqual([[1, "piles_1"], [0, "piles_0"], [], ["**piles_1"]]);
    await pane.action("piles_index!B5", "Join child tables");
    await addsRows("Add as a new table", 11, [
      [1, "P1", 31],
      [1, "P3", 30],
      [0, "P2", 28.5],
    ]);
  });
});

describe("compare", () => {
  it("with an earlier file, each change one click from its cell", async () => {
    await excel.open({ Input: piles() });
    await pane.action("A1", "Compare with an earlier file");
    const buffer = Buffer.from("**piles\nall\nid;length;driven\ntext;mm;onoff\nP1;31000;1\nP3;30010;1\n");
    await excel.pane.getByLabel("Earlier file").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
    await pane.expectText(/2 changes\s+A6:C6 row added[^]*B7 length \(id P3\)\s+30010 mm → 30 m/);
    await pane.button(/^B7/).click();
    await expect.poll(() => excel.selection()).toBe("Input!B7");
    await pane.fill("Tolerance, %", "0.1");
    await pane.expectText(/1 change\s/);
  });

  it("with another table, by key, and stays on it when a click goes there", async () => {
    await excel.open({ Input: piles(), Site: built });
    await pane.action("A5", "Compare with another table");
    await pane.fill("Key columns", "id");
    await pane.button(/row removed/).click();
    await expect.poll(() => excel.selection()).toBe("Site!A6:B6");
    await pane.expectText(/Table piles[^]*29000 mm → 28.5 m/);
  });
});

it("plots a slipped decimal point where a click finds its cell", async () => {
  await excel.open({
    Input: [["**soil"], ["all"], ["depth", "su"], ["m", "kPa"], [0, 40], [5, 450], [8, "-"], [10, 50]],
  });
  await pane.action("A5", "Plot");
  await pane.expectText(/su \[kPa\]\s+40\s+450\s+1/);
  const plot = excel.pane.getByRole("img", { name: "su [kPa] against depth [m]" }).locator(".u-over");
  const { width, height } = await plot.boundingBox();
  // Downwards, the outlier is half-way down and far to the right.
  await plot.click({ position: { x: width * 0.9, y: height / 2 } });
  await expect.poll(() => excel.selection()).toBe("Input!B6");
});
