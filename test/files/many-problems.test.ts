import { expect, test } from "vitest";
import { problemList, summary } from "../../src/cli/report.js";
import { addressOf } from "../../src/core/model/address.js";
import { checkGrid } from "../../src/core/document/check.js";
import { MOST_PROBLEMS } from "../../src/core/model/findings.js";
import { countUnlisted } from "../../src/core/model/problem.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { readSheets } from "../../src/files/read.js";
import { sheetData, workbookParts, zip } from "./workbook-fixture.js";

const table = (name: string, values: string[]) => [`**${name}`, "all", "x", "m", ...values, ""].map((cell) => [cell]);
/** Two faults in turn, so that no two cells fold into one problem. */
const separateFaults = (length: number) => Array.from({ length }, (_, row) => (row % 2 ? "5%" : "1 000"));

test("past its room a sheet lists each rule once a column, counts the rest, and hides no error", () => {
  const rows = [...table("a", [...separateFaults(8), "oops", "oops", "1", "oops"]), ...table("b", ["oops"])];
  const sheet = atOnce(checkGrid({ name: "", file: "in.csv", typed: false, rows }, {}, 2));
  expect(sheet.problems.map(({ area, rule }) => `${addressOf(area)} ${rule}`)).toEqual([
    "A5 thousands-separator",
    "A6 percent-sign",
    "A7 thousands-separator",
    "A8 percent-sign",
    "A13:A14 not-a-number",
    "A22 not-a-number",
  ]);
  expect(sheet.problems[2]!.message).toMatch(/2 more problems like this further on\.$/);
  const plain = (_: unknown, text: string) => text;
  expect(problemList([sheet], plain)).toContain("5 further problems of the same rules, too many to list");
  expect(summary([sheet], plain)).toBe("2 errors, 4 warnings and 5 unlisted problems in 2 tables.\n");
});

test("the sheets of a file share its room", async () => {
  const faults = (length: number) =>
    table("a", separateFaults(length))
      .map((row) => sheetData(row))
      .join("");
  const bytes = zip(workbookParts({ sheets: { One: faults(50_000), Two: faults(MOST_PROBLEMS) } }), 0);
  const { sheets } = await readSheets(bytes, "in.xlsx");
  expect(sheets.map(({ problems }) => [problems.length, countUnlisted(problems)])).toEqual([
    [50_000, 0],
    [MOST_PROBLEMS - 50_000 + 2, 50_000 - 2],
  ]);
});

test("a live sheet lists every problem", () => {
  const rows = table("a", separateFaults(MOST_PROBLEMS + 10));
  expect(atOnce(checkGrid({ name: "S", typed: true, rows })).problems).toHaveLength(MOST_PROBLEMS + 10);
});
