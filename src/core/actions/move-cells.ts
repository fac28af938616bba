import { siteName, sitesOf, type Site } from "../calculation/sites.js";
import { shiftArea } from "../edits/adjust.js";
import { contentAt } from "../edits/content.js";
import { cellEdit, isFormula, type Content, type Edit, type Shift } from "../edits/plan.js";
import { shifted } from "../edits/shifts.js";
import {
  addressOf,
  cellArea,
  cellCount,
  contains,
  intersection,
  keyOf,
  positionsIn,
  SHEET_COLUMNS,
  SHEET_ROWS,
  union,
  type Area,
  type Position,
} from "../model/address.js";
import { StarTableError } from "../model/errors.js";
import { cellAt, type Grid } from "../model/grid.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { atOnce, eachOf, type Pausable } from "../support/pausable.js";
import { pointsInto, redirect } from "../syntax/references.js";
import { count } from "../text/wording.js";

/** Cells that change places on one sheet. */
export interface Move {
  readonly sheet: string;
  readonly from: Area;
  /** Where each of those cells goes, as placed after the shifts. Outside `from` it must be an empty cell. */
  readonly to: (cell: Position) => Position;
  /** Room made first, below `from`. */
  readonly shifts?: readonly Shift[];
  /** The cells whose content stays, though their looks and whatever reads them from their own row go. */
  readonly isPinned?: (cell: Position) => boolean;
  /** The ranges that go on meaning the same place when read from outside the moved cells. */
  readonly keepsPlace?: (range: Area) => boolean;
}

/** A cell that nobody formats, for the workbook's default looks. */
export const UNTOUCHED: Position = { row: SHEET_ROWS - 1, column: SHEET_COLUMNS - 1 };
/** Each moved cell's looks are read from Excel one by one. */
const MOST_MOVED = 200_000;

/**
 * Moves cells as cutting and pasting would: formulas and looks go along, and every formula in the workbook that
 * refers to a moved cell follows it. Excel offers that to add-ins only from ExcelApi 1.11, and never transposed.
 */
export function moveEdits(workbook: Workbook, move: Move): Edit[] {
  return atOnce(moveEditsInSteps(workbook, move));
}

export function* moveEditsInSteps(workbook: Workbook, move: Move): Pausable<Edit[]> {
  const { sheet, from, to, shifts = [], isPinned } = move;
  if (cellCount(from) > MOST_MOVED)
    throw new StarTableError(
      `StarTable moves at most ${count(MOST_MOVED, "cell")} in a sheet, and this is ${count(cellCount(from), "cell")}. Use the command line on the saved file.`,
    );
  const { grid } = sheetNamed(workbook, sheet);
  const follow = follower(move);
  const rewritten = new Map<number, string>();
  const edits: Edit[] = [...shifts];
  for (const site of sitesOf(workbook)) {
    const formula =
      site.sheet === sheet && contains(from, site.cell) && isPinned?.(site.cell) ? undefined : follow(site);
    if (formula === undefined) continue;
    if (site.name !== undefined)
      throw refusal(site, "stands for cells that would move", "Delete the name first, or move the cells by hand");
    if (site.sheet === sheet && contains(from, site.cell)) rewritten.set(keyOf(site.cell), formula);
    else {
      const content = {
        kind: "formula" as const,
        formula,
        result: cellAt(sheetNamed(workbook, site.sheet).grid, site.cell),
      };
      edits.push(cellEdit(site.sheet, (site.sheet === sheet && shifted(site.cell, shifts)) || site.cell, { content }));
    }
  }

  const filled = new Set<number>();
  const cells = [...positionsIn(from)];
  yield* eachOf(cells, (cell) => {
    const [target, content, formula] = [to(cell), contentAt(grid, cell), rewritten.get(keyOf(cell))];
    filled.add(keyOf(target));
    if (isPinned?.(cell))
      edits.push(
        cellEdit(sheet, target, { content: pinnedContent(grid, target, content), looksOf: cell, isMoved: true }),
      );
    else if (keyOf(target) !== keyOf(cell) || formula)
      edits.push(
        cellEdit(sheet, target, {
          content: isFormula(content) && formula ? { ...content, formula } : content,
          looksOf: cell,
          isMoved: true,
        }),
      );
  });
  yield* eachOf(cells, (cell) => {
    if (!filled.has(keyOf(cell))) edits.push(cellEdit(sheet, cell, { content: "", looksOf: UNTOUCHED }));
  });
  return edits;
}

/** A pinned formula should come to what the arriving row had. Where it does not, the applier asks. */
function pinnedContent(grid: Grid, target: Position, arriving: Content): Content {
  const own = contentAt(grid, target);
  return isFormula(own) ? { ...own, result: isFormula(arriving) ? arriving.result : arriving } : own;
}

/** Gives a formula's text after the move, or undefined if Excel's own adjusting will do. */
function follower({ sheet, from, to, shifts = [], keepsPlace }: Move): (site: Site) => string | undefined {
  const images = new Map<string, Area | undefined>();
  const imageOf = (range: Area): Area | undefined => {
    const inside = intersection(range, from);
    if (!inside) return range;
    const box = [...positionsIn(inside)].map((cell) => cellArea(to(cell))).reduce(union);
    const isWithin = cellCount(intersection(box, range) ?? { ...box, rows: 0 }) === cellCount(box);
    if (cellCount(inside) < cellCount(range))
      return isWithin && cellCount(box) === cellCount(inside) ? range : undefined;
    if (cellCount(box) !== cellCount(range)) return undefined;
    return isWithin ? range : box;
  };

  return (site) => {
    let hasMoved = site.sheet === sheet && contains(from, site.cell) && shifts.length > 0;
    const formula = redirect(site.formula, (reference) => {
      if (!pointsInto(reference, site.sheet, sheet)) return reference.area;
      const isOfOneRow = cellCount(reference.area) === 1 && site.sheet === sheet && contains(from, site.cell);
      if (!isOfOneRow && intersection(reference.area, from) && keepsPlace?.(reference.area)) return reference.area;
      const address = addressOf(reference.area);
      if (!images.has(address)) images.set(address, imageOf(reference.area));
      const image = images.get(address);
      const stays = image !== undefined && addressOf(image) === address;
      if (!image || (!stays && (reference.sheets?.length ?? 1) > 1))
        throw refusal(
          site,
          `refers to ${address}, whose cells would no longer lie together`,
          "Change that formula first",
        );
      hasMoved ||= !stays;
      return stays ? (shiftArea(reference.area, shifts) ?? reference.area) : image;
    });
    return hasMoved ? formula : undefined;
  };
}

function refusal(site: Site, cause: string, cure: string): StarTableError {
  return new StarTableError(`Nothing was changed, because ${siteName(site)} ${cause}. ${cure}.`);
}
