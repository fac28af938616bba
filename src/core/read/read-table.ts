import type { TableBlock } from "../model/blocks.js";
import { Findings, type Finding } from "../model/findings.js";
import type { Grid } from "../model/grid.js";
import {
  hasDoubtfulNumber,
  plainNumbers,
  surveyDateOrder,
  type OrderSurvey,
  type PlainNumbers,
} from "./conventions.js";
import { readColumn } from "./read-column.js";
import { readHeader, type Header } from "./read-header.js";
import type { Conventions, ValueFault } from "./read-value.js";
import type { TableSpan } from "./split-blocks.js";

/** What a table shows by itself of how its sheet writes numbers and dates. */
export interface TableSurvey {
  readonly header: Header;
  readonly hasDoubtfulNumber: boolean;
  /** By column, for those of dates. */
  readonly orders: readonly (OrderSurvey | undefined)[];
}

export interface TableReading {
  readonly survey: TableSurvey;
  readonly block: TableBlock;
  readonly faults: readonly Finding<ValueFault>[];
}

/** The first look at a table. `plain` is for `readTable`, which uses it up. */
export function surveyTable(
  grid: Grid,
  span: TableSpan,
  isOrderGiven: boolean,
): { survey: TableSurvey; plain: PlainNumbers } {
  const header = readHeader(grid, span);
  const plain = plainNumbers(grid, header);
  const orders = header.headings.map(({ unit }, column) =>
    unit === "datetime" && !isOrderGiven ? surveyDateOrder(grid, header, column) : undefined,
  );
  return { survey: { header, hasDoubtfulNumber: hasDoubtfulNumber(grid, header, plain), orders }, plain };
}

/** Past `room` faults, it lists only the first of each rule in a column, and counts the rest. */
export function readTable(
  grid: Grid,
  survey: TableSurvey,
  conventions: Conventions,
  room: number,
  plain = plainNumbers(grid, survey.header),
): TableReading {
  const { header, orders } = survey;
  const { kind, row, rows, broken } = header;
  const { name, transposed, destinations } = header.table;
  const faults = new Findings<ValueFault>(room);
  const columns = orders.map((own, column) =>
    readColumn(grid, header, column, plain[column], own?.dateOrder ? { ...conventions, ...own } : conventions, faults),
  );
  const table = { name, transposed, destinations, columns, origin: { file: grid.file, sheet: grid.name, row } };
  return { survey, block: { kind, row, rows, broken, table }, faults: faults.finish() };
}
