import { calculationOf } from "../calculation/calculation.js";
import {
  followFormula,
  touchedFormulas,
  type Gains,
  type TouchedFormulas,
} from "../calculation/conversion/follow-formulas.js";
import { CannotFollow, UNCHANGED } from "../calculation/conversion/versions.js";
import { columnPartAt, type Resolver } from "../calculation/resolver.js";
import { positionsIn, type Area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { cellAt } from "../model/grid.js";
import type { Column } from "../model/table.js";
import type { Workbook } from "../model/workbook.js";
import type { Change } from "../operations/follow-expressions.js";
import { originalFormulas, withAddresses, withBlanks } from "../settings/original-formulas.js";
import { convertedFormula } from "./converted-cell.js";

/** Like formulas or expressions that must be spelt otherwise to give the same quantity. The texts are the first cell's. */
export interface Rewrite {
  readonly sheet: Sheet;
  readonly area: Area;
  readonly before: string;
  readonly after: string;
}

/** What keeps some columns from being converted. */
export interface Obstacle {
  /** A sentence that names the cell. */
  readonly reason: string;
  readonly place?: { readonly sheet: string; readonly area: Area };
  readonly columns: readonly Column[];
}

export interface FollowedFormulas {
  /** Of every formula that is touched, changed or not. */
  readonly rewrites: Rewrite[];
  readonly failures: (TouchedFormulas & { readonly why: string })[];
  /** What the workbook should remember from now on. */
  readonly originals: Map<string, string>;
}

/** Rewrites every formula that stands in a converted column or reads one. */
export function followFormulas(workbook: Workbook, changes: ReadonlyMap<Column, Change>): FollowedFormulas {
  const { resolver } = calculationOf(workbook);
  const moved = [...changes].filter(([, { linear }]) => !linear.isIdentity);
  const gains: Gains = new Map(moved.map(([column, { linear }]) => [column, linear]));
  const back: Gains = new Map(moved.map(([column, { linear }]) => [column, linear.inverse()]));
  const [known, originals] = [originalFormulas(workbook.stored), originalFormulas(workbook.stored)];
  const followed: FollowedFormulas = { rewrites: [], failures: [], originals };
  for (const touched of gains.size > 0 ? touchedFormulas(resolver, gains) : []) {
    const { sheet, area, formula: before, columns } = touched;
    const own = columnPartAt(sheet, area);
    const keyOf = (formula: string, isBack: boolean): string => {
      const units = columns.map((column) => [
        column.name,
        ...(isBack ? [changes.get(column)?.to, column.unit] : [column.unit, changes.get(column)?.to]),
      ]);
      return JSON.stringify([own?.block.table.name, own?.column.name, withBlanks(formula), ...units]);
    };
    try {
      const original = known.get(keyOf(before, false));
      originals.delete(keyOf(before, false));
      const after =
        original === undefined ? rewritten(resolver, touched, before, gains, changes) : withAddresses(original, before);
      followed.rewrites.push({ sheet, area, before, after });
      if (original === undefined && !leadsBack(resolver, touched, after, back))
        originals.set(keyOf(after, true), withBlanks(before));
    } catch (error) {
      if (!(error instanceof CannotFollow)) throw error;
      followed.failures.push({ ...touched, why: error.message });
    }
  }
  return followed;
}

function rewritten(
  resolver: Resolver,
  { sheet, area }: TouchedFormulas,
  formula: string,
  gains: Gains,
  changes: ReadonlyMap<Column, Change>,
): string {
  const [home, own] = [{ sheet, cell: area }, columnPartAt(sheet, area)?.column];
  const linear = own && gains.has(own) ? changes.get(own)?.linear : undefined;
  const plain = followFormula(resolver, formula, home, gains, linear ?? UNCHANGED);
  // A factor round a look-up or a link would turn the "-" that it hands on into an error.
  const handsOnText =
    [...positionsIn(area)].some((cell) => typeof cellAt(sheet.grid, cell) === "string") && !/^=IF/i.test(formula);
  if (!handsOnText || plain === formula || !linear) return plain;
  return convertedFormula(followFormula(resolver, formula, home, gains, UNCHANGED), linear, true);
}

function leadsBack(resolver: Resolver, { sheet, area, formula }: TouchedFormulas, after: string, back: Gains): boolean {
  const own = columnPartAt(sheet, area)?.column;
  try {
    return followFormula(resolver, after, { sheet, cell: area }, back, (own && back.get(own)) ?? UNCHANGED) === formula;
  } catch (error) {
    if (error instanceof CannotFollow) return false;
    throw error;
  }
}
