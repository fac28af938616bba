import {
  between,
  cellCount,
  contains,
  positionOfKey,
  SHEET_COLUMNS,
  type Area,
  type Position,
} from "../model/address.js";
import { blockAt, tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { FilledFormulas } from "../model/filled-formulas.js";
import { formulaAt, SPILLED, type Grid } from "../model/grid.js";
import { cellOf, tableArea, valuesArea } from "../model/layout.js";
import { rowCount } from "../model/table.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { groupBy } from "../support/group-by.js";
import { tokensOf, type Token } from "../syntax/formula-parser.js";
import { callsAny, formulaCopier, referenceOf, type Reference } from "../syntax/references.js";

/** Neighbouring cells with like formulas: one formula, filled down or across. */
export interface Run {
  readonly area: Area;
  /** The text in its first cell. */
  readonly formula: string;
  /** The same for like formulas wherever they stand, as their R1C1 form is. */
  readonly likeness: string;
  /** It reads no cell, as `=2*2.1`, and so is as good as typed. */
  readonly isTyped: boolean;
  /** Its text when copied to a cell. */
  readonly copyTo: (cell: Position) => string;
}

/** A run in a table's column. `row` and `rows` count the table's values. */
export interface ColumnRun extends Run {
  readonly row: number;
  readonly rows: number;
}

export interface ColumnFormulas {
  readonly runs: readonly ColumnRun[];
  /** The first run of the formula that most of the column has, if there is one. */
  readonly ruling?: ColumnRun;
}

const NO_FORMULAS: ColumnFormulas = { runs: [] };
const READING_TOKENS = new Set(["range", "range_beam", "range_named", "structured"]);
const READING_FUNCTIONS = ["INDIRECT", "ROW", "COLUMN"];
const known = new WeakMap<TableBlock, readonly ColumnFormulas[]>();

/** The formulas of each column of a table. */
export function formulasOf(grid: Grid, block: TableBlock): readonly ColumnFormulas[] {
  let columns = known.get(block);
  if (!columns) known.set(block, (columns = block.table.columns.map((_, index) => columnFormulas(grid, block, index))));
  return columns;
}

function columnFormulas(grid: Grid, block: TableBlock, index: number): ColumnFormulas {
  if (!grid.formulas?.size) return NO_FORMULAS;
  if (!block.table.transposed && !columnsWith(grid.formulas).has(cellOf(block, index, 0).column)) return NO_FORMULAS;
  const runs = runsAlong(grid, rowCount(block.table), (row) => cellOf(block, index, row));
  if (runs.length === 0) return NO_FORMULAS;

  const cellsIn = (alike: readonly ColumnRun[]): number => alike.reduce((sum, { rows }) => sum + rows, 0);
  const kinds = groupBy(
    runs.filter(({ isTyped }) => !isTyped),
    ({ likeness }) => likeness,
  );
  const commonest = [...kinds.values()].reduce<ColumnRun[]>(
    (best, alike) => (cellsIn(alike) > cellsIn(best) ? alike : best),
    [],
  );
  let typed = 0;
  const values = cellsIn(runs) < rowCount(block.table) ? block.table.columns[index]?.values : undefined;
  values?.forEach((value, row) => {
    if (value !== null && value !== "" && !Number.isNaN(value) && !formulaAt(grid, cellOf(block, index, row))) typed++;
  });
  return { runs, ruling: 2 * cellsIn(commonest) > cellsIn(runs) + typed ? commonest[0] : undefined };
}

const knownColumns = new WeakMap<object, ReadonlySet<number>>();

/** The sheet's columns that have a formula anywhere, which spares a search of the others. */
function columnsWith(formulas: ReadonlyMap<number, string>): ReadonlySet<number> {
  return getOrInsert(knownColumns, formulas, () => {
    const columns = new Set<number>();
    for (const key of formulas.keys()) columns.add(key % SHEET_COLUMNS);
    return columns;
  });
}

/** The runs in a line of cells. Only a run's first formula is parsed: the others are compared with its copies. */
function runsAlong(grid: Grid, length: number, cellAt: (index: number) => Position): ColumnRun[] {
  const runs: ColumnRun[] = [];
  for (let row = 0; row < length; row++) {
    const first = cellAt(row);
    const formula = formulaAt(grid, first);
    if (formula === undefined || formula === SPILLED) continue;
    const copyTo = formulaCopier(formula, first);
    // What a file says was filled down need not be compared.
    const fill = grid.formulas instanceof FilledFormulas ? grid.formulas.fillAt(first) : undefined;
    const isDownwards = cellAt(row + 1).column === first.column;
    let rows = fill && isDownwards ? Math.min(fill.row + fill.rows - first.row, length - row) : 1;
    while (row + rows < length && formulaAt(grid, cellAt(row + rows)) === copyTo(cellAt(row + rows))) rows++;
    runs.push({
      area: between(first, cellAt(row + rows - 1)),
      formula,
      copyTo,
      row,
      rows,
      ...describe(formula, first),
    });
    row += rows - 1;
  }
  return runs;
}

function tableRunsOf(sheet: Sheet): Run[] {
  const blocks = sheet.grid.formulas?.size ? tableBlocks(sheet) : [];
  return blocks.flatMap((block) => formulasOf(sheet.grid, block).flatMap(({ runs }) => runs));
}

function areAllFormulas(runs: readonly Run[], { formulas }: Grid): boolean {
  return runs.reduce((sum, { area }) => sum + cellCount(area), 0) === (formulas?.size ?? 0);
}

/** Every formula of a sheet, in runs. Undefined if one spills or stands in a table's header, as those are in none. */
export function allRunsOf(sheet: Sheet): Run[] | undefined {
  const runs = [...tableRunsOf(sheet), ...looseRunsOf(sheet)];
  return areAllFormulas(runs, sheet.grid) ? runs : undefined;
}

/** By blocks, since one grid has other loose cells once its ordinary tables are found. */
const knownLoose = new WeakMap<Sheet["blocks"], readonly Run[]>();

/** The runs outside every table, each filled down. */
export function looseRunsOf(sheet: Sheet): readonly Run[] {
  const { grid } = sheet;
  let runs = knownLoose.get(sheet.blocks);
  if (runs) return runs;
  const cells: Position[] = [];
  for (const key of grid.formulas && !areAllFormulas(tableRunsOf(sheet), grid) ? grid.formulas.keys() : []) {
    const cell = positionOfKey(key);
    const block = blockAt(sheet, cell.row, cell.column);
    if (block?.kind !== "table" || !contains(block.found ? valuesArea(block) : tableArea(block), cell))
      cells.push(cell);
  }
  runs = runsAmong(grid, cells);
  knownLoose.set(sheet.blocks, runs);
  return runs;
}

/** Every formula of a grid that is not spilled, in runs down its columns, whatever its tables are. */
export function runsDown(grid: Grid): Run[] {
  return runsAmong(grid, Array.from(grid.formulas?.keys() ?? [], positionOfKey));
}

function runsAmong(grid: Grid, cells: Position[]): Run[] {
  return coverColumns(cells).flatMap(({ row, column, rows }) =>
    runsAlong(grid, rows, (index) => ({ row: row + index, column })),
  );
}

/** Cells as unbroken stretches of one sheet column. */
function coverColumns(cells: Position[]): Area[] {
  const stretches: { row: number; column: number; rows: number; columns: 1 }[] = [];
  for (const { row, column } of cells.sort((a, b) => a.column - b.column || a.row - b.row)) {
    const last = stretches.at(-1);
    if (last?.column === column && last.row + last.rows === row) last.rows++;
    else stretches.push({ row, column, rows: 1, columns: 1 });
  }
  return stretches;
}

/** Equal for two cells' formulas if one is a copy of the other, spaces and letter case aside. */
export function likenessOf(formula: string, cell: Position): string {
  return describe(formula, cell).likeness;
}

function describe(formula: string, cell: Position): Pick<Run, "likeness" | "isTyped"> {
  const tokens = tokensOf(formula);
  const parts = tokens.flatMap((token) => {
    const reference = referenceOf(token);
    return reference ? relativeForm(reference, cell) : (plainSpelling(token) ?? []);
  });
  return {
    likeness: parts.join(" "),
    isTyped: !tokens.some(({ type }) => READING_TOKENS.has(type)) && !callsAny(formula, READING_FUNCTIONS),
  };
}

/** One spelling for tokens that mean the same, and none for white space. */
export function plainSpelling({ type, text }: Token): string | undefined {
  if (type === "whitespace" || type === "newline") return undefined;
  if (type === "number") return String(Number(text));
  return type === "string" ? text : text.toUpperCase();
}

function relativeForm({ workbook, sheets, area, fixed }: Reference, cell: Position): string {
  const edge = (at: number, isFixed: boolean, from: number): string => (isFixed ? `$${at}` : String(at - from));
  return [
    workbook,
    sheets?.join(":").toUpperCase(),
    edge(area.row, fixed.top, cell.row),
    edge(area.column, fixed.left, cell.column),
    edge(area.row + area.rows - 1, fixed.bottom, cell.row),
    edge(area.column + area.columns - 1, fixed.right, cell.column),
  ].join("|");
}
