import { addressOf, between, cellCount, type Area, type Position } from "../../model/address.js";
import { tableBlocks, type Sheet } from "../../model/blocks.js";
import { cellAt, filledCells } from "../../model/grid.js";
import type { Column } from "../../model/table.js";
import { nodesIn, readsCells, type FormulaNode } from "../../syntax/formula-tree.js";
import { pointsInto, referencesIn } from "../../syntax/references.js";
import { columnPartAt, columnPartsIn, type Home, type Resolver, type SheetRange } from "../resolver.js";
import { formulasOf, looseRunsOf } from "../runs.js";
import { uniformStretches } from "../stretches.js";
import { rewriteFormula } from "./rewrite-formula.js";
import { CannotFollow, isSameGain, UNCHANGED, type Gain } from "./versions.js";

export type Gains = ReadonlyMap<Column, Gain>;

/** Like formulas that a conversion touches: they stand in a converted column, or read one. */
export interface TouchedFormulas {
  readonly sheet: Sheet;
  readonly area: Area;
  /** Of the first cell. */
  readonly formula: string;
  /** The converted columns that have to do with it. */
  readonly columns: readonly Column[];
}

const DEEPEST_NAMES = 4;

export function touchedFormulas(resolver: Resolver, gains: Gains): TouchedFormulas[] {
  return resolver.sheets.flatMap((sheet) => {
    if (!sheet.grid.formulas?.size) return [];
    const inTables = tableBlocks(sheet).flatMap((block) => formulasOf(sheet.grid, block).flatMap(({ runs }) => runs));
    return [...inTables, ...looseRunsOf(sheet)].flatMap((run) =>
      uniformStretches(resolver, sheet, run).flatMap(({ from, to }) => {
        const { row, column, rows } = run.area;
        const at = (offset: number): Position =>
          rows > 1 ? { row: row + offset, column } : { row, column: column + offset };
        const [home, formula] = [{ sheet, cell: at(from) }, from === 0 ? run.formula : run.copyTo(at(from))];
        const own = columnPartAt(sheet, home.cell)?.column;
        const columns = [...new Set([own ?? [], columnsRead(resolver, formula, home, gains)].flat())].filter((each) =>
          gains.has(each),
        );
        return columns.length > 0 ? { sheet, area: between(at(from), at(to)), formula, columns } : [];
      }),
    );
  });
}

/** Every column that a formula may read, so all of them where that cannot be told. */
function columnsRead(resolver: Resolver, formula: string, home: Home, gains: Gains, depth = 0): Column[] {
  const inRange = (range: SheetRange): Column[] => columnPartsIn(range).map(({ column }) => column);
  const byAddress = referencesIn(formula).flatMap((reference) =>
    resolver.sheets.flatMap((sheet) =>
      pointsInto(reference, home.sheet.grid.name, sheet.grid.name) ? inRange({ sheet, area: reference.area }) : [],
    ),
  );
  const otherwise = (node: FormulaNode): Column[] => {
    const [first] = node.kind === "call" ? node.args : [];
    if (node.kind === "call" && node.name === "INDIRECT")
      return first?.kind === "text"
        ? columnsRead(resolver, `=${first.value}`, home, gains, depth + 1)
        : [...gains.keys()];
    if (node.kind === "call" && node.name === "OFFSET" && first) {
      const start = resolver.rangeOf(first, home);
      const tables = start ? tableBlocks(start.sheet) : [];
      return start ? tables.flatMap(({ table }) => table.columns) : [...gains.keys()];
    }
    const range = readsCells(node) && node.kind !== "cells" ? resolver.rangeOf(node, home) : undefined;
    const name = node.kind === "name" && !range ? resolver.definedName(node, home) : undefined;
    if (range) return inRange(range);
    return name ? columnsRead(resolver, name.formula, home, gains, depth + 1) : [];
  };
  const tree = depth < DEEPEST_NAMES ? resolver.treeOf(formula) : undefined;
  return [...byAddress, ...(tree ? nodesIn(tree).flatMap(otherwise) : [])];
}

/** The first cell's formula after the conversion. Throws `CannotFollow`. */
export function followFormula(resolver: Resolver, formula: string, home: Home, gains: Gains, wanted: Gain): string {
  return rewriteFormula(resolver, formula, home, (range) => gainIn(range, gains), wanted);
}

function gainIn(range: SheetRange, gains: Gains): Gain {
  const { sheet, area } = range;
  const parts = columnPartsIn(range).filter(({ column }) => column.type !== "text");
  const [gain = UNCHANGED, ...others] = parts.map(({ column }) => gains.get(column) ?? UNCHANGED);
  const inColumns = parts.reduce((sum, { rows }) => sum + rows, 0);
  const isLooseNumber = (cell: Position): boolean =>
    typeof cellAt(sheet.grid, cell) !== "string" && !columnPartAt(sheet, cell);
  const hasLooseNumber =
    !isSameGain(gain, UNCHANGED) && cellCount(area) > inColumns && filledCells(sheet.grid, area).some(isLooseNumber);
  if (hasLooseNumber || others.some((other) => !isSameGain(other, gain)))
    throw new CannotFollow(`takes ${addressOf(area)} as one, whose numbers are not all converted alike`);
  return gain;
}
