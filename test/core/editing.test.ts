import { describe, expect, it } from "vitest";
import { planAddColumns, planDeleteColumn, planMoveColumn } from "../../src/core/actions/edit-columns.js";
import { planEditHeader, planTranspose } from "../../src/core/actions/edit-table.js";
import { findPlainRange, planMakeTable } from "../../src/core/actions/make-table.js";
import { freeSheetName } from "../../src/core/actions/names.js";
import { planAddRevision } from "../../src/core/actions/sheet-notes.js";
import { addressOf, area } from "../../src/core/model/address.js";
import { redirect, referencesIn } from "../../src/core/syntax/references.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const ref = { sheet: "Sheet1", row: 0, name: "t" };
const column = (name, index) => ({ ...ref, column: name, index });
const after = (text, planner) => linesOf(carryOut(bookOf(entered(...text.split("|"))), planner)).join("|");

describe("references", () => {
  it("finds cells, and nothing that only looks like one", () => {
    const formula = `=LOG10($B$5)+'It''s A1'!C2:D3+Loads!E:E&"F6"+[1]Other!G7+Table1[H8]+rate_I9+1E5+SUM(2:3)`;
    expect(referencesIn(formula).map(({ sheets, area }) => `${sheets ?? ""} ${addressOf(area)}`)).toEqual([
      " B5",
      "It's A1 C2:D3",
      "Loads E1:E1048576",
      " A2:XFD3",
    ]);
  });

  it("redirects them, keeping each $", () => {
    expect(
      redirect('=$B5+SUM(B$5:$C$6)&"B5"', ({ area }) => ({ ...area, row: area.row + 5, column: area.column + 1 })),
    ).toBe('=$C10+SUM(C$10:$D$11)&"B5"');
  });
});

describe("editing a table", () => {
  it("moves a comment only when there is no room before it", () => {
    const add = (book) => planAddColumns(book, ref, 1, [{ name: "b", unit: "m" }]);
    expect(after("**t|all|a;;;note|m|1", add)).toBe("**t|all|a;b;;note|m;m|1;-");
    expect(after("**t|all|a;;note|m|1", add)).toBe("**t|all|a;b;;note|m;m|1;-");
  });

  it("lets template lines follow a table's new name", () => {
    expect(
      after("**t|all||::t.is_optional|::;About", (book) =>
        planEditHeader(book, ref, { name: "u", destinations: "all" }),
      ),
    ).toBe("**u|all||::u.is_optional|::;About");
  });

  it.each([
    [
      "a column with an empty cell first",
      "**t|all|a;b|m;text|1;",
      (book) => planMoveColumn(book, column("b", 1), 0),
      /B5 would end the table/,
    ],
    [
      "pulling a range apart",
      "**t|all|a;b;c|m;m;m|1;2;3||=SUM(A5:B5)",
      (book) => planMoveColumn(book, column("a", 0), 2),
      /A7 refers to A5:B5/,
    ],
    [
      "shifting part of a range",
      "**t|all|a;b|m;m|1;2||=SUM(B:B)",
      (book) => planDeleteColumn(book, column("a", 0)),
      /break the formula in Sheet1!A7/,
    ],
    [
      "moving a column that has no unit row, above another table",
      "**t|all|a;b|**u|all",
      (book) => planMoveColumn(book, column("a", 0), 1),
      /Complete the header/,
    ],
    ["transposing onto a comment", "**t|all|a;;note|m|1|2", (book) => planTranspose(book, ref), /comment in C3/],
    [
      "moving a named cell",
      "**t|all|a;b|m;m|1;2",
      (book) => planMoveColumn({ ...book, names: [{ name: "top", formula: "=Sheet1!$A$5" }] }, column("a", 0), 1),
      /the name top/,
    ],
  ])("refuses %s", (_, text, planner, words) => expect(() => after(text, planner)).toThrow(words));

  it("copies a plain range that shares its rows, and leaves it", () => {
    const make = (book) => planMakeTable(book, findPlainRange(book.sheets[0], area(0, 0)), "t");
    expect(after("pile (main);N [kN];;other|P1;5", make)).toBe(
      "pile (main);N [kN];;other|P1;5||**t|all|pile_main;N|text;kN|P1;5",
    );
  });

  it("makes no table whose text would turn another table's 1.250 into 1250", () => {
    const make = (book) => planMakeTable(book, findPlainRange(book.sheets[0], area(6, 0)), "n");
    expect(() => after("**t|all|a|m|'1.250||b|2,5", make)).toThrow(/would change how Sheet1!A5 is read/);
    expect(after("**t|all|a|m|1.25||b|2,5", make)).toContain("**n");
  });

  it("adds a revision under the history's own headings", () => {
    const entry = { date: "2031-03-05", revision: "B", author: "KL", description: "Thicker" };
    expect(after("***RevisionHistory|Rev;Change;Date", (book) => planAddRevision(book, "Sheet1", entry))).toBe(
      "***RevisionHistory|Rev;Change;Date|B;Thicker;2031-03-05 00:00:00;KL",
    );
  });

  it("finds a sheet name that Excel accepts", () => {
    expect([
      freeSheetName("a/b", ["A_B"]),
      freeSheetName("history", []),
      freeSheetName("x".repeat(40), ["x".repeat(31)]),
    ]).toEqual(["a_b (2)", "history (2)", `${"x".repeat(27)} (2)`]);
  });
});
