import { describe, expect, it } from "vitest";
import { namesakesIn, planImportRows } from "../../src/core/actions/import-rows.js";
import { planMergeInto } from "../../src/core/actions/take-rows.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { readSheets } from "../../src/files/read.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const HEAD = "**piles|all|id;L;n;total|text;m;-;m";
const PILES = `${HEAD}|P1;30;2;=B5*C5 → 60|P2;20;;=B6*C6 → 0||Sum;=SUM(D5:D6) → 60`;
const ref = { sheet: "Sheet1", row: 0, name: "piles" };
const book = (text = PILES) => bookOf(entered(...text.split("|")));
const tableOf = (text) => dataTables(book(text).sheets)[0];
const body = (workbook) => linesOf(workbook).slice(4).join("|");

describe("merging into a table", () => {
  const merge = (text, own = PILES) => {
    const plan = atOnce(planMergeInto(book(own), ref, tableOf(text), ["id"]));
    return { note: plan.note, lines: body(carryOut(book(own), () => plan)) };
  };

  it("adds new keys with their formulas, fills gaps, and overwrites nothing", () => {
    expect(merge("**b|all|id;L;n;total|text;mm;-;m|P3;25000;4;1|P2;21000;3;7")).toEqual({
      lines: "P1;30;2;=B5*C5|P2;20;3;=B6*C6|P3;25;4;=B7*C7||Sum;=SUM(D5:D7)",
      note:
        '1 row matched by key, filling 1 gap. Conflict at id P2: "L" keeps 20, not 21. ' +
        `This table calculates "total", so new rows get its formulas in place of the other's values.`,
    });
  });

  it("adds a repeated key once, and says what that drops", () => {
    const { lines, note } = merge("**b|all|id;L;n|text;m;-|P3;1;1|P3;2;1");
    expect(lines).toContain("P3;1;1;=B7*C7||");
    expect(note).toContain('id P3: "L" keeps 1, not 2');
  });

  it("keeps the table's own repeated keys, and its row of totals", () => {
    const own = `${HEAD}|P1;30;2;=B5*C5 → 60|P1;20;1;=B6*C6 → 20|Total;-;-;=SUM(D5:D6) → 80`;
    expect(merge("**b|all|id;L;n|text;m;-|P1;30;2|P2;5;1", own).lines).toBe(
      "P1;30;2;=B5*C5|P1;20;1;=B6*C6|P2;5;1;=B7*C7|Total;-;-;=SUM(D5:D7)",
    );
  });

  it.each([
    ["a column that has no place", "**b|all|id;tilt|text;deg|P3;1", /has no "tilt", whose values would be lost/],
    ["a table without the key", "**b|all|L|m|1", /has no column "id"/],
    ["a unit that does not convert", "**b|all|id;L|text;kN|P3;1", /kN/],
  ])("refuses %s", (_, text, words) => expect(() => merge(text)).toThrow(words));
});

describe("importing rows", () => {
  async function imported(own, file) {
    const { sheets } = await readSheets(Buffer.from(file.replaceAll("|", "\n")), "new.csv");
    const [namesakes, ...others] = namesakesIn(book(own), sheets);
    expect(others).toEqual([]);
    return body(carryOut(book(own), (workbook) => planImportRows(workbook, namesakes)));
  }
  const FILE = "**soil|all|z|m|1||**piles|all|id;L;n|text;m;-|P1;30;2|P3;25;4";

  it("appends to the table of the same name", async () => {
    expect(await imported(PILES, FILE)).toContain("P1;30;2;=B7*C7|P3;25;4;=B8*C8||Sum;=SUM(D5:D8)");
  });

  it("merges by a declared key", async () => {
    expect(await imported(`${PILES}||::piles.key;id`, FILE)).toContain("=B6*C6|P3;25;4;=B7*C7||Sum;=SUM(D5:D7)");
  });

  it("refuses a table with a cell that cannot be read", async () => {
    await expect(imported(PILES, FILE.replace("25", "long"))).rejects.toThrow(/"piles" of new.csv has an error in B12/);
  });
});
