// A StarTable has its rows to itself, so a found table with neighbours first moves below the sheet's last row. That is
// worked out on a copy of the workbook, in which every table can then be taken where it stands.
import { sitesOf } from "../../calculation/sites.js";
import { adjustedFormula } from "../../edits/adjust.js";
import { contentAt } from "../../edits/content.js";
import { bySheet, cellEdit, editsOf, isFormula, type CellEdit, type NameEdit, type Shift } from "../../edits/plan.js";
import { shifted } from "../../edits/shifts.js";
import { simulateSheet } from "../../edits/simulate.js";
import {
  area,
  cellArea,
  contains,
  intersection,
  positionsIn,
  union,
  type Area,
  type Position,
} from "../../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { cellAt, filledCells, formulaAt, heightOf } from "../../model/grid.js";
import { cellOf, tableArea, UNIT } from "../../model/layout.js";
import { sheetNamed, type Workbook } from "../../model/workbook.js";
import { WIDEST_GAP } from "../../read/cut-off.js";
import type { Located } from "../../templates/lines.js";
import { pointsInto, redirect, referencesIn } from "../../syntax/references.js";
import { UNTOUCHED } from "../move-cells.js";

export interface Spread {
  /** As it would be with the tables moved. Its problems are not to be relied on. */
  readonly workbook: Workbook;
  /** Where a table then stands. */
  readonly blockFor: (block: TableBlock) => TableBlock;
  readonly vacated: readonly { readonly sheet: string; readonly area: Area }[];
  /** The edits that move them, as placed after some shifts of that copy. */
  readonly editsAfter: (shifts: readonly Shift[]) => (CellEdit | NameEdit)[];
}

interface Leap {
  readonly sheet: string;
  readonly from: Area;
  /** How far down it goes. It ends in column A. */
  readonly down: number;
}

const landed = <Place extends Position>(place: Place, { from, down }: Leap): Place => ({
  ...place,
  row: place.row + down,
  column: place.column - from.column,
});

/** All that goes along with a table: its header, the units after a list, and a row of totals. */
export function movedArea(sheet: Sheet, block: TableBlock): Area {
  const own = union(tableArea(block), cellArea(cellOf(block, 0, UNIT)));
  const below = area(own.row + own.rows, own.column, 1, own.columns);
  const hasTotals =
    !block.table.transposed &&
    filledCells(sheet.grid, below).some((cell) => formulaAt(sheet.grid, cell)) &&
    !tableBlocks(sheet).some((other) => intersection(tableArea(other), below));
  return hasTotals ? union(own, below) : own;
}

export function spread(workbook: Workbook, tables: readonly Located[]): Spread {
  const ends = new Map<Sheet, number>();
  const leaps = new Map(
    tables.map(({ sheet, block }): [TableBlock, Leap] => {
      const from = movedArea(sheet, block);
      const top = (ends.get(sheet) ?? heightOf(sheet.grid)) + WIDEST_GAP + 1;
      ends.set(sheet, top + from.rows);
      return [block, { sheet: sheet.grid.name, from, down: top - from.row }];
    }),
  );
  const edits = leaps.size > 0 ? leapEdits(workbook, [...leaps.values()]) : [];
  const blocks = new Map([...leaps].map(([block, leap]) => [block, landedBlock(block, leap)]));
  const blockFor = (block: TableBlock): TableBlock => blocks.get(block) ?? block;
  const cells = bySheet(editsOf(edits, "cell"));
  const renamed = editsOf(edits, "name");
  return {
    workbook: {
      ...workbook,
      names: workbook.names.map(
        (old) => renamed.find(({ name, scope }) => name === old.name && scope === old.scope) ?? old,
      ),
      sheets: workbook.sheets.map((sheet) => ({
        ...sheet,
        grid: simulateSheet(sheet.grid, cells.get(sheet.grid.name) ?? []),
        blocks: sheet.blocks.map((block) => (block.kind === "table" ? blockFor(block) : block)),
      })),
    },
    blockFor,
    vacated: [...leaps.values()].map(({ sheet, from }) => ({ sheet, area: from })),
    editsAfter: (shifts) => edits.flatMap((edit) => afterShifts(edit, shifts) ?? []),
  };
}

/** As cutting and pasting would: looks go along, and formulas and names follow. */
function leapEdits(workbook: Workbook, leaps: readonly Leap[]): (CellEdit | NameEdit)[] {
  const followed = (formula: string, home: string | undefined): string =>
    redirect(formula, (reference) => {
      const leap = leaps.find(
        ({ sheet, from }) => pointsInto(reference, home, sheet) && contains(from, reference.area),
      );
      return leap ? landed(reference.area, leap) : reference.area;
    });
  const moves = leaps.flatMap((leap) =>
    [...positionsIn(leap.from)].flatMap((cell) => {
      const own = contentAt(sheetNamed(workbook, leap.sheet).grid, cell);
      const content = isFormula(own) ? { ...own, formula: followed(own.formula, leap.sheet) } : own;
      return [
        cellEdit(leap.sheet, landed(cell, leap), { content, looksOf: cell, isMoved: true }),
        cellEdit(leap.sheet, cell, { content: "", looksOf: UNTOUCHED }),
      ];
    }),
  );
  const readers = sitesOf(workbook).flatMap((site): (CellEdit | NameEdit)[] => {
    const formula = followed(site.formula, site.sheet);
    if (formula === site.formula) return [];
    if (site.name !== undefined) {
      const { sheet = "" } =
        leaps.find((leap) => referencesIn(formula).some((each) => pointsInto(each, undefined, leap.sheet))) ?? {};
      return [{ ...site, kind: "name", sheet, before: site.formula, formula }];
    }
    if (leaps.some(({ sheet, from }) => sheet === site.sheet && contains(from, site.cell))) return [];
    const result = cellAt(sheetNamed(workbook, site.sheet).grid, site.cell);
    return [cellEdit(site.sheet, site.cell, { content: { kind: "formula", formula, result } })];
  });
  return [...moves, ...readers];
}

function landedBlock(block: TableBlock, leap: Leap): TableBlock {
  const { found, table } = block;
  if (!found) return block;
  const across = table.transposed ? -leap.from.column : leap.down;
  return {
    ...block,
    row: block.row + leap.down,
    found: {
      ...found,
      area: landed(found.area, leap),
      firstValue: landed(found.firstValue, leap),
      nameLine: found.nameLine + across,
      unitLine: found.unitLine + across,
    },
  };
}

function afterShifts(edit: CellEdit | NameEdit, shifts: readonly Shift[]): CellEdit | NameEdit | undefined {
  if (edit.kind === "name") return { ...edit, formula: adjustedFormula(edit.formula, undefined, shifts) };
  const { sheet, content } = edit;
  const cell = shifted(
    edit,
    shifts.filter((shift) => shift.sheet === sheet),
  );
  const adjusted = isFormula(content)
    ? { ...content, formula: adjustedFormula(content.formula, sheet, shifts) }
    : content;
  return cell && { ...edit, ...cell, content: adjusted };
}
