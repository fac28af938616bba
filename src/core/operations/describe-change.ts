import { valueText } from "../templates/match.js";
import { area, between, type Area } from "../model/address.js";
import { cellOf, NAME, UNIT } from "../model/layout.js";
import { columnAt, rowCount, valueAt, type Column } from "../model/table.js";
import { count } from "../text/wording.js";
import type { Change, Spot } from "./compare.js";

export interface DescribedChange {
  readonly change: "added" | "removed" | "changed";
  readonly table: string;
  /** Such as `row` or `depth (id P2)`. */
  readonly subject: string;
  /** Each side's content in words; undefined where it is not there. */
  readonly before?: string;
  readonly after?: string;
}

/** Where it is now, or else where it was. */
export const spotOf = (change: Change): Spot => (change.after ? change.after : change.before);

/** How a column's numbers are written. */
type Shower = (column: Column) => (value: number) => string;

/** Numbers are given in full, unless `shower` leaves the two sides apart. */
export function describeChange(change: Change, shower?: Shower): DescribedChange {
  const rounded = shower && inWords(change, shower);
  return rounded && rounded.before !== rounded.after ? rounded : inWords(change, () => String);
}

function inWords(change: Change, shower: Shower): DescribedChange {
  const { kind, before, after } = change;
  const oneSided = after ? "added" : "removed";
  return {
    change: before && after ? "changed" : oneSided,
    table: spotOf(change).table.name,
    subject: subjectOf(kind, spotOf(change)),
    before: before && content(kind, before, shower),
    after: after && content(kind, after, shower),
  };
}

function subjectOf(kind: Change["kind"], { table, column = -1, row = 0, rows = 1 }: Spot): string {
  if (kind === "unit") return `unit of ${columnAt(table, column).name}`;
  if (kind === "formula")
    return rows > 1
      ? `formula of ${columnAt(table, column).name} (${count(rows, "row")})`
      : `formula of ${subjectOf("cell", { table, column, row })}`;
  if (kind !== "cell") return kind;
  const [{ name }, first] = [columnAt(table, column), columnAt(table, 0)];
  return column === 0 ? name : `${name} (${first.name} ${valueText(valueAt(first, row))})`;
}

function content(kind: Change["kind"], { table, column: index = -1, row = 0, formula }: Spot, shower: Shower): string {
  const column = (): Column => columnAt(table, index);
  const textIn = (each: Column): string => {
    const value = valueAt(each, row);
    return typeof value === "number" ? shower(each)(value) : valueText(value);
  };
  switch (kind) {
    case "table":
      return `${table.name}, ${count(rowCount(table), "row")}`;
    case "destinations":
      return table.destinations.join(" ");
    case "column":
      return `${column().name} [${column().unit}]`;
    case "unit":
      return column().unit;
    case "row":
      return table.columns.map(textIn).join("; ");
    case "formula":
      return formula ?? `typed ${content("cell", { table, column: index, row }, shower)}`;
    case "cell":
      return typeof valueAt(column(), row) === "number" && column().unit !== "-"
        ? `${textIn(column())} ${column().unit}`
        : textIn(column()) || "empty";
  }
}

/** The cells of a change on one side, if that table was read from a sheet. */
export function areaOfSpot(kind: Change["kind"], { table, column, row, rows = 1 }: Spot): Area | undefined {
  if (!table.origin) return undefined;
  const placed = { row: table.origin.row, table };
  if (column === undefined && row === undefined) return area(placed.row + Number(kind === "destinations"), 0);
  const line = row ?? (kind === "unit" ? UNIT : NAME);
  return between(
    cellOf(placed, column ?? 0, line),
    cellOf(placed, column ?? table.columns.length - 1, line + rows - 1),
  );
}
