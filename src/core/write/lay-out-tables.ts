import type { ReadOptions, TableBlock } from "../model/blocks.js";
import { Findings, roomIn } from "../model/findings.js";
import type { Cell, Grid, Row } from "../model/grid.js";
import { columnAt, valuesOf, type Column, type Table, type Value } from "../model/table.js";
import { hasDoubtfulNumber, plainNumbers, surveyDateOrder, surveyDecimals } from "../read/conventions.js";
import { readColumn } from "../read/read-column.js";
import { isBroken, readUnit, type Header } from "../read/read-header.js";
import type { SheetReading } from "../read/read-sheet.js";
import type { ValueFault } from "../read/read-value.js";
import { mapPairs } from "../support/map-pairs.js";
import { layTable, type TableHead } from "./table-cells.js";

/** A table whose values are yet to be held to their units. Short columns are filled up with missing values. */
export interface LooseTable extends TableHead {
  readonly columns: readonly (Pick<Column, "name" | "unit" | "homeUnit"> & { readonly values: readonly Value[] })[];
}

/**
 * Tables that came from no grid, read like any others. They are laid out one below the other so that
 * problems have cells, but the blocks hold them whole even where a grid could not, as with empty text in column A.
 */
export function readTables(tables: readonly Table[], name: string, file?: string): SheetReading {
  const loose = tables.map((table) => ({
    ...table,
    columns: table.columns.map((column) => ({ ...column, values: valuesOf(column) })),
  }));
  return readLooseTables(loose, { name, file });
}

export function readLooseTables(
  tables: readonly LooseTable[],
  place: Pick<Grid, "name" | "file">,
  options: ReadOptions = {},
): SheetReading {
  const rows: Row[] = [];
  const grid: Grid = { ...place, typed: true, rows };
  const faults = new Findings<ValueFault>(roomIn(grid));
  const headers = tables.map((table): Header => {
    if (rows.length > 0) rows.push([]);
    const row = rows.length;
    const valueRows = table.columns.reduce((longest, { values }) => Math.max(longest, values.length), 0);
    const blanks = table.columns.map(({ unit }): Cell => (unit.toLowerCase() === "text" ? "" : "-"));
    const lines = layTable(table, valueRows, (column, row) => table.columns[column]!.values[row] ?? blanks[column]!);
    for (const line of lines) rows.push(line);
    const head = { name: table.name, destinations: [...new Set(table.destinations)], transposed: table.transposed };
    const headings = table.columns.map(({ name, unit }) => ({ name, unit: readUnit(unit) }));
    return {
      kind: "table",
      row,
      rows: lines.length,
      table: head,
      valueRows,
      headings,
      broken: isBroken(head, headings),
    };
  });

  const plain = new Map(headers.map((header) => [header, plainNumbers(grid, header)]));
  const isDoubtful =
    !options.decimal && [...plain].some(([header, numbers]) => hasDoubtfulNumber(grid, header, numbers));
  const decimals = isDoubtful ? surveyDecimals(grid, headers) : { decimal: options.decimal };
  const blocks = mapPairs(headers, tables, (header, table): TableBlock => {
    const { kind, row, rows, broken } = header;
    const columns = header.headings.map(({ unit }, column) => {
      const order = unit === "datetime" && !options.dateOrder ? surveyDateOrder(grid, header, column) : options;
      const conventions = { ...order, ...decimals, typed: true };
      const read = readColumn(grid, header, column, plain.get(header)![column], conventions, faults);
      const { values, homeUnit } = columnAt(table, column);
      // A cell cannot tell missing text from empty text.
      const whole = read.type === "text" ? { ...read, values: withMissing(read.values, values) } : read;
      return homeUnit === undefined ? whole : { ...whole, homeUnit };
    });
    const origin = { file: grid.file, sheet: grid.name, row };
    return { kind, row, rows, broken, table: { ...header.table, columns, origin } };
  });
  return { sheet: { grid, blocks, problems: [] }, visible: grid, faults: faults.finish(), isLaidOut: true };
}

function withMissing(texts: readonly (string | null)[], given: readonly Value[]): (string | null)[] {
  return texts.map((text, row) => ((given[row] ?? null) === null ? null : text));
}
