// Workbooks that calculate, as engineers build them. Each formula comes with its true result.
import fc from "fast-check";
import { addressOf } from "../../src/core/model/address.js";
import { typed } from "../core/sheets.js";

/** Rows by sheet name. A cell is a value, or `{ value, formula?, numberFormat?, fill?, bold? }` as the host loads it. */
export type Sheets = Record<string, unknown[][]>;

const LOOKS = [{}, {}, { numberFormat: "0.00" }, { fill: "#FFFF00" }, { numberFormat: "#,##0", bold: true }];
/** Each stands in a column of numbers that no formula reads. */
const SLIPS = ["", "12 mm", "2,5", "7", "5%", "n/a", "{{2*3}}", "{{2*3}}"];
/** Excel would make something else of most of these, if they were typed. */
const TEXTS = ["S355", "001", "1-2", "TRUE", "=x", " pad"];

const from = <T>(items: readonly T[]) => fc.constantFrom(...items);
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);

const tableShape = fc.record({
  rows: fc.array(
    fc.record({
      load: fc.integer({ min: -9, max: 99 }),
      looks: from(LOOKS),
      slip: from(SLIPS),
      text: from(TEXTS),
      flag: from([1, 0, 1, "yes"]),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  columns: fc.shuffledSubarray(["ownRow", "running", "slip", "text", "flag"]),
  transposed: from([false, false, true]),
  hasSumBelow: fc.boolean(),
  hasComment: fc.boolean(),
  hasLines: fc.boolean(),
  headerSlip: from(["", "", "", "", "", "destinations", "typeWord", "unit"]),
});

/** A table whose marker is in row `top`, with what follows it, and the place and total of its loads. */
function layTable(
  name: string,
  top: number,
  { rows, columns, transposed, hasSumBelow, hasComment, hasLines, headerSlip },
) {
  const at = (column: number, row: number) =>
    addressOf(transposed ? { row: top + 2 + column, column: 2 + row } : { row: top + 4 + row, column });
  const loads = rows.map(({ load }) => load);
  const runningFormula = (row: number, column: number) =>
    row === 0 ? `=${at(1, 0)}` : `=${at(column, row - 1)}+${at(1, row)}`;
  const kinds = {
    id: { unit: headerSlip === "typeWord" ? "Text" : "text", cell: (_, row) => `P${row + 1}` },
    load: { unit: "kN", cell: ({ load, looks }) => ({ value: load, ...looks }) },
    ownRow: {
      unit: "kN",
      cell: ({ load, looks }, row) => ({ formula: `=${at(1, row)}*2`, value: load * 2, ...looks }),
    },
    running: {
      unit: "kN",
      cell: (_, row, column) => ({ formula: runningFormula(row, column), value: sum(loads.slice(0, row + 1)) }),
    },
    slip: {
      unit: headerSlip === "unit" ? "" : "m",
      cell: ({ slip, looks }) => (slip === "" ? slip : { value: slip, ...looks }),
    },
    text: { unit: "text", cell: ({ text, looks }) => ({ value: text, ...looks }) },
    flag: { unit: "onoff", cell: ({ flag }) => flag },
  };
  const lines = ["id", "load", ...columns].map((kind, column) => [
    kind,
    kinds[kind].unit,
    ...rows.map((each, row) => kinds[kind].cell(each, row, column)),
  ]);
  const body = transposed ? lines : lines[0].map((_, row) => lines.map((line) => line[row]));
  if (hasComment) body.at(-1).push("", "", "checked");
  const [range, total] = [`${at(1, 0)}:${at(1, rows.length - 1)}`, sum(loads)];
  return {
    range,
    total,
    rows: [
      [`**${name}${transposed ? "*" : ""}`],
      [headerSlip === "destinations" ? "" : "all"],
      ...body,
      ...(hasSumBelow ? [["", { formula: `=SUM(${range})`, value: total }]] : []),
      [],
      ...(hasLines ? [[":load", "At the head"], []] : []),
    ],
  };
}

/** One or two tables and a plain range on `Input`, and sums of the tables on `Calc`. */
export const workbooks: fc.Arbitrary<Sheets> = fc
  .noBias(fc.array(fc.record({ shape: tableShape, isSummedElsewhere: fc.boolean() }), { minLength: 1, maxLength: 2 }))
  .map((tables) => {
    const input: unknown[][] = [];
    const calc: unknown[][] = [["Totals"]];
    tables.forEach(({ shape, isSummedElsewhere }, index) => {
      const { rows, range, total } = layTable(`piles${index + 1}`, input.length, shape);
      input.push(...rows);
      if (isSummedElsewhere) calc.push(["", { formula: `=SUM(Input!${range})`, value: total }]);
    });
    return { Input: [...input, ["Case", "N [kN]"], ["ULS", 5]], Calc: calc };
  });

/** The sheets as the core holds them. */
export function gridsIn(sheets: Sheets) {
  return Object.entries(sheets).map(([name, rows]) => ({
    ...typed(
      rows.map((cells) => cells.map((cell) => (cell.formula ? { ...cell, result: cell.value } : (cell.value ?? cell)))),
      name,
    ),
    formats: rows.map((cells) => cells.map((cell) => cell.numberFormat)),
  }));
}
