import { cellAt } from "../../model/grid.js";
import { cellOf } from "../../model/layout.js";
import type { Column } from "../../model/table.js";
import { quote } from "../../text/wording.js";
import { unitsInAPercent } from "../../units/percentages.js";
import type { Units } from "../../units/units.js";
import type { ColumnPart } from "../resolver.js";
import { PLAIN_NUMBER, TEXT, unknown, type Inferred } from "./inferred.js";
import { combinePowers, PLAIN, times, type Reading } from "./reading.js";

const STANDARD_GRAVITY: Reading = {
  ...PLAIN,
  dimensions: new Map([
    ["m", 1],
    ["s", -2],
  ]),
  scale: 9.80665,
  doubt: 2,
};

/** The units that columns declare, as a formula sees them. */
export class DeclaredUnits {
  private readonly known = new Map<string, Inferred>();

  constructor(readonly units: Units) {}

  /** A formula sees what a cell stores: a fraction where it shows a percentage, and days where it shows a date. */
  ofPart({ sheet, block, index, column, row }: ColumnPart): Inferred {
    const cell = cellAt(sheet.grid, cellOf(block, index, row));
    const isFraction = typeof cell === "object" && cell.kind === "percent" && unitsInAPercent(column.unit);
    return isFraction ? PLAIN_NUMBER : this.ofColumn(column);
  }

  ofColumn(column: Column): Inferred {
    if (column.unit === "") return unknown(`reads ${quote(column.name)}, which has no unit`);
    if (column.type === "text") return TEXT;
    if (column.type === "onoff") return PLAIN_NUMBER;
    return column.type === "datetime" ? this.orPlain("d") : this.ofUnit(column.unit);
  }

  ofUnit(unit: string): Inferred {
    let inferred = this.known.get(unit);
    if (!inferred) this.known.set(unit, (inferred = this.read(unit)));
    return inferred;
  }

  /** For a count of days or years, which people head with that unit as often as with `-`. */
  orPlain(unit: string): Inferred {
    const inferred = this.ofUnit(unit);
    return inferred.kind === "quantity"
      ? { ...inferred, readings: [...inferred.readings, { ...PLAIN, doubt: 1 }] }
      : inferred;
  }

  private read(unit: string): Inferred {
    const size = this.units.sizeOf(unit);
    if (!size)
      return unknown(`meets the unit ${quote(unit)}, which StarTable does not know or cannot tell from another`);
    const dimensions = new Map([...size.dimensions].filter(([base]) => base !== "rad" && base !== "turn"));
    const symbols = size.terms.reduce(
      (all, { symbol, exponent }) => combinePowers(all, new Map([[symbol, 1]]), exponent),
      PLAIN.symbols,
    );
    const reading: Reading = { ...PLAIN, dimensions, scale: size.scale, symbols };
    const turns = size.dimensions.get("turn");
    const inRadians = turns ? [{ ...reading, scale: size.scale * (2 * Math.PI) ** turns, inRadians: true }] : [];
    // US practice writes lb for a weight too, and the numbers are the same.
    const pounds = symbols.get("lb") ?? symbols.get("lbs");
    const asWeight = pounds ? [times(reading, STANDARD_GRAVITY, pounds)] : [];
    return { kind: "quantity", readings: [reading, ...inRadians, ...asWeight], isBare: size.terms.length === 0 };
  }
}
