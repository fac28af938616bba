import { ExpressionError } from "../../syntax/expression.js";
import { whyUnknown } from "../../units/refusals.js";
import type { Units } from "../../units/units.js";
import { DeclaredUnits } from "../inference/declared.js";
import { haveSameDimensions, PLAIN, type Reading } from "../inference/reading.js";
import { describeUnit } from "../inference/unit-names.js";
import type { Term } from "./term.js";

/** A term and what it gives. A number × `unit.scale` + `zero` is in SI. */
export interface Quantity {
  readonly term: Term;
  readonly type: "number" | "text" | "boolean" | "date";
  readonly unit: Reading;
  /** Other than 0 only for a temperature in °C or °F that is no difference. */
  readonly zero: number;
  /** It is a difference of temperatures, or a multiple of one. */
  readonly isDifference?: boolean;
  /** It is made of typed numbers with no unit. */
  readonly isTyped?: boolean;
}

export const plain = (term: Term, type: Quantity["type"] = "number"): Quantity => ({
  term,
  type,
  unit: PLAIN,
  zero: 0,
});

export const isInKelvins = ({ dimensions }: Reading): boolean => dimensions.size === 1 && dimensions.get("K") === 1;

export function refuse(why: string): never {
  throw new ExpressionError(why);
}

/** Units as an expression sees them. */
export class QuantityUnits {
  readonly declared: DeclaredUnits;

  constructor(private readonly units: Units) {
    this.declared = new DeclaredUnits(units);
  }

  /** A column's unit that is not known is a dimension of its own, which agrees only with itself. */
  of(unit: string, isTypedIn = false): Pick<Quantity, "unit" | "zero"> {
    const inferred = this.declared.ofUnit(unit);
    const [reading] = inferred.kind === "quantity" ? inferred.readings : [];
    if (!reading && isTypedIn) refuse(whyUnknown(unit));
    if (!reading)
      return { unit: { ...PLAIN, dimensions: new Map([[unit, 1]]), symbols: new Map([[unit, 1]]) }, zero: 0 };
    const isTemperature = isInKelvins(reading) && this.units.converts(unit, "K");
    return { unit: reading, zero: isTemperature ? this.units.conversion(unit, "K").intercept : 0 };
  }

  describe({ type, unit }: Pick<Quantity, "type" | "unit">): string {
    return type === "number"
      ? describeUnit(unit, this.declared)
      : { text: "text", boolean: "true or false", date: "a date" }[type];
  }

  /** The term in another unit. `doing` words the refusal, given both units. */
  convert(from: Quantity, to: Omit<Quantity, "term">, doing: (a: string, b: string) => string): Term {
    const { term, unit, zero } = from;
    if (term.kind === "constant" && term.value === 0 && from.isTyped && to.type === "number") return term;
    if (from.type !== to.type || !haveSameDimensions(unit, to.unit)) {
      const hint = (from.isTyped ?? to.isTyped) ? " Give the number a unit in square brackets, as in 3[mm]." : "";
      refuse(`${doing(this.describe(from), this.describe(to))}.${hint}`);
    }
    const [slope, intercept] = [unit.scale / to.unit.scale, (zero - to.zero) / to.unit.scale];
    return Math.abs(slope - 1) < 1e-14 && intercept === 0 ? term : { kind: "convert", operand: term, slope, intercept };
  }
}
