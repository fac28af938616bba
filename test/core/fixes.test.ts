import { describe, expect, it } from "vitest";
import { fixesFor, planFix, planFixAll } from "../../src/core/document/fixes.js";
import { ruleOf } from "../../src/core/rules/all.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";
import { contentsOf } from "./sheets.js";

const head = ["**t", "all"];
const first = (book) => book.sheets[0].problems[0];
const fixed = (book, title) => carryOut(book, (fresh, looks) => planFix(fresh, looks, first(book), title));
const fixAll = (book) => carryOut(book, (fresh) => planFixAll(fresh, ["Sheet1"]));

describe("each fix cures its problem", () => {
  it.each([
    ["Mark as missing", "**t|all|a;b|m;m|1;", "**t|all|a;b|m;m|1;-"],
    ["Enter as a number", "**t|all|a|%|5 %", "**t|all|a|%|5"],
    ["Read with a decimal comma", "**t|all|a|m|1,250", "**t|all|a|m|1.25"],
    [
      "Read as month first",
      "**t|all|a|datetime|3/4/2031|-|5/6/2031",
      "**t|all|a|datetime|2031-03-04 00:00:00|-|2031-05-06 00:00:00",
    ],
    ["Show the number as a date", "**t|all|a|datetime|47912", "**t|all|a|datetime|2031-03-05 00:00:00"],
    ["Change the unit to text", "**t|all|a|m|x|y", "**t|all|a|text|x|y"],
    ["Remove the spaces", "**t|all|a|text|x ", "**t|all|a|text|x"],
    ["Remove the colon", "**t|all|a|text|x:", "**t|all|a|text|x"],
    ["Remove the repeat", "**t|a b a", "**t|a b"],
    ["Name it new_table", "**|all", "**new_table|all"],
    ["Enter all", "**t||a|m|1", "**t|all|a|m|1"],
    ["Insert a row with all", "**t|a;b|text;m|x;1", "**t|all|a;b|text;m|x;1"],
    ["Enter units that fit the values", "**t|all|a;b||x;1", "**t|all|a;b|text;-|x;1"],
    ["Enter datetime", "**t|all|a;b|m;|1;2031-03-05", "**t|all|a;b|m;datetime|1;2031-03-05"],
    ["Rename it to a_2", "**t|all|a;a|m;m", "**t|all|a;a_2|m;m"],
    ["Insert the header rows", "**t|z;q|1;10|2;20", "**t|all|z;q|-;-|1;10|2;20"],
    ["Insert the header rows", "**t|all|1;10|2;20", "**t|all|column_1;column_2|-;-|1;10|2;20"],
    ["Insert a row of units", "**t|all|z;q|2;10", "**t|all|z;q|-;-|2;10"],
    ["Rejoin the rows", "**t|all|a;b|text;m|x;1||y;2|;3", "**t|all|a;b|text;m|x;1|y;2|-;3"],
    ["Close the gap", "**t|all|a;;;c|m;;;kg|1;;;2", "**t|all|a;c|m;kg|1;2"],
    ["Give the column a name", "**t|all|a|m;kg|1;2", "**t|all|a;column_2|m;kg|1;2"],
    ["Remove the space", " **t|all|a|m", "**t|all|a|m"],
    ["Move the table to column A, below the rest", "x;;**t|;;all|;;a|;;m|;;1|;;=C5", "x|||||||**t|all|a|m|1|=A12"],
  ])("%s", (title, before, after) => {
    const book = bookOf(entered(...before.split("|")));
    const { safe } = fixesFor(book, first(book)).find((fix) => fix.title === title);
    expect(!safe || ruleOf(first(book)).hasSafeFix).toBe(true);
    const result = fixed(book, title);
    expect([linesOf(result).join("|"), result.sheets[0].problems]).toEqual([after, []]);
  });
});

it("offers no fix that would only change other cells", () => {
  const grid = entered(...head, "a", "datetime", "=T(1)", "-", "5/6/2031");
  grid.rows[4][0] = "3/4/2031";
  const book = bookOf(grid);
  expect(book.sheets[0].problems.map((problem) => fixesFor(book, problem).length)).toEqual([0, 2]);
});

it("does not offer to close a gap that holds a remark", () => {
  const book = bookOf(entered(...head, "a;;;;e", "m;;;;kg", "1;;see the report;;2"));
  expect([first(book).rule, fixesFor(book, first(book))]).toEqual(["ignored-columns", []]);
});

it("does not offer to rejoin rows that a formula's empty result cuts off", () => {
  const grid = entered(...head, "a;b", "text;m", "x;1", "=T(1);2", "y;3", ";4");
  grid.rows[5][0] = "";
  const book = bookOf(grid);
  expect([first(book).rule, fixesFor(book, first(book))]).toEqual(["cut-off-rows", []]);
});

it("does not offer units while a formula's empty result ends the table", () => {
  const grid = entered(...head, "a;b", "=T(1);", "x;1");
  grid.rows[3][0] = "";
  const book = bookOf(grid);
  expect([first(book).rule, fixesFor(book, first(book))]).toEqual(["missing-unit", []]);
});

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
