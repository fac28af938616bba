import { shortDate } from "../model/date-time.js";
import { syntaxFault } from "../syntax/parse-expression.js";
import { cellText, type Cell } from "../model/grid.js";
import { shownNumber } from "../model/number-format.js";
import { hasRaisedDigit, powerOfTen } from "../model/raised-text.js";
import type { Value } from "../model/table.js";
import { readDate } from "../read/dates.js";
import { shiftDecimal, spellings } from "../read/numbers.js";
import { numberBehind } from "../read/read-value.js";
import { quote } from "../text/wording.js";
import { percentageIn } from "../units/percentages.js";
import { secondsOf, timeIn } from "../units/times.js";
import type { ValueRuleId } from "./catalog.js";
import { onOffMeant } from "../read/onoff-words.js";

interface Fault {
  readonly cell: Cell;
  /** The cell's text and the column's name, both quoted. */
  readonly typed: string;
  readonly column: string;
  readonly unit: string;
  readonly value: Value;
}

const MESSAGES: Record<ValueRuleId, (fault: Fault) => string> = {
  "empty-cell": ({ column, unit }) =>
    `Column ${column} has an empty cell. Type ${unit === "onoff" ? "1 or 0" : "a value, or - if there is none"}.`,
  "excel-error": ({ cell, column }) => `Column ${column} holds the Excel error ${cellText(cell)}. Mend the formula.`,
  "uncalculated-formula": ({ column }) =>
    `A formula in column ${column} has no stored result. Open the workbook in Excel and save it.`,
  "not-a-number": notANumber,
  "raised-text": raisedText,
  "ambiguous-number": ({ cell, typed }) => {
    const read = spellings(cellText(cell));
    return `${typed} could be ${read[","]?.value} or ${read["."]?.value}. Type it without a thousands separator, or name the decimal mark.`;
  },
  "number-as-text": ({ typed, column }) => `${typed} in column ${column} is text, not a number. Enter it as a number.`,
  "thousands-separator": ({ typed, value }) => `${typed} is read as ${value}. Type it without the thousands separator.`,
  "mixed-decimal-marks": ({ typed, value }) =>
    `${typed} is read as ${value}, but the other numbers use the other decimal mark. Use one mark throughout.`,
  "percent-sign": ({ typed, value }) => `${typed} is read as ${value}. Type the number without the per-cent sign.`,
  "percent-format": ({ value, column, unit }) => {
    const shown = shiftDecimal(Number(value), 2);
    return `Column ${column} shows ${shown}% but holds ${value}, which is read as ${value} ${unit}. Enter ${percentageIn(unit, shown)} as a plain number, or change the unit to -.`;
  },
  "not-onoff": ({ cell, typed, column }) => {
    const meant = onOffMeant(cell);
    return `${typed} in column ${column} is not on or off. Type ${meant === undefined ? "1 or 0" : Number(meant)}.`;
  },
  "missing-onoff": ({ column }) =>
    `Column ${column} has a missing value, which pdtable refuses under onoff. Type 1 or 0.`,
  "not-a-date": notADate,
  "ambiguous-date": ambiguousDate,
  "date-spelling": ({ typed, value }) =>
    `${typed} is read as ${shortDate(String(value))}; pdtable may read it otherwise. Type it that way, year first.`,
  "expression-syntax": ({ cell, typed }) => `${typed} cannot be read. ${syntaxFault(cellText(cell))}`,
  "text-spaces": ({ typed, column }) => `${typed} in column ${column} starts or ends with a space. Remove it.`,
  "text-line-break": ({ typed, column }) => `${typed} in column ${column} has a line break. Put the text on one line.`,
  "formatted-number": ({ cell, column, value }) =>
    `Text column ${column} shows ${quote(String(value))} and is read so, but the cell holds the number ${shownNumber(numberBehind(cell) ?? NaN, "General")}, which other programs read. Retype it with ' in front.`,
  "raised-text-unread": ({ typed }) => raisedUnread(typed),
  "date-in-text": ({ typed, column }) =>
    `Text column ${column} holds a date, read as ${typed}. Retype it with ' in front, or change the unit to datetime.`,
};

export function valueMessage(
  rule: ValueRuleId,
  cell: Cell,
  value: Value,
  column: { name: string; unit: string },
): string {
  return MESSAGES[rule]({ cell, typed: quote(cellText(cell)), column: quote(column.name), unit: column.unit, value });
}


export function raisedUnread(typed: string): string {
  return `Part of ${typed} is raised, but it is read as plain text. Type a power with ^ or with a character such as ³.`;
}

function raisedText({ cell, typed, column }: Fault): string {
  const text = cellText(cell);
  const power = powerOfTen(text);
  const cure =
    power === undefined
      ? "Type the number in full, and any footnote mark in a comment"
      : `If it is a power, type ${power}`;
  return hasRaisedDigit(text)
    ? `${typed} in column ${column} has a raised digit, which other programs read as part of the number. ${cure}.`
    : `Part of ${typed} in column ${column} is raised, so it is not the number that other programs read. ${cure}.`;
}

function notANumber({ cell, typed, column, unit }: Fault): string {
  if (secondsOf(cell) !== undefined) {
    const value = timeIn(unit, cell);
    const cure =
      value === undefined
        ? "Type a bare number"
        : `In ${quote(unit)} it is ${shownNumber(value, "General")}. Type that`;
    return `${typed} in column ${column} is a time, not a number. ${cure}${typeof cell === "object" ? ", and set the cell's format to General" : ""}.`;
  }
  if (typeof cell === "object")
    return `Column ${column} holds the date ${typed}, not a number. Set the cell's format to General and type the number again.`;
  const cure = unit === "-" ? "Type a plain number" : `Type a bare number in ${quote(unit)}`;
  return `${typed} in column ${column} is not a number. ${cure}, or - if there is none.`;
}

function notADate({ cell, typed, column }: Fault): string {
  if (secondsOf(cell) !== undefined)
    return `${typed} in column ${column} is a duration or a time of day, and has no date. Type its date too, or give the column a unit such as h.`;
  if (typeof cell === "number")
    return `${typed} in column ${column} is a number with no date format. Format it as a date, or type the date.`;
  const isImpossible = typeof cell === "object" || readDate(cellText(cell)).form === "impossible";
  return `${typed} in column ${column} is ${isImpossible ? "no day or time of the calendar" : "not a date"}. Type it like 2031-03-05 or 2031-03-05 14:30.`;
}

function ambiguousDate({ cell, typed }: Fault): string {
  const date = readDate(cellText(cell));
  if (date.form !== "open") return `${typed} does not give its year in full. Type it like 2031-03-05.`;
  if (date.dmy && date.mdy)
    return `${typed} could be ${shortDate(date.dmy)} or ${shortDate(date.mdy)}. Type it year first.`;
  return `${typed} has the ${date.dmy ? "day" : "month"} first, but its column is read the other way round. Type it year first.`;
}
