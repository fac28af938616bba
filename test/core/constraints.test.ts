import { expect, it } from "vitest";
import { planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { planRenameColumn } from "../../src/core/actions/edit-columns.js";
import { planEditHeader } from "../../src/core/actions/edit-table.js";
import { planInsertTable } from "../../src/core/actions/insert-table.js";
import { workbookPatterns } from "../../src/core/actions/patterns.js";
import { compareSheets } from "../../src/core/document/compare.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const cans = [
  "**cans",
  "all",
  "id;wall",
  "text;mm",
  "a;80",
  "",
  "::cans.key;id",
  "::cans.check;wall <= max(cans.wall);Thick",
  ":wall.maximum;150",
];
const loads = ["", "**loads", "all", "id", "text", "a", "", ":id.references;cans"];
const book = bookOf(entered(...cans, ...loads));
const ref = { sheet: "Sheet1", row: 0, name: "cans" };
function linesAfter(planner, start = book) {
  const after = carryOut(start, planner);
  expect(after.sheets.flatMap(({ problems }) => problems)).toEqual([]);
  return linesOf(after, after.sheets.length - 1).filter((line) => line.startsWith(":"));
}

it("constraints follow a column's new name", () => {
  expect(linesAfter((fresh) => planRenameColumn(fresh, { ...ref, column: "wall", index: 1 }, "t"))).toContain(
    "::cans.check;t <= max(cans.t);Thick",
  );
  expect(linesAfter((fresh) => planRenameColumn(fresh, { ...ref, column: "id", index: 0 }, "can"))).toEqual(
    expect.arrayContaining(["::cans.key;can", ":id.references;cans;can"]),
  );
});

it("constraints follow a table's new name", () => {
  expect(linesAfter((fresh) => planEditHeader(fresh, ref, { name: "shells", destinations: "all" }))).toEqual([
    "::shells.key;id",
    "::shells.check;wall <= max(shells.wall);Thick",
    ":wall.maximum;150",
    ":id.references;shells",
  ]);
});

it("a limit keeps its quantity through a conversion", () => {
  const conversion = { ref: { ...ref, column: "wall", index: 1 }, unit: "mm", to: "m" };
  expect(linesAfter((fresh) => planConvertInPlace(fresh, [conversion]))).toContain(":wall.maximum;150;mm");
});

it("constraints travel with an inserted template", () => {
  const withPattern = bookOf(entered(...cans, "::cans.is_template"));
  const [pattern] = workbookPatterns(withPattern);
  expect(
    linesAfter(
      (fresh, looks) => planInsertTable(fresh, looks, { newSheet: "New" }, { pattern, name: "tower" }),
      withPattern,
    ),
  ).toEqual(["::tower.key;id", "::tower.check;wall <= max(tower.wall);Thick", ":wall.maximum;150"]);
});

it("a comparison matches rows by the declared key", () => {
  const sheetsOf = (...rows) =>
    bookOf(entered("**cans", "all", "id;wall", "text;mm", ...rows, "", "::cans.key;id")).sheets;
  expect(compareSheets(sheetsOf("a;1", "b;2"), sheetsOf("b;2", "a;1"), {})).toEqual([]);
});
