import { dataBlocks, type Sheet } from "../../model/blocks.js";
import { serialFromDateTime, type DateSystem } from "../../model/date-time.js";
import { cellAt } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import { rowCount } from "../../model/table.js";
import { readDate } from "../../read/dates.js";
import type { Located } from "../../templates/lines.js";
import { didYouMean } from "../../text/nearest.js";
import { count, quote } from "../../text/wording.js";
import { namesDifference } from "../../units/differences.js";
import { unitsInAPercent } from "../../units/percentages.js";
import { PARAMETERS_TABLE } from "../parameters.js";
import type { TableColumn } from "../resolver.js";
import { isInKelvins, plain, refuse, type Quantity, type QuantityUnits } from "./quantity.js";
import type { ColumnTerm } from "./term.js";

const TYPES = { number: "number", text: "text", onoff: "boolean", datetime: "date" } as const;

/** A name as an expression must spell it. */
export function spelledName(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) && !["and", "or", "not"].includes(name) ? name : `\`${name}\``;
}

/** What the names in an expression mean: a column of its own table, a parameter, or `table.column`. */
export class NameScope {
  /** With a date system, columns are as a formula sees them: a cell that shows 5% holds 0.05. */
  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly own: Located,
    private readonly units: QuantityUnits,
    private readonly forFormula?: DateSystem,
  ) {}

  has(name: string): boolean {
    return this.find(name).length > 0;
  }

  /** The names that give one value for a row, to offer as they are typed. */
  offered(): { name: string; unit: string }[] {
    const others = this.tables().filter(({ block }) => block !== this.own.block);
    return [this.own, ...others].flatMap(({ block }) =>
      block.table.columns.map(({ name, unit }) => ({
        name: block === this.own.block ? spelledName(name) : `${spelledName(block.table.name)}.${spelledName(name)}`,
        unit,
      })),
    );
  }

  column(label: string, wanted: ColumnTerm["row"]): Quantity {
    const [found, other] = this.find(label);
    if (!found)
      return refuse(
        `There is no column ${quote(label)}.${didYouMean(
          label,
          this.offered().map(({ name }) => name),
        )}`,
      );
    const { sheet, block, index, column } = found;
    if (other && other.block !== block)
      refuse(`Several tables are called ${quote(block.table.name)}, so ${quote(label)} could be in any. Rename one.`);
    const [isOwn, rows] = [block === this.own.block, rowCount(block.table)];
    if (!isOwn && wanted === "previous") refuse("previous takes a column of this table.");
    if (!isOwn && wanted === "own" && rows !== 1)
      refuse(`${quote(label)} has ${count(rows, "value")}, and not one. Use min, max, sum, mean or count of it.`);
    const term: ColumnTerm = { ...found, kind: "column", label, row: isOwn || wanted === "all" ? wanted : "only" };
    const first = cellAt(sheet.grid, cellOf(block, index, 0));
    const isFraction =
      this.forFormula && typeof first === "object" && first.kind === "percent" && unitsInAPercent(column.unit);
    if (column.type !== "number" || isFraction) return plain(term, TYPES[column.type]);
    const { unit, zero } = this.units.of(column.unit);
    const isDifference = isInKelvins(unit) && namesDifference(column.name);
    return { term, type: "number", unit, zero: isDifference ? 0 : zero, isDifference };
  }

  /** A text such as `"2031-03-05"` as the date that it is. */
  asDate(quantity: Quantity): Quantity {
    const { term } = quantity;
    const date = term.kind === "constant" && typeof term.value === "string" ? readDate(term.value) : undefined;
    const value = date?.form === "iso" ? serialFromDateTime(date.value, this.forFormula ?? 1900) : undefined;
    return typeof value === "number" ? plain({ kind: "constant", value }, "date") : quantity;
  }

  private tables(): Located[] {
    return this.sheets.flatMap((sheet) => dataBlocks(sheet).flatMap((block) => (block.broken ? [] : { sheet, block })));
  }

  private find(label: string): TableColumn[] {
    const name = label.replaceAll("`", "");
    const within = ({ sheet, block }: Located, prefix: string): TableColumn[] =>
      name.startsWith(prefix)
        ? block.table.columns.flatMap((column, index) =>
            prefix + column.name === name ? { sheet, block, index, column } : [],
          )
        : [];
    const own = [...within(this.own, ""), ...within(this.own, `${this.own.block.table.name}.`)];
    if (own.length > 0) return own;
    return this.tables().flatMap((table) => {
      const { name: tableName } = table.block.table;
      return [...within(table, `${tableName}.`), ...(tableName === PARAMETERS_TABLE ? within(table, "") : [])];
    });
  }
}
