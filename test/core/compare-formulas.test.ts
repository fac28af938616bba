import { expect, test } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { compareSheets } from "../../src/core/document/compare.js";
import { differenceOf } from "../../src/core/operations/differences.js";
import { entered } from "./plans.js";
import { text } from "./sheets.js";

const sheetsOf = (lines) => checkSheets([{ ...entered(...lines), file: "in.xlsx" }]);
const told = (earlier, later, options = {}) =>
  compareSheets(earlier, later, { ...options, formulas: true })
    .map(differenceOf)
    .filter(({ kind }) => kind === "formula")
    .map((found) => `${found.new.cell} ${found.old.text} → ${found.new.text}`);
const changes = (old, now, options?) => told(sheetsOf(old), sheetsOf(now), options);
const table = (...rows) => ["**t", "all", "id;a;out", "text;m;m", ...rows];
const outs = (...cells) => table(...cells.map((cell, row) => `r${row};${row + 1};${cell}`));
const factors = (...rows) => ["", "**factors*", "all", ...rows];

test("an overwritten formula, a new one and a changed one are told though their results are the same", () => {
  expect(changes(outs("=B5 → 1", "2", "=B7 → 3"), outs("1", "=B6 → 2", "=B7*1 → 3"))).toEqual([
    "C5 =B5 → typed 1 m",
    "C6 typed 2 m → =B6",
    "C7 =B7 → =B7*1",
  ]);
});

test("a change that was filled down is one", () => {
  expect(changes(outs("=B5", "=B6", "=B7"), outs("=2*B5", "=2*B6", "=2*B7"))).toEqual(["C5:C7 =B5 → =2*B5"]);
});

test.each([
  ["another row", outs("=B5", "=B6"), outs("=B5", "=B5"), "C6 =B6 → =B5"],
  ["another column", outs("=B5"), outs("=A5"), "C5 =B5 → =A5"],
  ["a shorter range", outs("=SUM(B5:B7)", "1", "1"), outs("=SUM(B5:B6)", "1", "1"), "C5 =SUM(B5:B7) → =SUM(B5:B6)"],
  ["another loose cell", [...outs("=B7"), "", "f;2", "g;2"], [...outs("=B8"), "", "f;2", "g;2"], "C5 =B7 → =B8"],
  [
    "a parameter that moved from under it",
    [...outs("=$C$9"), ...factors("f;-;2")],
    [...outs("=$C$9"), ...factors("g;-;2", "f;-;2")],
    "C5 =$C$9 (factors.f) → =$C$9 (factors.g)",
  ],
])("reading %s is a change", (_, old, now, line) => expect(changes(old, now)).toEqual([line]));

test.each([
  ["spaces and letter case", outs("=sum(B5, 1.0)"), outs("=SUM($B5,1)")],
  [
    "an inserted row",
    [...table("p;1;=B5*$C$10/SUM(B$5:B$6)", "q;2;=C5+B6"), ...factors("f;-;2")],
    [...table("p;1;=B5*$C$11/SUM(B$5:B$7)", "new;7;7", "q;2;=C5+B7"), ...factors("f;-;2")],
  ],
  ["a chain filled down again", table("p;1;1", "q;2;=C5+B6"), table("p;1;1", "new;7;=C5+B6", "q;2;=C6+B7")],
  ["a moved table", [...outs("=B5*$B$7*$A$8"), "", "f;2", "3"], ["x", "", ...outs("=B7*$B$9*$A$10"), "", "f;2", "3"]],
  ["an inserted column", outs("=B5"), ["**t", "all", "id;b;a;out", "text;m;m;m", "r0;5;1;=C5"]],
  ["transposing", outs("=B5"), ["**t*", "all", "id;text;r0", "a;m;1", "out;m;=C4"]],
])("%s changes no formula", (_, old, now) => expect(changes(old, now)).toEqual([]));

test("sorted rows keep their formulas", () => {
  expect(changes(table("p;1;=B5", "q;2;=2*B6"), table("q;2;=2*B5", "p;1;=B6"), { keys: ["id"] })).toEqual([]);
});

test("a CSV file says nothing of formulas", () => {
  expect(told(sheetsOf(outs("=B5 → 1")), checkSheets([{ ...text(...outs("1")), file: "in.csv" }]))).toEqual([]);
});
