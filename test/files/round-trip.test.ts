import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { columnOf } from "../../src/core/model/build-table.js";
import { DataError } from "../../src/core/model/errors.js";
import { cellText } from "../../src/core/model/grid.js";
import { isExpression } from "../../src/core/model/table.js";
import { endsTable } from "../../src/core/read/markers.js";
import { tableCells } from "../../src/core/write/table-cells.js";
import { FORMATS, writeSheets } from "../../src/files/write.js";
import { documentRows } from "./document-rows.js";
import { contents, load } from "./documents.js";

const PIECES = [..."ab;,|\t\"'=+-@*: \n\r<&ø风😀\u0001\\", "007", "1-2", "TRUE", "_x000D_", "1,250", "nan", "sep="];
const text = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }).filter((value) => !isExpression(value));
const firstText = text.filter((value) => !endsTable(value));
const name = fc.oneof(
  fc.constantFrom("10", "2", "__proto__", "a.b"),
  firstText.filter((value) => value === value.trim()),
);
const day = fc.date({ min: new Date("1850-01-01"), max: new Date("9000-01-01"), noInvalidDate: true }).map((date) =>
  date
    .toISOString()
    .replace("T", " ")
    .replace(/\.?0*Z$/, ""),
);
const orMissing = (values) => fc.oneof(values, values, fc.constantFrom(null, "{{x + 1}}"));
const VALUES = {
  m: orMissing(fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0)),
  onoff: orMissing(fc.boolean()),
  datetime: orMissing(
    fc.oneof(
      day,
      day.map((value) => `${value}+02:00`),
    ),
  ),
  text,
};
const column = (length, isFirst) =>
  fc
    .constantFrom(...Object.keys(VALUES))
    .chain((unit) =>
      fc
        .tuple(
          name,
          fc.array(isFirst && unit === "text" ? firstText : VALUES[unit], { minLength: length, maxLength: length }),
        )
        .map(([name, values]) => columnOf(name, unit, values)),
    );
const table = fc.tuple(fc.nat(4), fc.nat(4)).chain(([width, length]) =>
  fc.record({
    name: fc.constantFrom("t", "loads.C01", "Ærø"),
    destinations: fc.uniqueArray(fc.constantFrom("all", "north", "7"), { minLength: 1 }),
    transposed: fc.boolean(),
    columns: fc
      .tuple(...Array.from({ length: width }, (_, index) => column(length, index === 0)))
      .filter((columns) => new Set(columns.map(({ name }) => name)).size === width),
  }),
);
const block = fc.oneof(
  table.map((table) => tableCells(table, 1900)),
  fc.tuple(table, text).map(([table, remark]) => tableCells(table, 1900).map((row) => [...row, "", `see ${remark}`])),
  fc.tuple(firstText, text).map((cells) => [["***history"], cells]),
  fc.tuple(firstText, text).map((cells) => [cells]),
  text.map((about) => [["::t", about]]),
);
const document = fc
  .tuple(
    fc.array(
      text.map((value) => ["Author:", value]),
      { maxLength: 2 },
    ),
    fc.array(block, { minLength: 1, maxLength: 4 }),
  )
  .map(([metadata, blocks]) =>
    checkSheets([{ name: "S", typed: true, rows: [...metadata, ...blocks.flatMap((rows) => [[], ...rows])] }]),
  );

const cellsOf = (sheets) =>
  sheets
    .flatMap((sheet) => documentRows(sheet, 1900))
    .map((row) => Array.from(row, cellText).join("\0").replace(/\0+$/, ""));

test.each(Object.keys(FORMATS))(
  "random documents survive %s",
  async (format) => {
    let refusals = 0;
    await fc.assert(
      fc.asyncProperty(document, fc.constantFrom(";", ",", "\t", "|"), async (sheets, separator) => {
        const written = await writeSheets(sheets, format, { separator }).catch((error) => {
          if (format !== "csv" || !(error instanceof DataError)) throw error;
          refusals++;
        });
        if (!written) return;
        const { sheets: back, failures } = await load({ [`out${FORMATS[format].ending}`]: written.data });
        expect(failures).toEqual([]);
        expect(contents(back)).toEqual(contents(sheets));
        if (format === "csv" || format === "xlsx") expect(cellsOf(back)).toEqual(cellsOf(sheets));
      }),
      { seed: 20_310_305, numRuns: 300 },
    );
    // Only text with line breaks that look like rows is refused.
    expect(refusals).toBeLessThan(15);
  },
  30_000,
);
