/**
 * A date and time as `2020-08-04 08:00:00`, with a fraction and an offset only if present.
 * It is text so that no time zone and no rounding ever touches it.
 */
export type DateTime = string;

/** The year in which a workbook starts counting days. */
export type DateSystem = 1900 | 1904;

const DAY = 86_400_000;
const UNIX_EPOCH_SERIAL = { 1900: 25_569, 1904: 24_107 };
/** Excel counts a 29 February 1900 that never was, so the days before it are off by one. */
const PHANTOM_LEAP_DAY = 60;
const YEAR_10000 = Date.UTC(10_000, 0, 1);

/** Milliseconds since 1970, taking a time with no offset as UTC. */
export function epochMilliseconds(value: DateTime): number {
  return Date.parse(value.replace(" ", "T") + (hasOffset(value) ? "" : "Z"));
}

export function hasOffset(value: DateTime): boolean {
  return /[+-]\d\d:\d\d$/.test(value);
}

export function dateTimeFromSerial(serial: number, system: DateSystem): DateTime | null {
  const isEarly = system === 1900 && serial < PHANTOM_LEAP_DAY + 1;
  if (serial < 0 || (isEarly && (serial < 1 || serial >= PHANTOM_LEAP_DAY))) return null;
  const time = Math.round((serial + (isEarly ? 1 : 0) - UNIX_EPOCH_SERIAL[system]) * DAY);
  if (!(time < YEAR_10000)) return null;
  return new Date(time)
    .toISOString()
    .replace("T", " ")
    .replace(/\.?0*Z$/, "");
}

/** Undefined when a date cell cannot hold the value: it has an offset, is too fine, or is too early. */
export function serialFromDateTime(value: DateTime, system: DateSystem): number | undefined {
  const serial = epochMilliseconds(value) / DAY + UNIX_EPOCH_SERIAL[system];
  return dateTimeFromSerial(serial, system) === value ? serial : undefined;
}

/** A time of day or a duration, given in days, as `08:30:00` or `36:00:00`. */
export function timeText(days: number): string {
  const milliseconds = Math.round(Math.abs(days) * DAY);
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const fraction = ((milliseconds % 1000) / 1000).toString().slice(1);
  return `${days < 0 ? "-" : ""}${parts.map((part) => String(part).padStart(2, "0")).join(":")}${fraction}`;
}

/** A date without its time, if that is midnight. */
export function shortDate(value: string): string {
  return value.replace(/ 00:00:00$/, "");
}
