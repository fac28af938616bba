import type { Position } from "../model/address.js";
import type { Block, ReadOptions, Sheet } from "../model/blocks.js";
import type { ChangeTest } from "../model/changed-rows.js";
import { roomIn, type Finding } from "../model/findings.js";
import type { Grid } from "../model/grid.js";
import { atOnce, type Pausable } from "../support/pausable.js";
import { agreedOrder, surveyDecimals, type DecimalSurvey, type PlainNumbers } from "./conventions.js";
import { withoutHiddenValues } from "./merges.js";
import { readTable, surveyTable, type TableReading, type TableSurvey } from "./read-table.js";
import type { Conventions, ValueFault } from "./read-value.js";
import { splitBlocks, type SplitBlock, type TableSpan } from "./split-blocks.js";

/** What the reader makes of a grid, for the rules to judge. */
export interface SheetReading {
  /** It has no problems yet. */
  readonly sheet: Sheet;
  /** Its grid as a person sees it, without what merges hide. */
  readonly visible: Grid;
  readonly faults: readonly Finding<ValueFault>[];
  /** The first cell that shows a decimal comma. */
  readonly firstComma?: Position;
  /** Its tables came from no grid, as those of a JSON file, and were laid out in one. */
  readonly isLaidOut?: boolean;
  /** By their first row, for a later reading to keep those that have not changed. */
  readonly tables?: ReadonlyMap<number, TableReading>;
}

/** A reading of the same sheet with the same options, and what has changed since. */
export interface Earlier {
  readonly reading: SheetReading;
  readonly hasChanged: ChangeTest;
}

interface SurveyedTable {
  readonly kind: "table";
  readonly survey: TableSurvey;
  readonly plain?: PlainNumbers;
  readonly unchanged?: TableReading;
}

/**
 * Reads one grid into blocks. It never stops at a faulty value, but past `room` of them it lists only the first of each
 * rule in a column, and counts the rest.
 */
export function readSheet(grid: Grid, options: ReadOptions = {}, room?: number): SheetReading {
  return atOnce(readSheetInSteps(grid, options, room));
}

export function* readSheetInSteps(
  whole: Grid,
  options: ReadOptions = {},
  room = roomIn(whole),
  earlier?: Earlier,
): Pausable<SheetReading> {
  const grid = withoutHiddenValues(whole);
  const parts: (Exclude<SplitBlock, TableSpan> | SurveyedTable)[] = [];
  for (const block of splitBlocks(grid, (row) => unchangedAt(row, earlier)?.block)) {
    if (block.kind !== "table") {
      parts.push(block);
      continue;
    }
    const unchanged = unchangedAt(block.row, earlier);
    if (!unchanged) yield;
    const surveyed = unchanged
      ? { survey: unchanged.survey, unchanged }
      : surveyTable(grid, block, Boolean(options.dateOrder));
    parts.push({ kind: "table", ...surveyed });
  }

  const surveys = parts.flatMap((part) => (part.kind === "table" ? part.survey : []));
  const { firstComma, ...decimals } = decimalsOf(grid, surveys, options);
  const dateOrder =
    options.dateOrder ?? agreedOrder(surveys.flatMap(({ orders }) => orders.flatMap((order) => order ?? [])));
  const conventions: Conventions = { typed: grid.typed, ...decimals, dateOrder };
  const decimal = decimals.mixedDecimals ? "both" : decimals.decimal;
  // Where both marks are in use, the commoner one may have changed.
  const isAsBefore =
    decimal !== "both" && earlier?.reading.sheet.decimal === decimal && earlier?.reading.sheet.dateOrder === dateOrder;

  const blocks: Block[] = [];
  const tables = new Map<number, TableReading>();
  const faults: Finding<ValueFault>[] = [];
  for (const part of parts) {
    if (part.kind !== "table") {
      blocks.push(part);
      continue;
    }
    const kept = isAsBefore ? part.unchanged : undefined;
    if (!kept) yield;
    const table = kept ?? readTable(grid, part.survey, conventions, room - faults.length, part.plain);
    blocks.push(table.block);
    tables.set(table.block.row, table);
    for (const fault of table.faults) faults.push(fault);
  }
  return {
    sheet: { grid: whole, blocks, problems: [], decimal, dateOrder },
    visible: grid,
    faults,
    firstComma,
    tables,
  };
}

/** The row below a table counts too, as it is what ends it. */
function unchangedAt(row: number, earlier: Earlier | undefined): TableReading | undefined {
  const table = earlier?.reading.tables?.get(row);
  return table && !earlier?.hasChanged(row, row + table.block.rows + 1) ? table : undefined;
}

function decimalsOf(grid: Grid, surveys: readonly TableSurvey[], { decimal }: ReadOptions): DecimalSurvey {
  if (decimal) return { decimal };
  const headers = surveys.map(({ header }) => header);
  return surveys.some(({ hasDoubtfulNumber }) => hasDoubtfulNumber) ? surveyDecimals(grid, headers) : {};
}
