import { bindConstraints, type Bound } from "../calculation/constraints/bind.js";
import { readPolicy } from "../calculation/sheet-policy.js";
import { signature, staysText } from "../edits/content.js";
import { isSame, isSameRule, type Looks, type Validation } from "../edits/looks.js";
import { bySheet, cellEdit, editsOf, type Edit, type Plan } from "../edits/plan.js";
import { gridOf } from "../edits/settle.js";
import {
  area,
  columnLetters,
  contains,
  SHEET_COLUMNS,
  SHEET_ROWS,
  subtract,
  wholeRows,
  type Area,
} from "../model/address.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import { cellAt, filledCells, widthOf, type Cell, type Grid } from "../model/grid.js";
import { cellOf, tableArea } from "../model/layout.js";
import { combinedColumnSpec } from "../model/spec.js";
import { rowCount, type Column } from "../model/table.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { valueText } from "../templates/match.js";
import { count, list } from "../text/wording.js";
import { cellFor } from "../write/table-cells.js";
import { afterEdits, afterRowShifts } from "./after-edits.js";
import { guardFor, isGuarded, type Guard } from "./guards.js";

/** The title of our alerts, by which we know our validations from a user's. */
const OURS = "StarTable";
/** A hidden sheet for the lists that Excel cannot take as text. */
const LISTS_SHEET = "StarTable lists";
/** How far past a table's last value its drop-downs reach, unless something else comes first. */
const REACH = 200;
/** How far below a sheet's last value the drop-downs of deleted tables are still found. */
const SEARCHED_BELOW = 5000;
// Excel's limits.
const [LONGEST_LIST, LONGEST_TITLE, LONGEST_PROMPT, LONGEST_ALERT] = [255, 32, 255, 224];

const cut = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest - 1)}…` : text;

export function isOurs({ errorAlert }: Validation): boolean {
  return errorAlert.title === OURS;
}

/** Brings the drop-downs and prompts of whole sheets up to date. */
export function planDropDowns(workbook: Workbook, looks: Looks, sheets: readonly string[]): Plan {
  return withDropDowns(
    workbook,
    looks,
    { label: "update the drop-downs", edits: [] },
    sheets.map((sheet) => ({ sheet, area: wholeRows(0, SHEET_ROWS) })),
  );
}

/** Adds to a plan the drop-downs and prompts for some rows, as placed after it. The plan may only shift whole rows. */
export function withDropDowns(
  workbook: Workbook,
  looks: Looks,
  plan: Plan,
  scopes: readonly { sheet: string; area: Area }[],
): Plan {
  const after = afterEdits(workbook, plan.edits);
  const lists = new Lists(after);
  const { bound } = bindConstraints(after.sheets, readPolicy(after.sheets).units, isGuarded);
  const shifts = bySheet(editsOf(plan.edits, "insert", "delete"));
  let spared = 0;
  const edits = scopes.flatMap(({ sheet: name, area: scope }): Edit[] => {
    const sheet = sheetNamed(after, name);
    const present = (looks.of(name).validations ?? []).flatMap(({ area, validation }) =>
      afterRowShifts(area, shifts.get(name) ?? []).map((area) => ({ area, validation })),
    );
    const areasWhere = (test: (validation: Validation) => boolean): Area[] =>
      present.filter(({ validation }) => test(validation)).map(({ area }) => area);
    const theirs = areasWhere((validation) => !isOurs(validation));
    const wanted = wantedIn(sheet, after, lists, bound).filter((each) =>
      contains(scope, { row: each.table, column: 0 }),
    );

    // The reach of a table above may run on past a new one.
    const end = sheet.blocks.find(({ row }) => row >= scope.row + scope.rows)?.row ?? SHEET_ROWS;
    const kept = [wholeRows(0, scope.row), wholeRows(end, SHEET_ROWS - end), ...wanted.map(({ area }) => area)];
    const stale = subtract(areasWhere(isOurs), kept);
    const fresh = wanted.flatMap(({ area, validation }) => {
      const free = subtract([area], theirs);
      if (free[0] !== area) spared++;
      return subtract(
        free,
        areasWhere(
          (other) =>
            isSameRule(other.rule, validation.rule) && isSame({ ...other, rule: {} }, { ...validation, rule: {} }),
        ),
      ).map((area) => ({ area, validation }));
    });
    return [...stale.map((area) => ({ area, validation: null })), ...fresh].map((edit) => ({
      kind: "validation",
      sheet: name,
      ...edit,
    }));
  });

  const existing = scopes.filter(({ sheet }) => workbook.sheets.some(({ grid }) => grid.name === sheet));
  const note = spared > 0 ? `Your own validation in ${count(spared, "column")} was left as it is.` : undefined;
  return {
    ...plan,
    edits: [...plan.edits, ...lists.edits, ...edits],
    needs: [
      ...(plan.needs ?? []),
      ...existing.map(({ sheet }) => ({
        kind: "validation" as const,
        sheet,
        area: searchArea([workbook, after].map((book) => gridOf(book, sheet))),
      })),
    ],
    note: [plan.note, note].filter(Boolean).join(" ") || undefined,
  };
}

function searchArea(grids: readonly Grid[]): Area {
  const [rows, columns] = [Math.max(...grids.map(({ rows }) => rows.length)), Math.max(...grids.map(widthOf))];
  return area(0, 0, Math.min(rows + SEARCHED_BELOW, SHEET_ROWS), Math.min(columns + REACH + 1, SHEET_COLUMNS));
}

function wantedIn(
  sheet: Sheet,
  { dateSystem }: Workbook,
  lists: Lists,
  constraints: readonly Bound[],
): { table: number; area: Area; readonly validation: Validation }[] {
  return sheet.blocks.flatMap((block, position) => {
    const applied = block.kind === "table" ? sheet.appliedSpecs?.get(block) : undefined;
    if (block.kind !== "table" || block.broken || applied?.own?.isTemplate) return [];
    return block.table.columns.flatMap((column, index) => {
      const { description, choices } = combinedColumnSpec(applied, column);
      const values = choices.length === 0 && column.type === "onoff" ? [true, false] : choices;
      const cells = reachOf(sheet, block, index, sheet.blocks[position + 1]?.row ?? SHEET_ROWS);
      const guard = guardFor(column, constraints, dateSystem);
      if (cells.rows * cells.columns === 0 || (values.length === 0 && !description && !guard)) return [];
      const items = values.map((value) => cellFor(value, column.type, dateSystem));
      // On demand, so that no list is written for a table outside the scope.
      const make = (): Validation =>
        validationFor(
          column,
          description,
          items.length === 0
            ? guard
            : {
                rule: { list: { source: lists.sourceOf([...items, "-"]), inCellDropDown: true } },
                takes: list([...values.map(valueText), "-"], "or", 12),
              },
        );
      return {
        table: block.row,
        area: cells,
        get validation() {
          return make();
        },
      };
    });
  });
}

function reachOf({ grid }: Sheet, block: TableBlock, index: number, nextBlock: number): Area {
  const { row, column } = cellOf(block, index, 0);
  const length = rowCount(block.table) + REACH;
  if (!block.table.transposed) return area(row, column, Math.min(length, nextBlock - row));
  const width = tableArea(block).columns;
  const comment = filledCells(grid, area(row, width, 1, REACH + 1))[0]?.column ?? SHEET_COLUMNS + 1;
  return area(row, column, 1, Math.min(length, Math.max(comment - 1, width) - column));
}

function validationFor({ name, unit }: Column, description: string, guard: Guard | undefined): Validation {
  return {
    rule: guard?.rule ?? {},
    ignoreBlanks: true,
    prompt: {
      showPrompt: description !== "",
      title: description && cut(`${name} [${unit}]`, LONGEST_TITLE),
      message: cut(description, LONGEST_PROMPT),
    },
    // A warning, not a stop: an expression, a comment or the next table may rightly be typed here.
    errorAlert: {
      showAlert: true,
      style: "Warning",
      title: OURS,
      message: guard ? cut(`${name} takes ${guard.takes}.`, LONGEST_ALERT) : "",
    },
  };
}

/**
 * Excel splits a list at commas, and maybe at the region's semicolons. It reads a picked item as if it were typed,
 * so 1.5 would be a date or text where the decimal mark is a comma.
 */
function canBeListed(item: Cell): item is string | number {
  if (typeof item === "string") return item === "-" || (staysText(item) && !/[,;]/.test(item));
  return Number.isSafeInteger(item);
}

/** Gives each list its source: the items themselves where Excel takes them as they are, else cells of the lists sheet. */
class Lists {
  readonly edits: Edit[] = [];
  private readonly columns = new Map<string, number>();
  private width: number;
  private exists: boolean;

  constructor(workbook: Workbook) {
    const grid = gridOf(workbook, LISTS_SHEET);
    this.exists = workbook.sheets.some((sheet) => sheet.grid === grid);
    // Column A stays empty, so that no item is ever read as a marker.
    this.width = Math.max(widthOf(grid), 1);
    for (let column = 1; column < this.width; column++)
      this.columns.set(
        Lists.keyOf(filledCells(grid, area(0, column, SHEET_ROWS)).map((cell) => cellAt(grid, cell))),
        column,
      );
  }

  private static keyOf(items: readonly Cell[]): string {
    return JSON.stringify(items.map(signature));
  }

  sourceOf(items: readonly Cell[]): string {
    if (items.every(canBeListed) && items.join().length <= LONGEST_LIST) return items.join();

    const column = getOrInsert(this.columns, Lists.keyOf(items), () => {
      if (!this.exists) this.edits.push({ kind: "addSheet", sheet: LISTS_SHEET, hidden: true });
      this.exists = true;
      items.forEach((content, row) => this.edits.push(cellEdit(LISTS_SHEET, { row, column: this.width }, { content })));
      return this.width++;
    });
    const letters = columnLetters(column);
    return `='${LISTS_SHEET}'!$${letters}$1:$${letters}$${items.length}`;
  }
}
