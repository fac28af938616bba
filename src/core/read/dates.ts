import type { DateOrder } from "../model/blocks.js";
import type { DateTime } from "../model/date-time.js";

/** A date's text, read. */
export type DateReading =
  | { readonly form: "iso" | "other"; readonly value: DateTime }
  /** Day and month could be either way round. An order that gives no real day is absent. */
  | ({ readonly form: "open" } & Partial<Record<DateOrder, DateTime>>)
  | { readonly form: "impossible" | "short-year" | "none" };

const CANONICAL =
  /^(?!0000)\d{4}-(?!02-29|02-3|0[469]-31|11-31)(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]) (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;
const ISO = /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const ISO_BASIC = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)?(Z|[+-]\d{2,4})?)?$/;
const TIME = /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const DAY_THEN_NAME = /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[- /]?(?<name>[a-z]{3,9})[.,]?[- /]?(?<year>\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^(?<name>[a-z]{3,9})\.?[- /](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[- /])(?<year>\d{4}|\d\d)$/i;
const YEAR_THEN_NAME = /^(?<year>\d{4})[- /](?<name>[a-z]{3,9})[- /](?<day>\d\d?)$/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");
const LONGEST_DATE = 64;

/** True for text that already is a `DateTime`. The 29th of February takes the long way, through the calendar. */
export function isCanonicalDate(text: string): boolean {
  return CANONICAL.test(text);
}

export function readDate(typed: string): DateReading {
  if (typed.trim().length > LONGEST_DATE) return { form: "none" };
  const spelt = typed.trim().replace(/\s+/g, " ");
  const text = expandBasic(spelt);
  const timeMatch = TIME.exec(text);
  const time = timeMatch ? readTime(timeMatch) : "00:00:00";
  const day = timeMatch ? text.slice(0, timeMatch.index) : text;
  const on = (year = "", month: string | number = "", date = ""): DateTime | undefined =>
    time && isRealDay(Number(year), Number(month), Number(date))
      ? `${year}-${pad(month)}-${pad(date)} ${time}`
      : undefined;
  const only = (value: DateTime | undefined): DateReading =>
    value ? { form: ISO.test(spelt) ? "iso" : "other", value } : { form: "impossible" };

  const yearFirst = YEAR_FIRST.exec(day);
  if (yearFirst) return only(on(yearFirst[1], yearFirst[3], yearFirst[4]));

  const yearLast = YEAR_LAST.exec(day);
  if (yearLast) {
    const [, first, separator, second, year] = yearLast;
    if (year?.length === 2) return { form: "short-year" };
    if (separator === ".") return only(on(year, second, first));
    const [dmy, mdy] = [on(year, second, first), on(year, first, second)];
    return dmy || mdy ? { form: "open", dmy, mdy } : { form: "impossible" };
  }

  const bare = day.replace(WEEKDAY, "");
  const named = (DAY_THEN_NAME.exec(bare) ?? NAME_THEN_DAY.exec(bare) ?? YEAR_THEN_NAME.exec(bare))?.groups;
  const start = named?.name?.toLowerCase();
  const month = start ? MONTHS.findIndex((name) => name.startsWith(start)) + 1 : 0;
  if (!named || month === 0) return { form: "none" };
  return named.year?.length === 2 ? { form: "short-year" } : only(on(named.year, month, named.day));
}

/** The order that a date gives away by a part above 12. */
export function orderShown(reading: DateReading): DateOrder | undefined {
  if (reading.form !== "open" || (reading.dmy && reading.mdy)) return undefined;
  return reading.dmy ? "dmy" : "mdy";
}

/** `20310305T1430` becomes `2031-03-05 14:30:00`. */
function expandBasic(text: string): string {
  const [, year, month, day, hour = "00", minute = "00", second = "00", offset = ""] = ISO_BASIC.exec(text) ?? [];
  return year ? `${year}-${month}-${day} ${hour}:${minute}:${second}${offset}` : text;
}

function readTime([, hours, minutes, seconds = "00", fraction = "", half, zone]: RegExpExecArray): string | undefined {
  let hour = Number(hours);
  if (half) {
    if (hour < 1 || hour > 12) return undefined;
    hour = (hour % 12) + (half.toLowerCase() === "pm" ? 12 : 0);
  }
  const offset = zone ? readOffset(zone) : "";
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59 || offset === undefined) return undefined;
  const digits = fraction.replace(/(?<!0)0+$/, "");
  return `${pad(hour)}:${minutes}:${seconds}${digits && `.${digits}`}${offset}`;
}

function readOffset(zone: string): string | undefined {
  if (/^[a-z]/i.test(zone)) return "+00:00";
  const [hours, minutes] = [zone.slice(1, 3), zone.length > 3 ? zone.slice(-2) : "00"];
  return Number(hours) < 24 && Number(minutes) < 60 ? `${zone[0]}${hours}:${minutes}` : undefined;
}

function isRealDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 ? 28 + Number(isLeap) : 31 - Number([4, 6, 9, 11].includes(month));
  return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= length;
}

function pad(part: string | number): string {
  return String(part).padStart(2, "0");
}
