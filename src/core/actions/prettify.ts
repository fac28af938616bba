import { PLAIN, styleChange, type Looks, type Need, type SheetLooks, type Style } from "../edits/looks.js";
import { cellEdit, isFormula, type Edit, type Plan } from "../edits/plan.js";
import {
  area,
  contains,
  keyOf,
  positionOfKey,
  SHEET_COLUMNS,
  SHEET_ROWS,
  wholeRows,
  type Area,
} from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { coverCells } from "../model/cover.js";
import { widthOf } from "../model/grid.js";
import { tableArea } from "../model/layout.js";
import { findTable, sheetNamed, type TableRef, type Workbook } from "../model/workbook.js";
import { readSheetInSteps } from "../read/read-sheet.js";
import { readSetting, settingEdits } from "../settings/setting.js";
import { THEME } from "../settings/workbook-settings.js";
import { atOnce, type Pausable } from "../support/pausable.js";
import { quote } from "../text/wording.js";
import { roleCells } from "../write/roles.js";
import { THEMES, type RolePaint, type Theme, type ThemeName } from "../write/themes.js";
import { fittedWidths } from "../write/widths.js";
import type { Lines } from "./place-rows.js";

/** A table, a sheet, or with neither the whole workbook. */
export type Scope = { readonly table: TableRef } | { readonly sheet?: string };

const OUR_PAINTS: readonly RolePaint[] = Object.values(THEMES).flatMap((theme): RolePaint[] => Object.values(theme));
/** Up to this many cells, all are searched for paint that has lost its reason. Beyond, the start of each row tells. */
const SEARCHED_WHOLE = 10_000;
const ROWS_PAST_THE_END = 20;
const SEARCH_STEP = 16;

/** Without a theme, the workbook's own is used. */
export function* planPrettify(workbook: Workbook, looks: Looks, scope: Scope, themeName?: ThemeName): Pausable<Plan> {
  const present = readSetting(workbook.stored, THEME).value;
  const theme: Theme = THEMES[themeName ?? present];
  const setting = themeName && themeName !== present ? settingEdits(workbook.stored, THEME, themeName) : [];
  const { what, parts } = partsOf(workbook, scope);
  const plans: { edits: Edit[]; needs: Need[] }[] = [];
  for (const { sheet, within, columns } of parts)
    plans.push(yield* prettifySheet(sheet, within, columns, theme, looks.of(sheet.grid.name)));
  return {
    label: `prettify ${what}`,
    edits: [...plans.flatMap(({ edits }) => edits), ...setting],
    needs: plans.flatMap(({ needs }) => needs),
  };
}

function partsOf(
  workbook: Workbook,
  scope: Scope,
): { what: string; parts: { sheet: Sheet; within: Area; columns: number }[] } {
  if ("table" in scope) {
    const { sheet, block } = findTable(workbook, scope.table);
    return {
      what: `table ${quote(block.table.name)}`,
      parts: [{ sheet, within: wholeRows(block.row, block.rows), columns: tableArea(block).columns }],
    };
  }
  // A sheet of plain calculations is all comment to us, and none of our business.
  const sheets = scope.sheet === undefined ? workbook.sheets.filter(hasBlocks) : [sheetNamed(workbook, scope.sheet)];
  return {
    what: scope.sheet === undefined ? "the workbook" : `sheet ${quote(scope.sheet)}`,
    parts: sheets.map((sheet) => ({ sheet, within: wholeRows(0, SHEET_ROWS), columns: SHEET_COLUMNS })),
  };
}

function hasBlocks({ blocks }: Sheet): boolean {
  return blocks.some(({ kind }) => kind !== "comment" && kind !== "metadata");
}

function* prettifySheet(
  sheet: Sheet,
  within: Area,
  columns: number,
  theme: Theme,
  looks: SheetLooks,
): Pausable<{ edits: Edit[]; needs: Need[] }> {
  const { grid } = sheet;
  const blocks = hasBlocks(sheet) ? sheet.blocks.filter(({ row }) => contains(within, { row, column: 0 })) : [];
  const roles = blocks.flatMap((block) => roleCells(grid, block));
  const edits: Edit[] = roles.flatMap(({ role, ...cell }) => {
    const now = looks.styleAt(cell);
    if (role !== "comment" || !now || !styleChange(now, { ...PLAIN, fill: now.fill }))
      return cellEdit(grid.name, cell, { style: theme[role] });
    // A comment that its author has styled stays so.
    const ours = ourPaint(now);
    return ours
      ? cellEdit(grid.name, cell, { style: { ...theme.comment, ...("fill" in ours && { fill: null }) } })
      : [];
  });

  yield;
  const wanted = new Set(roles.map(keyOf));
  const ends = roles.flatMap(({ row, column, role }) =>
    role === "comment" || column + 1 === SHEET_COLUMNS || wanted.has(keyOf({ row, column: column + 1 }))
      ? []
      : { row, column: column + 1 },
  );
  const searched = [...searchAreas(sheet, within), ...coverCells([...roles, ...ends])];
  for (const [key, style] of looks.styles) {
    const ours = wanted.has(key) ? undefined : ourPaint(style);
    if (!ours) continue;
    const cell = positionOfKey(key);
    edits.push(cellEdit(grid.name, cell, { style: "fill" in ours ? PLAIN : { ...PLAIN, fill: style.fill } }));
    // Stale paint runs along its row.
    if (!looks.styles.has(key + 1))
      searched.push(area(cell.row, cell.column, 1, Math.min(SEARCH_STEP, SHEET_COLUMNS - cell.column)));
  }

  for (const [column, points] of yield* fittedWidths(grid, hasBlocks(sheet) ? sheet.blocks : []))
    if (column < columns) edits.push({ kind: "width", sheet: grid.name, column, points });
  return { edits, needs: searched.map((area) => ({ kind: "paint", sheet: grid.name, area })) };
}

function searchAreas({ grid, blocks }: Sheet, within: Area): Area[] {
  // A stray cell far below is no reason to search the rows above it.
  const last = blocks.findLast(({ kind }) => kind !== "comment");
  const end = Math.min(within.row + within.rows, (last ? last.row + last.rows : 0) + ROWS_PAST_THE_END);
  const [rows, width] = [end - within.row, widthOf(grid) + 1];
  return [area(within.row, 0, rows, rows * width <= SEARCHED_WHOLE ? Math.max(width, 2) : 2)];
}

function ourPaint(style: Style): RolePaint | undefined {
  return style.color === PLAIN.color ? undefined : OUR_PAINTS.find((paint) => !styleChange(style, paint));
}

/** The paint and widths for lines that are about to be written at a row. No column gets narrower. */
export function prettyEdits(workbook: Workbook, sheet: string, top: number, lines: Lines): Edit[] {
  return atOnce(prettyEditsInSteps(workbook, sheet, top, lines));
}

export function* prettyEditsInSteps({ stored }: Workbook, sheet: string, top: number, lines: Lines): Pausable<Edit[]> {
  const theme: Theme = THEMES[readSetting(stored, THEME).value];
  const rows = lines.map((line) => line?.map((content) => (isFormula(content) ? (content.result ?? 0) : content)));
  const { grid, blocks } = (yield* readSheetInSteps({ name: sheet, typed: true, rows })).sheet;
  const paint = blocks
    .flatMap((block) => roleCells(grid, block))
    .map(({ row, column, role }) => cellEdit(sheet, { row: top + row, column }, { style: theme[role] }));
  return [
    ...paint,
    ...[...(yield* fittedWidths(grid, blocks))].map(([column, points]): Edit => ({
      kind: "width",
      sheet,
      column,
      points,
      orWider: true,
    })),
  ];
}
