import { between, cellCount, lastCell, type Area, type Position } from "../../model/address.js";
import { type Sheet } from "../../model/blocks.js";
import { cellAt } from "../../model/grid.js";
import { rowCount } from "../../model/table.js";
import { replaceSpans } from "../../syntax/formula-parser.js";
import { ALL_FIXED, addressLike } from "../../syntax/references.js";
import type { PerSheet } from "../calculation.js";
import { perTable } from "../inference/per-table.js";
import { columnPartAt, type ColumnPart, type Resolver, type SheetRange } from "../resolver.js";
import { formulasOf, type ColumnRun } from "../runs.js";
import { isSameColumn, movingEnds, partsOfOneTable, rangeWhenCopied, readsOf, type Read } from "../reads.js";

/** A filled formula in which a reference without `$` leaves what it read in the first cell. */
export interface Drift {
  readonly run: ColumnRun;
  /** All of the run but its first cell. */
  readonly area: Area;
  /** What the first cell reads, and what the second does in its place. */
  readonly meant: SheetRange;
  readonly next: SheetRange;
  /** The first cell's formula with the `$` signs put in. */
  readonly anchored: string;
}

export const driftsOn: PerSheet<readonly Drift[]> = perTable(({ resolver }, sheet, block) =>
  formulasOf(sheet.grid, block).flatMap(({ runs }) =>
    runs.flatMap((run) => (run.rows > 1 ? (driftIn(resolver, sheet, run) ?? []) : [])),
  ),
);

function driftIn(resolver: Resolver, sheet: Sheet, run: ColumnRun): Drift | undefined {
  const { area, formula } = run;
  const own = columnPartAt(sheet, area);
  if (!own) return undefined;
  const isAcross = own.block.table.transposed;
  const second = isAcross ? { row: area.row, column: area.column + 1 } : { row: area.row + 1, column: area.column };
  const reads = readsOf(resolver, formula, sheet, area);
  const isBareLink = resolver.treeOf(formula)?.kind === "cells";
  const drifting = reads.filter(
    (read) => movingEnds(read.reference, isAcross) > 0 && slidesOff(read, { own, run, second, isBareLink }),
  );
  const [first] = drifting;
  if (!first) return undefined;
  const anchors = drifting.flatMap(({ reference }) =>
    reference ? { ...reference, text: addressLike({ ...reference, fixed: ALL_FIXED }, reference.area) } : [],
  );
  return {
    run,
    area: between(second, lastCell(area)),
    meant: first.range,
    next: rangeWhenCopied(first, area, second),
    anchored: replaceSpans(formula, anchors),
  };
}

interface Fill {
  /** The run's first cell. */
  readonly own: ColumnPart;
  readonly run: ColumnRun;
  readonly second: Position;
  /** The formula is the reference and no more. */
  readonly isBareLink: boolean;
}

function slidesOff(read: Read, { own, run, second, isBareLink }: Fill): boolean {
  const [next, last] = [rangeWhenCopied(read, run.area, second), rangeWhenCopied(read, run.area, lastCell(run.area))];
  const [start] = partsOfOneTable(read.range);
  const isOneCell = cellCount(read.range.area) === 1;
  if (!start)
    return isOneCell && typeof valueIn(read.range) === "number" && valueIn(next) === "" && valueIn(last) === "";

  const length = rowCount(start.block.table);
  const isOwnTable = start.block === own.block;
  if (!isOneCell) {
    if (start.rows < length || length < 2) return false;
    // With one end fixed it is a running range, if it runs alongside.
    return movingEnds(read.reference, own.block.table.transposed) === 2 || length !== rowCount(own.block.table);
  }
  if (isOwnTable) return false;
  const [then] = partsOfOneTable(next);
  const [end] = partsOfOneTable(last);
  if (start.block.table.transposed !== own.block.table.transposed && then?.block === start.block) {
    // Parameters of one unit may well be listed, or combined, one after the other.
    const isList = end?.block === start.block && [then, end].every(({ column }) => column.unit === start.column.unit);
    return !(isList && (isBareLink || run.rows > 2));
  }
  if (!isSameColumn(then, start)) return true;
  // Alongside a table of its own length, the last row may look one ahead.
  const beyond = start.row + run.rows - length;
  return beyond > 1 || (beyond === 1 && start.row > run.row + 1);
}

const valueIn = ({ sheet, area }: SheetRange) => cellAt(sheet.grid, area);
