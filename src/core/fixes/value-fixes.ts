import { cellEdit, type CellEdit, type Content } from "../edits/plan.js";
import { contains, positionsIn, type Position } from "../model/address.js";
import { blockAt, type DateOrder, type Sheet, type TableBlock } from "../model/blocks.js";
import { dateTimeFromSerial } from "../model/date-time.js";
import { cellAt, cellText, formulaAt, type Cell } from "../model/grid.js";
import { cellOf, placeOf, UNIT } from "../model/layout.js";
import type { Problem } from "../model/problem.js";
import { powerOfTen, withoutRaised } from "../model/raised-text.js";
import { valueAt, type Column, type Value } from "../model/table.js";
import { readDate } from "../read/dates.js";
import { endsTable } from "../read/markers.js";
import { shiftDecimal, spellings } from "../read/numbers.js";
import { onOffMeant } from "../read/onoff-words.js";
import { shortDate } from "../model/date-time.js";
import { percentageIn } from "../units/percentages.js";
import { unitsOf } from "../calculation/sheet-policy.js";
import { timeIn } from "../units/times.js";
import { cellFor } from "../write/table-cells.js";
import { canSpare, DATE_ORDER, DECIMAL_MARK, type Evidence } from "../read/evidence.js";
import { suggestion, type Case, type Fix, type Remedies } from "./fix.js";

/** A cell of a table's values, as typed and as read. */
export interface ValueCell {
  readonly cell: Cell;
  readonly value: Value;
  readonly column: Column;
}

export function columnAt(sheet: Sheet, position: Position): { block: TableBlock; index: number; column: Column } {
  const block = blockAt(sheet, position.row) as TableBlock;
  const index = placeOf(block, position).column;
  return { block, index, column: block.table.columns[index]! };
}

/** New content for the cells of some problems. A formula is never replaced, nor a cell for which `mend` has nothing. */
export function mendCells(
  sheet: Sheet,
  problems: readonly Problem[],
  mend: (found: ValueCell) => Content | undefined,
  numberFormat?: string,
): CellEdit[] {
  return problems.flatMap(({ area }) => {
    const { block, column } = columnAt(sheet, area);
    return [...positionsIn(area)].flatMap((position) => {
      const found = {
        cell: cellAt(sheet.grid, position),
        value: valueAt(column, placeOf(block, position).row),
        column,
      };
      const content = formulaAt(sheet.grid, position) ? undefined : mend(found);
      return content === undefined ? [] : cellEdit(sheet.grid.name, position, { content, numberFormat });
    });
  });
}

const mend = ({ sheet, problem }: Case, how: Parameters<typeof mendCells>[2], numberFormat?: string): CellEdit[] =>
  mendCells(sheet, [problem], how, numberFormat);
const markMissing = (found: Case): Fix =>
  suggestion(
    "Mark as missing",
    mend(found, () => "-"),
  );
const onOrOff = (found: Case): Fix[] => [
  suggestion(
    "Enter 1",
    mend(found, () => 1),
  ),
  suggestion(
    "Enter 0",
    mend(found, () => 0),
  ),
];

function changeUnit({ sheet, problem }: Case, unit: string): Fix {
  const { block, index } = columnAt(sheet, problem.area);
  const place = cellOf(block, index, UNIT);
  return suggestion(
    `Change the unit to ${unit}`,
    formulaAt(sheet.grid, place) ? [] : [cellEdit(sheet.grid.name, place, { content: unit })],
  );
}

const coversColumn = ({ sheet, problem: { area } }: Case): boolean =>
  area.rows * area.columns === columnAt(sheet, area).column.values.length;

/** Excel would round a number of over 15 digits. */
function isTooPrecise(text: string): boolean {
  const digits = text.replace(/e.*|\D/gi, "");
  const first = digits.search(/[1-9]/);
  return first >= 0 && /[1-9]/.test(digits.slice(first + 15));
}

/** Writes text as the number or date it is read as. */
function asRead({ workbook }: Case): (found: ValueCell) => Content | undefined {
  return ({ cell, value, column }) =>
    value === null || (column.type === "number" && isTooPrecise(cellText(cell)))
      ? undefined
      : cellFor(value, column.type, workbook.dateSystem);
}

/**
 * Text cells show the sheet's decimal mark and date order, and once they are real numbers and dates they no longer do.
 * So the cells that are read by that evidence are entered along with them.
 */
function enterAsRead(found: Case, title: string, evidence: Evidence): Fix[] {
  const { sheet, problem } = found;
  const read = asRead(found);
  const own = mend(found, read);
  const leaning = (): CellEdit[] => {
    const others = sheet.problems.filter((other) => other !== problem && evidence.rules.includes(other.rule));
    return mendCells(sheet, others, (cell) => (evidence.leansOnIt(cellText(cell.cell)) ? read(cell) : undefined));
  };
  return [
    {
      title,
      edits: own.length > 0 && !found.isOneOfAll ? [...own, ...leaning()] : own,
      safe: canSpare(sheet, evidence),
    },
  ];
}

const enterNumber = (found: Case): Fix[] => enterAsRead(found, "Enter as a number", DECIMAL_MARK);

/** One order holds for a column, so all its open dates are settled together. */
function settleOrder({ sheet, problem, workbook }: Case, order: DateOrder): Fix {
  const { column } = columnAt(sheet, problem.area);
  const open = sheet.problems.filter(
    ({ rule, area }) => rule === "ambiguous-date" && columnAt(sheet, area).column === column,
  );
  const edits = mendCells(sheet, open, ({ cell }) => {
    const date = readDate(cellText(cell));
    const value = date.form === "open" ? date[order] : undefined;
    return value && cellFor(value, "datetime", workbook.dateSystem);
  });
  const curesThis = edits.some((edit) => contains(problem.area, edit));
  return suggestion(order === "dmy" ? "Read as day first" : "Read as month first", curesThis ? edits : []);
}

/** Trimming a text in column A could leave it empty or make it a marker. */
const retyped = (found: Case, change: (text: string) => string): CellEdit[] =>
  mend(found, ({ cell }) => {
    const text = change(cellText(cell));
    return found.problem.area.column === 0 && endsTable(text) ? undefined : text;
  });

function enterTime(found: Case): Fix {
  const { unit } = columnAt(found.sheet, found.problem.area).column;
  const units = unitsOf(found.workbook.sheets);
  return suggestion(
    `Enter the time in ${unit}`,
    mend(found, ({ cell }) => timeIn(unit, cell, units), "General"),
  );
}

/** 210 for `210¹`, as long as what is left has one reading. */
function unmarkedNumber(text: string): number | undefined {
  const rest = withoutRaised(text);
  const { ".": point, ",": comma, percent } = spellings(rest);
  if (rest === text.trim() || percent || (point && comma && point.value !== comma.value)) return undefined;
  return (point ?? comma)?.value;
}

export const VALUE_REMEDIES: Remedies = {
  "empty-cell": (found) =>
    columnAt(found.sheet, found.problem.area).column.type === "onoff"
      ? onOrOff(found)
      : [{ ...markMissing(found), safe: true }],
  "number-as-text": enterNumber,
  "thousands-separator": enterNumber,
  "percent-sign": enterNumber,
  "mixed-decimal-marks": enterNumber,
  "ambiguous-number": (found) =>
    ([",", "."] as const).map((mark) =>
      suggestion(
        `Read with a decimal ${mark === "," ? "comma" : "point"}`,
        mend(found, ({ cell }) => {
          const read = spellings(cellText(cell));
          return read.percent ? undefined : read[mark]?.value;
        }),
      ),
    ),
  "percent-format": (found) => [
    suggestion(
      "Enter the percentage as a number",
      mend(found, ({ value, column }) => percentageIn(column.unit, shiftDecimal(Number(value), 2)), "General"),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "-")] : []),
  ],
  "raised-text": (found) => [
    suggestion(
      "Enter the power of ten",
      mend(found, ({ cell }) => powerOfTen(cellText(cell))),
    ),
    suggestion(
      "Enter the number without the raised mark",
      mend(found, ({ cell }) => unmarkedNumber(cellText(cell))),
    ),
    markMissing(found),
  ],
  "formatted-number": (found) => [
    suggestion(
      "Enter as the text it shows",
      mend(found, ({ value }) => (value && !endsTable(value) ? value : undefined), "General"),
    ),
  ],
  "not-a-number": (found) => [
    enterTime(found),
    suggestion(
      "Enter the number behind it",
      mend(
        found,
        ({ cell }) =>
          typeof cell === "boolean"
            ? Number(cell)
            : typeof cell === "object" && cell.kind === "date" && !cell.isTime
              ? cell.serial
              : undefined,
        "General",
      ),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "text")] : []),
    markMissing(found),
  ],
  "not-onoff": (found) => {
    const meant = mend(found, ({ cell }) => (onOffMeant(cell) === undefined ? undefined : Number(onOffMeant(cell))));
    return meant.length > 0 ? [suggestion("Enter as 1 or 0", meant)] : onOrOff(found);
  },
  "missing-onoff": onOrOff,
  "not-a-date": (found) => [
    suggestion(
      "Show the number as a date",
      mend(found, ({ cell }) => {
        const value = typeof cell === "number" ? dateTimeFromSerial(cell, found.workbook.dateSystem) : null;
        return value ? { kind: "date", serial: Number(cell), value } : undefined;
      }),
    ),
    markMissing(found),
  ],
  "ambiguous-date": (found) => [settleOrder(found, "dmy"), settleOrder(found, "mdy")],
  "date-spelling": (found) => enterAsRead(found, "Enter as a date", DATE_ORDER),
  "text-spaces": (found) => [
    suggestion(
      "Remove the spaces",
      retyped(found, (text) => text.trim()),
    ),
  ],
  "text-line-break": (found) => [
    suggestion(
      "Put on one line",
      retyped(found, (text) =>
        text
          .split(/[\r\n]+/)
          .map((line) => line.trim())
          .join(" ")
          .trim(),
      ),
    ),
  ],
  "date-in-text": (found) => [
    suggestion(
      "Enter the date as text",
      mend(found, ({ cell }) => shortDate(cellText(cell)), "General"),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "datetime")] : []),
  ],
};
