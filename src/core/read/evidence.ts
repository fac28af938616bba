import { positionsIn } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { cellAt, formulaAt, type Cell } from "../model/grid.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { orderShown, readDate } from "./dates.js";
import { spellings } from "./numbers.js";

/** Something that some of a sheet's text cells show, and by which others are read. */
export interface Evidence {
  /** The rules of the cells that show it or lean on it. */
  readonly rules: readonly string[];
  /** The rule of the cells that it fails to settle. */
  readonly doubt: string;
  readonly leansOnIt: (text: string) => boolean;
  readonly verdicts: WeakMap<Sheet, boolean>;
}

export const DECIMAL_MARK: Evidence = {
  rules: ["number-as-text", "thousands-separator", "percent-sign", "mixed-decimal-marks"],
  doubt: "ambiguous-number",
  leansOnIt(text) {
    const { ".": point, ",": comma } = spellings(text);
    return point !== undefined && comma !== undefined && point.value !== comma.value;
  },
  verdicts: new WeakMap(),
};

export const DATE_ORDER: Evidence = {
  rules: ["date-spelling"],
  doubt: "ambiguous-date",
  leansOnIt(text) {
    const date = readDate(text);
    return date.form === "open" && !orderShown(date);
  },
  verdicts: new WeakMap(),
};

/** Whether the evidence may go: no cell is in doubt, and no formula or choice leans on it, since fixes leave those as they are. */
export function canSpare(sheet: Sheet, { rules, doubt, leansOnIt, verdicts }: Evidence): boolean {
  const { grid, problems, blocks } = sheet;
  const leans = (cell: Cell | undefined): boolean => typeof cell === "string" && leansOnIt(cell);
  return getOrInsert(
    verdicts,
    sheet,
    () =>
      !problems.some(
        ({ rule, area }) =>
          rule === doubt ||
          (rules.includes(rule) &&
            [...positionsIn(area)].some((cell) => formulaAt(grid, cell) && leans(cellAt(grid, cell)))),
      ) && !blocks.some((block) => block.kind === "template" && leans(block.cells[0])),
  );
}

/** Whether a cell, once it is in a table, would show a decimal mark or date order, or be read by one. */
export function touchesEvidence(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return false;
  const { ".": point, ",": comma } = spellings(cell);
  return point?.value !== comma?.value || readDate(cell).form === "open";
}
