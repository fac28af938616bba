import { expect, it } from "vitest";
import { planDeleteColumn } from "../../src/core/actions/edit-columns.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const withoutColumnA = (others) => {
  const book = bookOf(entered(...`**t|all|a;b|m;m|1,250.5;1||**u|all|c|m|${others}`.split("|")));
  return carryOut(book, (workbook) =>
    planDeleteColumn(workbook, { sheet: "Sheet1", row: 0, name: "t", column: "a", index: 0 }),
  );
};

it("keeps the text by whose decimal mark another cell is read", () => {
  expect(() => withoutColumnA("1,250")).toThrow(/last text that shows the decimal mark by which Sheet1!A11 is read/);
});

it("keeps the text without which a cell in doubt would be read by the other mark", () => {
  expect(() => withoutColumnA("1,250|2,5")).toThrow(/leaves the decimal mark of Sheet1!A11 in doubt/);
});

it("lets it go where no cell leans on it", () => {
  expect(linesOf(withoutColumnA("2,5")).slice(2, 5)).toEqual(["b", "m", "1"]);
});
