import { describe, expect, it } from "vitest";
import { fixesFor, planFix, planFixAll } from "../../src/core/document/fixes.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";
import { contentsOf } from "./sheets.js";

const head = ["**t", "all"];
const first = (book) => book.sheets[0].problems[0];
const fixed = (book, title) => carryOut(book, (fresh, looks) => planFix(fresh, looks, first(book), title));
const fixAll = (book) => carryOut(book, (fresh) => planFixAll(fresh, ["Sheet1"]));

describe("a safe fix keeps the meaning", () => {
  it("also enters the cells whose reading rested on the one fixed", () => {
    const book = bookOf(entered(...head, "a;b", "m;m", "2,75;'1.250"));
    const read = (workbook) => contentsOf(workbook.sheets[0].blocks[0].table);
    expect(read(fixed(book, "Enter as a number"))).toEqual({ a: ["m", 2.75], b: ["m", 1250] });
  });

  it("leaves numbers to a person while the decimal mark is in doubt", () => {
    const lines = [...head, "a", "m", "2,75", "'3.5", "1,250"];
    expect(linesOf(fixAll(bookOf(entered(...lines))))).toEqual(lines.map((line) => line.replace("'", "")));
  });

  it("never replaces a formula, or rounds a long number", () => {
    const grid = entered(...head, "a;b", "m;m", "=T(1);'12345678901234567");
    grid.rows[4][0] = "5";
    expect(planFixAll(bookOf(grid), ["Sheet1"]).edits).toEqual([]);
  });

  it.each([
    ["datetime", "13/4/2031", "3/4/2031"],
    ["m", "2,75", "1.250"],
  ])("leaves the %s cell that says how a formula's text is read", (unit, evidence, result) => {
    const grid = entered(...head, "a", unit, evidence, "=T(1)");
    grid.rows[5][0] = result;
    expect(planFixAll(bookOf(grid), ["Sheet1"]).edits).toEqual([]);
  });

  it("leaves the cell that says how a choice is read", () => {
    const book = bookOf(entered(...head, "a", "m", "2,75", "", ":a.choice;'1.250", ":a.choice;2.75"));
    expect(planFixAll(book, ["Sheet1"]).edits).toEqual([]);
  });

  it("does not join rows that would change the sheet's decimal mark", () => {
    const book = bookOf(entered("**u", "", "a", "m", "2,75", "", ...head, "a", "m", "'1.250"));
    expect(fixesFor(book, first(book))).toMatchObject([{ title: "Enter all", safe: false }]);
  });

  it("does not make a header of a remark", () => {
    expect(planFixAll(bookOf(entered("**t", "", "To be filled in next week")), ["Sheet1"]).edits).toEqual([]);
  });
});
