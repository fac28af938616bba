import { hasOffset } from "../../core/model/date-time.js";
import { DataError } from "../../core/model/errors.js";
import { valuesOf, type Column, type Value } from "../../core/model/table.js";
import { floatCell, integerCell, isRune, KINDS, TOO_MANY_DIGITS, USUAL_TYPES, ZERO_VALUES } from "./go-types.js";
import { readLiteral } from "./literals.js";
import type { Losses } from "./losses.js";
import type { GoCell, GoTable } from "./model.js";
import type { Note } from "./model.js";

export interface ColumnContext {
  /** Names the column in a message. */
  readonly place: string;
  /** The types that directives give it. */
  readonly stated: readonly string[];
  /** JSON has no NaN. */
  readonly hasNaN: boolean;
  readonly losses: Losses;
  /** Undefined when the name cannot stand for one table. */
  readonly childNamed: (name: string) => GoTable | undefined;
}

export interface Converted {
  readonly type: string;
  readonly cells: GoCell[];
  readonly note: Note;
  readonly cellNotes: Note[];
}

/** A column in the type that a directive gives it if every value fits, and else in the usual type. */
export function goColumn(column: Column, context: ColumnContext): Converted {
  const { place, stated, losses } = context;
  const [values, usual] = [valuesOf(column), USUAL_TYPES[column.type]];
  const broken = values.findIndex((value) => typeof value === "string" && /\p{Cs}/u.test(value));
  if (broken >= 0)
    throw new DataError(
      `Row ${broken + 1} of ${place} holds half a Unicode character, which Go cannot. Type it again.`,
    );
  const unit = column.type === "number" && column.unit !== "-" ? column.unit : undefined;

  const [type = usual] = stated;
  if (stated.length > 1)
    losses.add("The directives give several Go types, so the usual one is written", `${place} as ${usual}`);
  else if (type !== usual) {
    const cells = values.map((value, row) =>
      column.expressions.has(row) ? undefined : fitted(value, column, type, context),
    );
    if (cells.every((cell) => cell !== undefined) && holds(type, column)) {
      const wouldBeNumbers =
        column.type === "text" && KINDS.get(type) === "integer" && !cells.some((cell) => typeof cell === "string");
      return { type, cells, note: { unit: wouldBeNumbers ? "text" : unit }, cellNotes: [] };
    }
    const row = cells.indexOf(undefined);
    losses.add(
      "These no longer fit their Go type",
      `${place} is ${usual}, not ${type}${row >= 0 ? ` (row ${row + 1})` : ""}`,
    );
  }
  return inUsualType(column, values, unit, context);
}

/** Whether a column of our type can be of this Go type at all. */
function holds(type: string, column: Column): boolean {
  const kind = KINDS.get(type);
  if (column.type === "number") return kind === "integer" || kind === "float";
  return column.type === "text" && ["integer", "rune", "bytes", "table"].some((each) => each === kind);
}

/** Undefined unless the value would read back the same. */
function fitted(value: Value, column: Column, type: string, { hasNaN, childNamed }: ColumnContext): GoCell | undefined {
  const kind = KINDS.get(type);
  if (!holds(type, column)) return undefined;
  if (kind === "table") return value ? childNamed(String(value)) : "";
  if (value === null) return kind === "float" && hasNaN ? null : undefined;
  if (typeof value === "number") {
    if (kind === "float") return floatCell(value, type) === value ? value : undefined;
    return Math.abs(value) < TOO_MANY_DIGITS ? integerCell(value, type) : undefined;
  }
  if (kind === "rune") return isRune(String(value)) ? value : undefined;
  const cell = readLiteral(String(value), type) as number | string | undefined;
  return cell !== undefined && String(cell) === value ? cell : undefined;
}

function inUsualType(
  column: Column,
  values: readonly Value[],
  unit: string | undefined,
  context: ColumnContext,
): Converted {
  const { place, hasNaN, losses } = context;
  const standIn = column.type === "number" && hasNaN ? null : ZERO_VALUES[column.type];
  const cellNotes: Note[] = [];
  const plain = values.map((value, row) => {
    const expression = column.expressions.get(row);
    if (expression !== undefined) losses.add("gotables does not work out expressions, so evaluate these first", place);
    if (value === null ? standIn === null : expression === undefined || column.type === "text") return value;
    const shown = standIn === "" ? '""' : (standIn ?? "NaN");
    losses.add(`Where there is no value gotables will read ${shown}, and only StarTable knows better`, place);
    cellNotes.push({ value: expression ?? null, row });
    return null;
  });
  if (column.type !== "datetime")
    return { type: USUAL_TYPES[column.type], cells: plain.map((value) => value ?? standIn), note: { unit }, cellNotes };

  const local = column.values.some((time) => time !== null && !hasOffset(time));
  if (local) losses.add("Times with no time zone are written as UTC", place);
  if (column.values.some((time) => /\.\d{10}/.test(time ?? "")))
    losses.add("Times are cut to whole nanoseconds", place);
  const cells = column.values.map((time) => (time === null ? standIn : goTime(time, local)));
  return { type: USUAL_TYPES.datetime, cells, note: { local: local || undefined }, cellNotes };
}

/** gotables reads a fraction only with nine digits. In a `local` column, Z is kept for the times with no zone. */
function goTime(time: string, local: boolean): string {
  const [, fraction, offset = "Z"] = /^.{19}(?:\.(\d+))?(.+)?$/.exec(time) ?? [];
  const zone = offset === "+00:00" && !local ? "Z" : offset;
  return time.slice(0, 19).replace(" ", "T") + (fraction ? `.${fraction.padEnd(9, "0").slice(0, 9)}` : "") + zone;
}
