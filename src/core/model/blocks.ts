import { contains } from "./address.js";
import type { CalculatedColumn } from "./coverage.js";
import type { Cell, Grid, Row } from "./grid.js";
import type { Problem } from "./problem.js";
import { declaredKey, type AppliedSpecs } from "./spec.js";
import type { Span, TableBlock } from "./table-block.js";
import type { Table } from "./table.js";

export type { TableBlock };

export interface DirectiveBlock extends Span {
  readonly kind: "directive";
  readonly name: string;
  /** The rows below the marker. */
  readonly cells: readonly Row[];
}

export interface MetadataLine extends Span {
  readonly kind: "metadata";
  readonly key: string;
  readonly value: Cell;
}

export interface TemplateLine extends Span {
  readonly kind: "template";
  /** `file` is the withdrawn `:::`. */
  readonly level: "column" | "table" | "file";
  /** What follows the colons, such as `grade.choice`. */
  readonly subject: string;
  /** The cells from B on. */
  readonly cells: Row;
}

/** A run of rows outside every other block, none of them empty. */
export interface CommentBlock extends Span {
  readonly kind: "comment";
}

export type Block = TableBlock | DirectiveBlock | MetadataLine | TemplateLine | CommentBlock;

export type DecimalMark = "." | ",";
export type DateOrder = "dmy" | "mdy";

/** Settles what a sheet's own cells may leave open. */
export interface ReadOptions {
  readonly decimal?: DecimalMark;
  readonly dateOrder?: DateOrder;
}

/** A grid, read: its blocks from the top down, and its problems in the order of their cells. */
export interface Sheet {
  readonly grid: Grid;
  readonly blocks: readonly Block[];
  readonly problems: readonly Problem[];
  /** Some of its blocks are found tables, which may stand side by side. */
  readonly hasFoundTables?: boolean;
  /** The decimal mark that was given or that the text cells show; `both` when they disagree. */
  readonly decimal?: DecimalMark | "both";
  /** The order of day and month that was given or that the date columns agree on. */
  readonly dateOrder?: DateOrder;
  /** What template lines and patterns say of its tables, once it is checked together with the other sheets. */
  readonly appliedSpecs?: ReadonlyMap<TableBlock, AppliedSpecs>;
  /** What became of the unit of each calculated column, once it is checked together with the other sheets. */
  readonly calculatedColumns?: readonly CalculatedColumn[];
}

export function tableBlocks(sheet: Sheet): TableBlock[] {
  return sheet.blocks.filter((block) => block.kind === "table");
}

/** The tables that are data, and not patterns. */
export function dataBlocks(sheet: Sheet): TableBlock[] {
  return tableBlocks(sheet).filter((block) => !sheet.appliedSpecs?.get(block)?.own?.isTemplate);
}

/** `column` tells found tables apart. Every other block has its rows to itself. */
export function blockAt(sheet: Sheet, row: number, column?: number): Block | undefined {
  if (sheet.hasFoundTables)
    return sheet.blocks.find((block) =>
      block.kind === "table" && block.found && column !== undefined
        ? contains(block.found.area, { row, column })
        : row >= block.row && row < block.row + block.rows,
    );
  let [low, high] = [0, sheet.blocks.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    const block = sheet.blocks[middle]!;
    if (row < block.row) high = middle - 1;
    else if (row >= block.row + block.rows) low = middle + 1;
    else return block;
  }
  return undefined;
}

/** The tables fit for export: those that are no pattern and have no error in their header. */
export function dataTables(sheets: readonly Sheet[]): Table[] {
  return sheets.flatMap(dataBlocks).flatMap(({ table, broken }) => (broken ? [] : table));
}

/** Finds the key that the template lines give one of these sheets' tables, or a copy of one. */
export function keyFinder(sheets: readonly Sheet[]): (table: Table) => readonly string[] | undefined {
  const keys = new Map(
    sheets.flatMap((sheet) =>
      tableBlocks(sheet).map((block) => [block.table.origin, declaredKey(sheet.appliedSpecs?.get(block))]),
    ),
  );
  return ({ origin }) => origin && keys.get(origin);
}
