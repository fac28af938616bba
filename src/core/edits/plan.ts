import type { Area, Position } from "../model/address.js";
import type { DefinedName } from "../model/definitions.js";
import type { Cell } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { groupBy } from "../support/group-by.js";
import type { Pausable } from "../support/pausable.js";
import type { Looks, Need, Style, Validation } from "./looks.js";

export interface Formula {
  readonly kind: "formula";
  readonly formula: string;
  /** What it must come to, if that is known. */
  readonly result?: Cell;
}

/** What goes into a cell. A string is always text, whatever it looks like; `""` empties the cell. */
export type Content = Cell | Formula;

/** Puts in or takes out cells. Whole rows move what is below them; any other area moves what is to its right. */
export interface Shift {
  readonly kind: "insert" | "delete";
  readonly sheet: string;
  readonly area: Area;
  /** Inserted cells keep the looks Excel gives them from their neighbours, instead of starting plain. */
  readonly inherits?: boolean;
}

export interface CellEdit extends Position {
  readonly kind: "cell";
  readonly sheet: string;
  readonly content?: Content;
  /** Without one the cell keeps its own, unless that would misrepresent the content. */
  readonly numberFormat?: string;
  readonly style?: Style;
  /** The cell, as placed before any shift, whose number format, style and validation this one takes. */
  readonly looksOf?: Position;
  /** The cell at `looksOf` moves here, so its note or threaded comment belongs here too. */
  readonly isMoved?: boolean;
  /** The content is new and not moved, so a borrowed number format gives way if it would misrepresent it. */
  readonly fitsFormat?: boolean;
}

export interface WidthEdit {
  readonly kind: "width";
  readonly sheet: string;
  readonly column: number;
  readonly points: number;
  /** A column that is wider already stays so. */
  readonly orWider?: boolean;
}

export interface ValidationEdit {
  readonly kind: "validation";
  readonly sheet: string;
  readonly area: Area;
  readonly validation: Validation | null;
}

/** Merges an area, or takes one merge apart. No plan has both this and a shift on one sheet. */
export interface MergeEdit {
  readonly kind: "merge" | "unmerge";
  readonly sheet: string;
  readonly area: Area;
  /** The covered cells hold something, which a plain merge would discard. */
  readonly hidesContent?: boolean;
}

export interface Hop {
  readonly from: Position;
  readonly to: Position;
}

/** Makes notes and threaded comments change places, and nothing else. Every cell that is left is also arrived at. */
export interface CarryEdit {
  readonly kind: "carry";
  readonly sheet: string;
  readonly hops: readonly Hop[];
  /** It takes effect, and is placed, before all other edits instead of after them. */
  readonly isFirst: boolean;
  /** There is none to carry. It is kept for those that may be written before an Undo. */
  readonly isIdle?: boolean;
}

/** A note or a threaded comment, as far as it can be written again. A note has one post. */
export interface Annotation {
  readonly kind: "note" | "comment";
  readonly posts: readonly { readonly author: string; readonly text: string }[];
  readonly isResolved?: boolean;
}

/** `annotate` writes one. `forfeit` records, as placed before any shift, one that goes with its deleted cell. */
export interface AnnotationEdit {
  readonly kind: "annotate" | "forfeit";
  readonly sheet: string;
  readonly cell: Position;
  readonly annotation: Annotation;
}

/** Points a defined name at other cells. */
export interface NameEdit extends DefinedName {
  readonly kind: "name";
  /** The sheet that it points into. */
  readonly sheet: string;
  /** Its formula before any shift. */
  readonly before: string;
}

export interface SheetEdit {
  readonly kind: "addSheet" | "removeSheet";
  readonly sheet: string;
  readonly hidden?: boolean;
}

export interface SettingEdit {
  readonly kind: "setting";
  readonly key: string;
  readonly value: string | null;
}

/**
 * Edits take effect by kind: sheets are added, then the shifts are made in their order, then all the rest,
 * with cells unmerged before they are written and merged after.
 * So each shift is placed as the shifts before it left the sheet, and everything else as they all did.
 */
export type Edit =
  | Shift
  | CellEdit
  | WidthEdit
  | ValidationEdit
  | MergeEdit
  | CarryEdit
  | AnnotationEdit
  | NameEdit
  | SheetEdit
  | SettingEdit;

export interface Plan {
  /** In words that follow "Undo:", such as `add column "depth"`. */
  readonly label: string;
  readonly edits: readonly Edit[];
  /** Looks that the planner wants to see. It is then asked again. */
  readonly needs?: readonly Need[];
  /** Where the cursor goes afterwards. */
  readonly select?: { readonly sheet: string; readonly area: Area };
  /** Cells whose content leaves for other columns or is deleted, so that their conditional formats would be stranded. */
  readonly vacates?: readonly { readonly sheet: string; readonly area: Area }[];
  /** The notes and threaded comments that the user has agreed to lose or leave behind, by place. */
  readonly givenUp?: readonly string[];
  /** What the user should know afterwards. */
  readonly note?: string;
  /**
   * Whether other formulas may get new results. By default they may only once the user has seen them and agreed.
   * `unless errors` asks that only of a result that turns into an error.
   */
  readonly newResults?: "allowed" | "unless errors" | "never";
}

/** Plans one feature's edits, or throws a `StarTableError` that says why it cannot. It may be asked several times. */
export interface Planner {
  (workbook: Workbook, looks: Looks): Plan | Pausable<Plan>;
  readonly isStylingOnly?: boolean;
}

/** Marks a planner that changes no content, so that no round trip is spent on merges and raised text. */
export function stylingOnly(planner: Planner): Planner {
  return Object.assign(planner, { isStylingOnly: true });
}

export function* planWith(planner: Planner, workbook: Workbook, looks: Looks): Pausable<Plan> {
  const plan = planner(workbook, looks);
  return "edits" in plan ? plan : yield* plan;
}

export function editsOf<Kind extends Edit["kind"]>(
  edits: readonly Edit[],
  ...kinds: Kind[]
): (Edit & { kind: Kind })[] {
  const wantsCells = kinds.includes("cell" as Kind);
  const others = othersAmong(edits);
  const isWanted = (edit: Edit): boolean => (edit.kind === "cell" ? wantsCells : kinds.includes(edit.kind as Kind));
  if (!wantsCells) return others.filter(isWanted) as (Edit & { kind: Kind })[];
  return (others.every(isWanted) ? edits.slice() : edits.filter(isWanted)) as (Edit & { kind: Kind })[];
}

const HUGE_PLAN = 10_000;
const knownOthers = new WeakMap<readonly Edit[], { length: number; others: readonly Edit[] }>();

/** Those that are not of cells. Nearly all of a huge plan's are, and it is asked dozens of times. */
function othersAmong(edits: readonly Edit[]): readonly Edit[] {
  const known = knownOthers.get(edits);
  if (known?.length === edits.length) return known.others;
  const others = edits.filter(({ kind }) => kind !== "cell");
  if (edits.length > HUGE_PLAN) knownOthers.set(edits, { length: edits.length, others });
  return others;
}

/** The edits on these sheets, which leaves out settings. */
export function editsOn(edits: readonly Edit[], sheets: Pick<ReadonlySet<string>, "has">): Edit[] {
  return edits.filter((edit) => edit.kind !== "setting" && sheets.has(edit.sheet));
}

export function isFormula(content: Content | undefined): content is Formula {
  return typeof content === "object" && content.kind === "formula";
}

export function cellEdit(
  sheet: string,
  { row, column }: Position,
  change: Omit<CellEdit, "kind" | "sheet" | keyof Position>,
): CellEdit {
  return { kind: "cell", sheet, row, column, ...change };
}

/** Each sheet's edits, in the order the sheets first appear. */
export function bySheet<T extends { readonly sheet: string }>(items: readonly T[]): Map<string, T[]> {
  const first = items[0]?.sheet;
  // A huge plan is nearly always on one sheet, and a copy is many times faster than grouping.
  if (first !== undefined && items.every(({ sheet }) => sheet === first)) return new Map([[first, items.slice()]]);
  return groupBy(items, ({ sheet }) => sheet);
}
