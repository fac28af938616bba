import { unitsOf } from "../calculation/sheet-policy.js";
import { placeName } from "../calculation/sites.js";
import { cellEdit, isFormula, type CellEdit, type Content, type Edit, type Plan } from "../edits/plan.js";
import { cellArea, keyOf, positionsIn, type Position } from "../model/address.js";
import { dataTables } from "../model/blocks.js";
import { limitsWithoutUnit } from "../model/constraint.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, cellText, formatAt, formulaAt, SPILLED, type Grid } from "../model/grid.js";
import { cellOf, columnArea, UNIT } from "../model/layout.js";
import { columnAt, isExpression, type Column } from "../model/table.js";
import { findColumn, type Workbook } from "../model/workbook.js";
import { refuseFor } from "../operations/convert-sheets.js";
import { unknownNameFinder, withChanges } from "../operations/follow-expressions.js";
import { homeUnitEdits } from "../settings/home-units.js";
import { originalFormulaEdits } from "../settings/original-formulas.js";
import { mapPairs } from "../support/map-pairs.js";
import { asStage, eachOf, flatMapOf, type Pausable } from "../support/pausable.js";
import { formulaCopier } from "../syntax/references.js";
import { locatedTables } from "../templates/lines.js";
import { count } from "../text/wording.js";
import type { Units } from "../units/units.js";
import { widthFor } from "../write/widths.js";
import { describeConversions, workOut, type ColumnConversion, type Conversion } from "./column-conversion.js";
import { followFormulas, type Obstacle, type Rewrite } from "./convert-formulas.js";
import { convertedFormula, formatAfter } from "./converted-cell.js";
import { isGuarded } from "./guards.js";

/** All that converting in place would do, and what is in its way. */
export interface ConversionOutlook {
  readonly columns: readonly ColumnConversion[];
  /** Every formula that is touched, changed or not. */
  readonly formulas: readonly Rewrite[];
  readonly expressions: readonly Rewrite[];
  readonly obstacles: readonly Obstacle[];
  readonly originals: ReadonlyMap<string, string>;
}

export function* lookAhead(workbook: Workbook, conversions: readonly Conversion[]): Pausable<ConversionOutlook> {
  const units = unitsOf(workbook.sheets);
  const unknownName = unknownNameFinder(dataTables(workbook.sheets));
  const columns: ColumnConversion[] = [];
  const obstacles: Obstacle[] = [];
  const shareAt = (column: number): number => (0.8 * column) / conversions.length;
  for (const [nth, conversion] of conversions.entries()) {
    const { sheet, block, index, column } = findColumn(workbook, conversion.ref);
    try {
      const converting = yield* asStage(workOut(workbook, conversion, units), shareAt(nth), shareAt(nth + 1));
      if (!converting.linear.isIdentity)
        refuseFor(block.table, column, sheet.appliedSpecs?.get(block), unknownName(block.table, index));
      refuseUnwritable(converting);
      columns.push(converting);
    } catch (error) {
      if (!(error instanceof StarTableError)) throw error;
      obstacles.push({
        reason: error.message,
        place: { sheet: sheet.grid.name, area: cellArea(cellOf(block, index, UNIT)) },
        columns: [column],
      });
    }
    yield;
  }
  const changes = new Map(columns.map((converting) => [converting.column, converting]));
  const { rewrites: formulas, failures, originals } = followFormulas(workbook, changes);
  for (const { sheet, area, why, columns } of failures)
    obstacles.push({
      reason: `${placeName(sheet.grid.name, area)} ${why}.`,
      place: { sheet: sheet.grid.name, area },
      columns,
    });
  const expressions = expressionRewrites(workbook, changes, units);
  for (const { sheet, area } of expressions.filter(({ sheet, area }) => formulaAt(sheet.grid, area)))
    obstacles.push({
      reason: `${placeName(sheet.grid.name, area)} has a formula that makes an expression, which cannot be rewritten.`,
      place: { sheet: sheet.grid.name, area },
      columns: [...changes.keys()],
    });
  return { columns, formulas, expressions, obstacles, originals };
}

/** Units change, and no quantity anywhere in the workbook: values, formats, choices, formulas and expressions follow. */
export function* planConvertInPlace(workbook: Workbook, conversions: readonly Conversion[]): Pausable<Plan> {
  const { columns, formulas, expressions, obstacles, originals } = yield* lookAhead(workbook, conversions);
  const [obstacle, ...more] = obstacles;
  if (obstacle)
    throw new StarTableError(
      `Nothing was converted. ${obstacle.reason}${more.length > 0 ? ` ${count(more.length, "more thing is", "more things are")} in the way.` : ""}`,
    );

  const rewritten = new Map<Grid, Map<number, string>>();
  const ofReaders = formulas.flatMap(({ sheet: { grid }, area, before, after }) => {
    if (before === after) return [];
    const [copyTo, texts] = [formulaCopier(after, area), rewritten.get(grid) ?? new Map<number, string>()];
    rewritten.set(grid, texts);
    return [...positionsIn(area)].map((cell) => {
      texts.set(keyOf(cell), copyTo(cell));
      return cellEdit(grid.name, cell, {
        content: { kind: "formula", formula: copyTo(cell), result: cellAt(grid, cell) },
      });
    });
  });
  const ofColumns = yield* flatMapOf(columns, (converting) =>
    columnEdits(converting, rewritten.get(converting.sheet.grid)),
  );
  const homes = homeUnitEdits(
    workbook.stored,
    columns.map(({ block, column, from, to }) => ({ table: block.table, column, from, to })),
  );
  return {
    label: `convert ${describeConversions(conversions)}`,
    edits: [
      // Where both write a cell, the column's edit comes last, with the converted result.
      ...ofReaders,
      ...ofColumns,
      ...expressions.map(({ sheet, area, after }) => cellEdit(sheet.grid.name, area, { content: after })),
      ...homes,
      ...originalFormulaEdits(workbook.stored, originals),
    ],
    newResults: "never",
    note: columns.some((converting) => choicesOf(converting).length > 0 || constraintsOf(converting).some(isGuarded))
      ? "Update the drop-downs, if the column has them."
      : undefined,
  };
}

function ownSpecOf({ sheet, block, column }: ColumnConversion) {
  return sheet.appliedSpecs?.get(block)?.own?.columns.get(column.name);
}

const constraintsOf = (converting: ColumnConversion) => ownSpecOf(converting)?.constraints ?? [];
const choicesOf = (converting: ColumnConversion) => ownSpecOf(converting)?.choices ?? [];

function* columnEdits(
  converting: ColumnConversion,
  rewritten: ReadonlyMap<number, string> | undefined,
): Pausable<Edit[]> {
  const { sheet, block, index, to, linear, values } = converting;
  const convert = (grid: Grid, cell: Position, value: number, formula: string | undefined): CellEdit[] => {
    const old = cellAt(grid, cell);
    if (linear.isIdentity || isExpression(cellText(old)) || (!formula && Number.isNaN(value))) return [];
    const content: Content = formula ? { kind: "formula", formula, result: Number.isNaN(value) ? old : value } : value;
    return [cellEdit(grid.name, cell, { content, numberFormat: formatAfter(formatAt(grid, cell), linear) })];
  };
  const cells: CellEdit[] = [];
  yield* eachOf(values, (value, row) => {
    const cell = cellOf(block, index, row);
    cells.push(...convert(sheet.grid, cell, value, rewritten?.get(keyOf(cell)) ?? formulaAt(sheet.grid, cell)));
  });
  const choices = choicesOf(converting).flatMap(({ grid, row, value }) => {
    const cell = { row, column: 1 };
    const formula = (grid === sheet.grid ? rewritten?.get(keyOf(cell)) : undefined) ?? formulaAt(grid, cell);
    return convert(grid, cell, linear.apply(Number(value)), formula && convertedFormula(formula, linear, false));
  });
  return [
    cellEdit(sheet.grid.name, cellOf(block, index, UNIT), { content: to }),
    ...cells,
    ...choices,
    ...(ownSpecOf(converting)?.accepted ?? []).flatMap(({ grid, row, value }) =>
      typeof value === "number" ? cellEdit(grid.name, { row, column: 3 }, { content: linear.apply(value) }) : [],
    ),
    ...limitsWithoutUnit(constraintsOf(converting)).map(({ grid, row }) =>
      cellEdit(grid.name, { row, column: 2 }, { content: converting.from }),
    ),
    ...widthEdits(converting, cells),
  ];
}

function refuseUnwritable({ sheet: { grid }, block, index, column, linear }: ColumnConversion): void {
  const unit = cellOf(block, index, UNIT);
  if (formulaAt(grid, unit))
    throw new StarTableError(`The unit in ${placeName(grid.name, unit)} is a formula. Type it instead.`);
  const canSpill = !linear.isIdentity && column.values.length > 0 && grid.formulas?.size;
  const spilled = canSpill
    ? [...positionsIn(columnArea(block, index, 0))].find((cell) => formulaAt(grid, cell) === SPILLED)
    : undefined;
  if (spilled)
    throw new StarTableError(
      `${placeName(grid.name, spilled)} is filled by an array formula, which StarTable does not rewrite.`,
    );
}

function expressionRewrites(
  { sheets }: Workbook,
  changes: ReadonlyMap<Column, ColumnConversion>,
  units: Units,
): Rewrite[] {
  const located = locatedTables(sheets);
  const tables = withChanges(
    located.map(({ block }) => block.table),
    changes,
    dataTables(sheets),
    units,
  );
  return mapPairs(located, tables, ({ sheet, block }, changed) =>
    block.table.columns.flatMap(({ expressions }, index) =>
      [...expressions].flatMap(([row, before]) => {
        const after = columnAt(changed, index).expressions.get(row);
        return after === undefined || after === before
          ? []
          : { sheet, area: cellArea(cellOf(block, index, row)), before, after };
      }),
    ),
  ).flat();
}

/** Excel shows ##### for a formatted number that does not fit, and rounds any other. */
function widthEdits({ sheet, block }: ColumnConversion, cells: readonly CellEdit[]): Edit[] {
  const shown = (content: Content | undefined) => (isFormula(content) ? content.result : content);
  const widths = new Map<number, number>();
  for (const { column, content, numberFormat } of block.table.transposed ? cells.slice(0, 200) : cells)
    if (typeof shown(content) === "number")
      widths.set(
        column,
        Math.max(
          widths.get(column) ?? 0,
          widthFor(Number(shown(content)), numberFormat === "General" ? undefined : numberFormat),
        ),
      );
  return [...widths].map(([column, points]) => ({
    kind: "width",
    sheet: sheet.grid.name,
    column,
    points,
    orWider: true,
  }));
}
