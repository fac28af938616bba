import { expect, test } from "vitest";
import { readBundle } from "../../src/index.js";
import { sheetData, workbook } from "../files/workbook-fixture.js";

const read = (cell: string) => {
  const head = sheetData(["**t"], ["all"], ["a", "b"], ["m", "m"]);
  const data = workbook({ sheets: { S: `${head}<row><c><v>1</v></c><c>${cell}<v>2</v></c></row>` } });
  return readBundle([{ name: "in.xlsx", data }]);
};

test("a bundle lists its calculated columns, and compares formulas when asked", async () => {
  const [old, now] = [await read("<f>2*A5</f>"), await read("")];
  expect(old.calculatedColumns).toEqual([
    { file: "in.xlsx", sheet: "S", cell: "B5", table: "t", column: "b", status: "right" },
  ]);
  expect(old.compare(now)).toEqual([]);
  expect(old.compare(now, { formulas: true })).toMatchObject([
    { kind: "formula", column: "b", old: { text: "=2*A5" }, new: { text: "typed 2 m", cell: "B5" } },
  ]);
  expect(old.filter({ name: "none" }).calculatedColumns).toEqual([]);
});
