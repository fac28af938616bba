import { PARAMETERS_TABLE } from "../calculation/parameters.js";
import { unitsOf } from "../calculation/sheet-policy.js";
import { placeName, siteName, sitesOf, type Site } from "../calculation/sites.js";
import { cellEdit, type CellEdit, type Content, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, intersection, type Position } from "../model/address.js";
import { dataTables, tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, cellText, formatAt, formulaAt, isBlank } from "../model/grid.js";
import { cellOf, columnArea, UNIT } from "../model/layout.js";
import { columnAt, isExpression, type Column } from "../model/table.js";
import { findColumn, sheetNamed, type ColumnRef, type Workbook } from "../model/workbook.js";
import { linksTables, refuseFor } from "../operations/convert-sheets.js";
import { columnConversion, refuseExpressions, valuePlace } from "../operations/convert-table.js";
import { unknownNameFinder, withChanges, type Change } from "../operations/follow-expressions.js";
import { isMissingMarker } from "../read/read-value.js";
import { homeUnitEdits } from "../settings/home-units.js";
import { mapPairs } from "../support/map-pairs.js";
import { eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { pointsInto, referencesIn, usesName } from "../syntax/references.js";
import { locatedTables } from "../templates/lines.js";
import { freeName, symbolFrom } from "../text/names.js";
import { count, list, quote } from "../text/wording.js";
import type { Units } from "../units/units.js";
import { widthFor } from "../write/widths.js";
import { chainedEdits } from "./chain.js";
import { convertedFormula, formatAfter } from "./converted-cell.js";
import { planAddColumns } from "./edit-columns.js";

export interface Conversion {
  readonly ref: ColumnRef;
  /** The column's unit as the user saw it. */
  readonly unit: string;
  /** What that unit means, if it is ambiguous. */
  readonly meaning?: string;
  readonly to: string;
}

/** Converting in place would change what formulas come to. A converted column beside the original would not. */
export class FormulaTrap extends StarTableError {}

interface ColumnConversion extends Change {
  readonly sheet: Sheet;
  readonly block: TableBlock;
  readonly index: number;
  readonly column: Column;
}

/** An expression that must be spelt otherwise to give the same quantity. */
export interface Rewrite {
  readonly sheet: Sheet;
  readonly cell: Position;
  readonly before: string;
  readonly after: string;
}

const describe = ({ 0: first, length }: readonly Conversion[]): string =>
  first && length === 1 ? `${quote(first.ref.column)} to ${first.to}` : count(length, "column");

/**
 * The unit cell, the values, their formats and their choices change together. Expressions follow for a caller that has
 * shown the user their `rewritesFor`; for any other they are a reason to refuse.
 */
export function* planConvertInPlace(
  workbook: Workbook,
  conversions: readonly Conversion[],
  { withExpressions = false } = {},
): Pausable<Plan> {
  const units = unitsOf(workbook.sheets);
  const all: ColumnConversion[] = [];
  for (const conversion of conversions) {
    all.push(work(workbook, conversion, units));
    yield;
  }
  if (!withExpressions) for (const converting of all) refuseOwnExpressions(converting);
  const rewrites = rewritesOf(workbook, all, units);
  refuseTraps(workbook, all, rewrites, withExpressions);
  const edits = yield* flatMapOf(all, function* (converting): Pausable<Edit[]> {
    const { sheet, block, index, column, to, linear, values } = converting;
    const { grid } = sheet;
    const rewrite = (cellGrid: typeof grid, cell: Position, result: number): CellEdit[] => {
      const formula = formulaAt(cellGrid, cell);
      const isExpressionCell = isExpression(cellText(cellAt(cellGrid, cell)));
      if (linear.isIdentity || isExpressionCell || (!formula && Number.isNaN(result))) return [];
      const content: Content = formula
        ? {
            kind: "formula",
            formula: convertedFormula(formula, linear, Number.isNaN(result)),
            result: Number.isNaN(result) ? cellAt(cellGrid, cell) : result,
          }
        : result;
      return [cellEdit(cellGrid.name, cell, { content, numberFormat: formatAfter(formatAt(cellGrid, cell), linear) })];
    };
    const cells: CellEdit[] = [];
    yield* eachOf(values, (value, row) => cells.push(...rewrite(grid, cellOf(block, index, row), value)));
    const choices = sheet.appliedSpecs?.get(block)?.own?.columns.get(column.name)?.choices ?? [];
    return [
      cellEdit(grid.name, cellOf(block, index, UNIT), { content: to }),
      ...cells,
      ...choices.flatMap(({ grid, row, value }) => rewrite(grid, { row, column: 1 }, linear.apply(Number(value)))),
      ...widthEdits(converting, cells),
    ];
  });
  const homes = homeUnitEdits(
    workbook.stored,
    all.map(({ block, column, from, to }) => ({ table: block.table, column, from, to })),
  );
  const hasChoices = all.some(
    ({ sheet, block, column }) => sheet.appliedSpecs?.get(block)?.own?.columns.get(column.name)?.choices.length,
  );
  return {
    label: `convert ${describe(conversions)}`,
    edits: [
      ...edits,
      ...rewrites.map(({ sheet, cell, after }) => cellEdit(sheet.grid.name, cell, { content: after })),
      ...homes,
    ],
    newResults: "never",
    note: hasChoices ? "Update the drop-downs, if the column has them." : undefined,
  };
}

/** Typed values are converted once. Beside a formula goes a formula, which follows it. */
export function planAddConverted(workbook: Workbook, conversions: readonly Conversion[]): Plan {
  const units = unitsOf(workbook.sheets);

  const planners = conversions.map((conversion) => (present: Workbook): Plan => {
    const before = findColumn(workbook, conversion.ref);
    // Columns added to a transposed table move the tables below it.
    const moved = tableBlocks(sheetNamed(present, conversion.ref.sheet))[
      tableBlocks(before.sheet).indexOf(before.block)
    ];
    const ref = { ...conversion.ref, row: (moved ?? before.block).row };
    const {
      sheet: { grid },
      block,
      index,
      column,
      to,
      linear,
      values,
    } = work(present, { ...conversion, ref }, units);
    if (!linear.isIdentity) refuseExpressions(block.table, index);
    const contents = Array.from(values, (value, row): Content => {
      const [source, result] = [cellOf(block, index, row), Number.isNaN(value) ? "-" : value];
      const address = addressOf(source);
      return formulaAt(grid, source)
        ? { kind: "formula", formula: `=IF(ISNUMBER(${address}),${address}${linear.formulaTail()},"-")`, result }
        : result;
    });
    const name = freeName(
      `${column.name}_${symbolFrom(to.replace("%", "percent").replaceAll("/", " per ")) || "plain"}`,
      block.table.columns.map((other) => other.name),
    );
    return planAddColumns(present, ref, index + 1, [{ name, unit: to, values: contents }]);
  });
  return {
    label: `add ${describe(conversions).replace(" to ", " in ")}, converted`,
    edits: chainedEdits(workbook, planners),
  };
}

function work(workbook: Workbook, { ref, unit, meaning, to }: Conversion, units: Units): ColumnConversion {
  const found = findColumn(workbook, ref);
  const {
    sheet: { grid },
    block,
    index,
    column,
  } = found;
  if (column.unit !== unit)
    throw new StarTableError(
      `The unit of ${quote(column.name)} changed in the meantime, so nothing was written. Look again first.`,
    );
  const { linear, values } = columnConversion(block.table, index, to, units, meaning);
  // Left as they are, such cells would stand under a unit that they were not typed for.
  const unread = values.findIndex((_, row) => {
    const cell = cellAt(grid, cellOf(block, index, row));
    return (
      typeof cell !== "number" &&
      !(typeof cell === "object" && cell.kind === "percent" && unit !== "%") &&
      !isBlank(cell) &&
      !isMissingMarker(cell) &&
      !column.expressions.has(row)
    );
  });
  if (unread >= 0)
    throw new StarTableError(
      `${valuePlace(block.table, index, unread)} is not a plain number, so ${quote(column.name)} was not converted. Fix it on the Problems tab first.`,
    );
  return { ...found, from: meaning ?? unit, to, linear, values };
}

function refuseOwnExpressions({ block, index, linear }: ColumnConversion): void {
  if (!linear.isIdentity) refuseExpressions(block.table, index);
}

/** The expressions that converting in place would rewrite. Throws if it cannot keep them, or a column's links, whole. */
export function rewritesFor(workbook: Workbook, conversions: readonly Conversion[]): Rewrite[] {
  const units = unitsOf(workbook.sheets);
  const calculating = conversions.filter(({ ref }) => {
    const { sheet, block, column } = findColumn(workbook, ref);
    return (
      ref.name === PARAMETERS_TABLE ||
      column.expressions.size > 0 ||
      linksTables(sheet.appliedSpecs?.get(block), column)
    );
  });
  return rewritesOf(
    workbook,
    calculating.map((conversion) => work(workbook, conversion, units)),
    units,
  );
}

function rewritesOf({ sheets }: Workbook, all: readonly ColumnConversion[], units: Units): Rewrite[] {
  const [located, sources] = [locatedTables(sheets), dataTables(sheets)];
  const unknownName = unknownNameFinder(sources);
  for (const { sheet, block, index, column, linear } of all)
    if (!linear.isIdentity)
      refuseFor(block.table, column, sheet.appliedSpecs?.get(block), unknownName(block.table, index));
  const changes = new Map(all.map((converting) => [converting.column, converting]));
  const tables = withChanges(
    located.map(({ block }) => block.table),
    changes,
    sources,
    units,
  );
  return mapPairs(located, tables, ({ sheet, block }, changed) =>
    block.table.columns.flatMap(({ expressions }, index) =>
      [...expressions].flatMap(([row, before]) => {
        const after = columnAt(changed, index).expressions.get(row);
        return after === undefined || after === before ? [] : { sheet, cell: cellOf(block, index, row), before, after };
      }),
    ),
  ).flat();
}

function refuseTraps(
  workbook: Workbook,
  all: readonly ColumnConversion[],
  rewrites: readonly Rewrite[],
  withExpressions: boolean,
): void {
  const changing = all.map(({ sheet, block, index, linear }) => ({
    sheet: sheet.grid.name,
    area: linear.isIdentity ? undefined : columnArea(block, index, UNIT),
  }));
  const readsThem = ({ formula, sheet: home }: Site): boolean =>
    referencesIn(formula).some((reference) =>
      changing.some(
        ({ sheet, area }) => area && pointsInto(reference, home, sheet) && intersection(reference.area, area),
      ),
    );
  const sites = sitesOf(workbook);
  const names = sites.flatMap((site) => (site.name !== undefined && readsThem(site) ? site.name : []));
  const readers = sites
    .filter(
      (site) => site.name === undefined && (readsThem(site) || names.some((name) => usesName(site.formula, name))),
    )
    .map((site) => siteName(site));
  const unitFormulas = all.flatMap(({ sheet: { grid }, block, index }) =>
    formulaAt(grid, cellOf(block, index, UNIT)) ? placeName(grid.name, cellOf(block, index, UNIT)) : [],
  );
  // An expression that a formula makes cannot be rewritten.
  const stuck = rewrites.filter(({ sheet, cell }) => !withExpressions || formulaAt(sheet.grid, cell));
  const affected = [...readers, ...stuck.map(({ sheet, cell }) => placeName(sheet.grid.name, cell))];
  if (affected.length > 0)
    throw new FormulaTrap(
      `Nothing was converted: ${list(affected)} ${affected.length > 1 ? "calculate" : "calculates"} with these values, and would be converted twice or get another result.`,
    );
  if (unitFormulas.length > 0)
    throw new FormulaTrap(`Nothing was converted: the unit in ${list(unitFormulas)} is a formula.`);
}

/** Excel shows ##### for a formatted number that does not fit, and rounds any other. */
function widthEdits({ sheet, block }: ColumnConversion, cells: readonly CellEdit[]): Edit[] {
  const widths = new Map<number, number>();
  for (const { column, content, numberFormat } of block.table.transposed ? cells.slice(0, 200) : cells)
    if (typeof content === "number")
      widths.set(
        column,
        Math.max(widths.get(column) ?? 0, widthFor(content, numberFormat === "General" ? undefined : numberFormat)),
      );
  return [...widths].map(([column, points]) => ({
    kind: "width",
    sheet: sheet.grid.name,
    column,
    points,
    orWider: true,
  }));
}
