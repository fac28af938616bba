import { describe, expect, test } from "vitest";
import { fixesFor, planFix, planFixAll } from "../../src/core/document/fixes.js";
import { keyOf } from "../../src/core/model/address.js";
import { bookOf, carryOut } from "../core/plans.js";
import { check, column, faults, readColumn, tableIn, typedColumn } from "../core/sheets.js";
import { gridsOf, workbookParts, zip } from "./workbook-fixture.js";

type Entry = string | number | [value: number, format: string];

/** A sheet read from a workbook. `^{…}` is raised text, and `_{…}` lowered. */
function sheetOf(rows: Entry[][], merges: string[] = []) {
  const formats = [...new Set(rows.flat().flatMap((cell) => (Array.isArray(cell) ? cell[1] : [])))];
  const run = (part: string) => {
    const [, mark, text = part] = /^([_^])\{(.*)\}$/.exec(part) ?? [];
    const shift = mark ? `<rPr><vertAlign val="${mark === "^" ? "super" : "sub"}script"/></rPr>` : "";
    return `<r>${shift}<t>${text}</t></r>`;
  };
  const xml = (cell: Entry) => {
    if (Array.isArray(cell)) return `<c s="${formats.indexOf(cell[1]) + 1}"><v>${cell[0]}</v></c>`;
    if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
    return `<c t="inlineStr"><is>${cell
      .split(/([_^]\{.*?\})/)
      .map(run)
      .join("")}</is></c>`;
  };
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`).join("");
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`).join("");
  const parts = workbookParts({
    sheets: { Sheet1: rows.map((cells) => `<row>${cells.map(xml).join("")}</row>`).join("") },
    styles: `<numFmts>${codes}</numFmts><cellXfs><xf/>${styles}</cellXfs>`,
  });
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`).join("");
  const path = "xl/worksheets/sheet1.xml";
  parts[path] = parts[path].replace("</sheetData>", `</sheetData><mergeCells>${merged}</mergeCells>`);
  return gridsOf(zip(parts))[0];
}

const under = (unit: string, cells: Entry[], merges?: string[]) =>
  sheetOf([["**t"], ["all"], ["id", "v"], ["text", unit], ...cells.map((cell, row) => [`r${row}`, cell])], merges);
const message = (grid) => check(grid).problems[0].message;
const titles = (grid) => fixesFor(bookOf(grid), check(grid).problems[0]).map(({ title }) => title);
function fixed(grid, title: string) {
  const book = carryOut(bookOf(grid), (fresh, looks) => planFix(fresh, looks, fresh.sheets[0].problems[0], title));
  return book.sheets[0].grid.rows[4][1];
}

describe("raised text", () => {
  test.each(["10^{3}", "210^{1}", "10^{-3}", "2.5 ^{2}", "^{1}210", "10^{1}^{2}", "101_{2}", "2.1x10^{5}", "7^{(1)}"])(
    "%s is no number, and Fix all leaves it",
    (cell) => {
      const grid = under("kPa", [cell]);
      expect([faults(grid), readColumn(grid)]).toEqual([["B5 raised-text"], [null]]);
      expect(planFixAll(bookOf(grid), ["Sheet1"]).edits).toEqual([]);
    },
  );

  test.each([
    ["10^{3}", "Enter the power of ten", 1000],
    ["-2.1×10^{-5}", "Enter the power of ten", -0.000021],
    ["210^{1}", "Enter the number without the raised mark", 210],
  ])("%s: %s", (cell, title, value) => expect(fixed(under("kPa", [cell]), title)).toBe(value));

  test("a footnoted number is not offered as a power", () =>
    expect(titles(under("GPa", ["210^{1}"]))).not.toContain("Enter the power of ten"));

  test.each([
    ["m^{2}", "m2"],
    ["10^{3} m^{3}", "10³ m3"],
    ["kg m^{-3}", "kg m-3"],
    ["tCO_{2}", "tCO2"],
  ])("the unit %s is %s", (typed, unit) => expect(tableIn(under(typed, [1])).columns[1].unit).toBe(unit));

  test("a text keeps its power", () => expect(readColumn(under("text", ["10^{3} cycles"]))).toEqual(["10³ cycles"]));

  test.each([
    ["kPa", "B5 raised-text"],
    ["text", "B5 raised-text-unread"],
  ])("under %s, a cell that is raised somewhere is told of", (unit, fault) => {
    const grid = { ...typedColumn(unit, "103"), partlyRaised: new Set([keyOf({ row: 4, column: 1 })]) };
    expect(faults(grid)).toEqual([fault]);
    expect(titles(grid).filter((title) => title.startsWith("Enter"))).toEqual([]);
  });
});

describe("merged cells", () => {
  test("are one warning at the range, and a hidden value is not used", () => {
    const grid = under("m", [4, 99, "", 6], ["B5:B7"]);
    expect([faults(grid), readColumn(grid)]).toEqual([["B5:B7 merged-cells"], [4, null, null, 6]]);
    expect(message(grid)).toContain('"99" that is hidden in B6');
  });

  test("in column A say that they end the table", () => {
    const grid = sheetOf(
      [["**t"], ["all"], ["soil", "z"], ["text", "m"], ["clay", 1], ["", 2], ["sand", 3]],
      ["A5:A6"],
    );
    expect(faults(grid)).toEqual(["A5:A6 merged-cells"]);
    expect(message(grid)).toContain("ends the table");
  });

  test.each(["A1:B1", "A2:D2", "D5:F6", "B5:D5", "A9:B12"])("%s covers nothing that is read", (merge) =>
    expect(faults(under("m", [4, 5], [merge]))).toEqual([]),
  );

  test("an empty cell beside a merge is still an error", () =>
    expect(faults(under("m", [4, "", "", 1], ["B5:B6"]))).toEqual(["B5:B6 merged-cells", "B7 empty-cell"]));
});

describe("numbers in a text column", () => {
  test.each([
    [7, "000", "007"],
    [1.1, "0.00", "1.10"],
    [0.05, "0%", "5%"],
    [12, '"P-"000', "P-012"],
    [1250, "#,##0_)", "1,250"],
    [1.5, "[h]:mm", "36:00"],
    [0.375, "# ?/?", "3/8"],
  ])("%d as %s is %s", (value, format, shown) => {
    const grid = under("text", [[value, format]]);
    expect([faults(grid), readColumn(grid)]).toEqual([["B5 formatted-number"], [shown]]);
    expect(fixed(grid, "Enter as the text it shows")).toBe(shown);
  });

  test("that show what they hold get no warning", () => {
    const grid = under("text", [5071, [12, "0"], [3, "@"], 0.1 + 0.2, 123456789012345]);
    expect([faults(grid), readColumn(grid)]).toEqual([[], ["5071", "12", "3", "0.3", "123456789012345"]]);
  });

  test("match a choice that is shown the same way", () => {
    const rows: Entry[][] = [["**t"], ["all"], ["id"], ["text"], ["007"], [], [":id.choice", [7, "000"]]];
    expect(faults(sheetOf(rows))).toEqual([]);
  });
});

describe("times", () => {
  test.each([
    [1.5, "[h]:mm:ss", "h", 36],
    [1.5, "h:mm", "min", 2160],
    [90 / 86_400, "mm:ss", "s", 90],
    [400, "[h]", "d", 400],
    [-0.25, "[h]:mm", "h", -6],
  ])("%d as %s is offered in %s", (days, format, unit, value) => {
    const grid = under(unit, [[days, format]]);
    expect(message(grid)).toContain(`is a time, not a number. In "${unit}" it is ${value}.`);
    expect(titles(grid)).not.toContain("Enter the number behind it");
    expect(fixed(grid, `Enter the time in ${unit}`)).toBe(value);
  });

  test("typed as text are offered too", () =>
    expect(fixed(typedColumn("h", "1:30:00"), "Enter the time in h")).toBe(1.5));

  test("are no dates, unless only the format hides the day", () => {
    const grid = under("datetime", [
      [1.5, "[h]:mm:ss"],
      [36526.5, "h:mm"],
    ]);
    expect(readColumn(grid)).toEqual([null, "2000-01-01 12:00:00"]);
    expect(message(grid)).toContain('"36:00:00" in column "v" is a duration');
  });
});

describe("percentages", () => {
  test.each([
    ["%", 5],
    ["percent", 5],
    ["ppm", 50_000],
    ["mm/m", 50],
    ["%/yr", 5],
    ["-", 0.05],
    ["deg", 0.05],
  ])("five per cent under %s is %d", (unit, value) => expect(readColumn(column(unit, "5%"))).toEqual([value]));

  test("a percentage format under a ratio is offered in that unit", () => {
    const grid = under("ppm", [[0.05, "0%"]]);
    expect(faults(grid)).toEqual(["B5 percent-format"]);
    expect(fixed(grid, "Enter the percentage as a number")).toBe(50_000);
  });
});
