import { DataError } from "../model/errors.js";
import { typeOfUnit } from "../model/table.js";
import { quote } from "../text/wording.js";
import { Linear } from "./linear.js";
import { bridge, dimensionsOf, measureOfTerms, siName, type Measure } from "./measure.js";
import { parseUnit, type ParsedUnit, type Term } from "./parse-unit.js";
import { Ratio } from "./ratio.js";
import { whyAmbiguous, whyApart, whyUnknown } from "./refusals.js";

/** A unit that cannot be converted, or a policy that contradicts itself. */
export class UnitError extends DataError {
  override name = "UnitError";
}

/** One unit of a policy: reference = value × slope + intercept, or another name for a unit. */
export type UnitRule =
  | { readonly unit: string; readonly reference: string; readonly slope?: number; readonly intercept?: number }
  | { readonly unit: string; readonly aliasOf: string };

export interface Link {
  readonly reference: string;
  readonly linear: Linear;
}

/** A unit without its zero: a difference of 1 in it is `scale` in the SI unit of `dimensions`. */
export interface Size {
  readonly scale: number;
  readonly dimensions: ReadonlyMap<string, number>;
  /** As it is spelled. */
  readonly terms: readonly Term[];
}

/** Converts between units by a policy's links, and by the built-in units where those do not reach. */
export class Units {
  private readonly links = new Map<string, Link>();
  private readonly references = new Set<string>();
  private readonly parsed = new Map<string, ParsedUnit>();

  /** Throws at the first rule that contradicts an earlier one. */
  constructor(rules: readonly UnitRule[] = []) {
    for (const rule of rules) this.add(rule);
  }

  add(rule: UnitRule): void {
    const { unit } = rule;
    const link = "aliasOf" in rule ? this.linkOf(rule.aliasOf) : linkFrom(rule);
    const [earlier, onward] = [this.links.get(unit), this.links.get(link.reference)];
    const isItself = link.reference === unit;
    if ([unit, link.reference].some((name) => name.trim() === "" || typeOfUnit(name) !== "number"))
      throw new UnitError("A unit policy needs the names of two units of numbers in each row.");
    if (isItself && !link.linear.isIdentity)
      throw new UnitError(`${quote(unit)} is its own reference, so its slope must be 1 and its intercept 0.`);
    if (
      earlier &&
      (earlier.reference !== link.reference ||
        earlier.linear.slope !== link.linear.slope ||
        earlier.linear.intercept !== link.linear.intercept)
    )
      throw new UnitError(
        `${quote(unit)} is already defined otherwise, against ${quote(earlier.reference)}. Keep one definition.`,
      );
    if (onward && onward.reference !== link.reference)
      throw new UnitError(
        `${quote(link.reference)} has the reference ${quote(onward.reference)} itself. Define ${quote(unit)} against that.`,
      );
    if (!isItself && this.references.has(unit))
      throw new UnitError(
        `${quote(unit)} is the reference of other units, so it cannot have another. Define them all against one.`,
      );
    this.links.set(unit, link);
    this.references.add(link.reference);
    this.parsed.clear();
  }

  /** The units that the policy itself names. */
  get ownUnits(): string[] {
    return [...new Set([...this.links.keys(), ...this.references])];
  }

  knows(unit: string): boolean {
    return this.links.has(unit) || this.references.has(unit) || this.parse(unit).kind !== "unknown";
  }

  /** The ways to write an ambiguous unit that leave no doubt; none for any other unit. */
  readingsOf(unit: string): readonly string[] {
    const parsed = this.links.has(unit) || this.references.has(unit) ? undefined : this.parse(unit);
    return parsed?.kind === "ambiguous" ? parsed.readings : [];
  }

  /** The policy's reference, else the coherent SI unit. An unknown unit is its own. */
  referenceOf(unit: string): string {
    if (this.links.has(unit) || this.references.has(unit) || typeOfUnit(unit) !== "number" || !this.knows(unit))
      return this.linkOf(unit).reference;
    const measure = this.measureOf(unit);
    const reference = this.linkOf(siName(measure)).reference;
    return reference === siName(measure) && new Linear(measure.scale, measure.offset).isIdentity ? unit : reference;
  }

  /** Work it out once for a column; applying it to each value is cheap. */
  conversion(from: string, to: string): Linear {
    const word = [from, to].find((unit) => typeOfUnit(unit) !== "number");
    if (from === to) return Linear.IDENTITY;
    if (word) throw new UnitError(`${word} is a type and no unit, so ${quote(from)} does not convert to ${quote(to)}.`);
    const [start, end] = [this.linkOf(from), this.linkOf(to)];
    if (start.reference === end.reference) return start.linear.followedBy(end.linear.inverse());

    const [source, target] = this.settle(start.reference, end.reference);
    const [a, b] = [this.measureOf(source, from), this.measureOf(target, to)];
    const across = bridge(a, b);
    if (!across) throw new UnitError(`${quote(from)} does not convert to ${quote(to)}: ${whyApart(a, b)}`);
    const steps = [
      new Linear(a.scale, a.offset),
      new Linear(across, Ratio.ZERO),
      new Linear(b.scale, b.offset).inverse(),
      end.linear.inverse(),
    ];
    return steps.reduce((whole, step) => whole.followedBy(step), start.linear);
  }

  converts(from: string, to: string): boolean {
    try {
      return Boolean(this.conversion(from, to));
    } catch (error) {
      if (error instanceof UnitError) return false;
      throw error;
    }
  }

  /** Undefined for a unit that is unknown or ambiguous. */
  sizeOf(unit: string): Size | undefined {
    const { reference, linear } = this.linkOf(unit);
    const parsed = this.parse(reference);
    if (parsed.kind !== "terms") return undefined;
    const { scale, si } = this.measureOf(reference);
    const terms = reference === unit ? parsed.terms : [{ symbol: unit, exponent: 1 }];
    return { scale: scale.toNumber() * linear.slope, dimensions: dimensionsOf(si), terms };
  }

  private linkOf(unit: string): Link {
    return this.links.get(unit) ?? { reference: unit, linear: Linear.IDENTITY };
  }

  /** Where just one reading of an ambiguous unit fits the other unit, that is what it means: kn to m/s is in knots. */
  private settle(from: string, to: string): readonly [from: string, to: string] {
    const [sources, targets] = [this.readingsBeside(from, to), this.readingsBeside(to, from)];
    if (sources.length * targets.length === 1) return [sources[0] ?? from, targets[0] ?? to];
    if ([...sources, ...targets].some((reading) => this.parse(reading).kind !== "terms")) return [from, to];
    const [fit, ...others] = sources.flatMap((source) =>
      targets.flatMap((target) => (bridge(this.measureOf(source), this.measureOf(target)) ? { source, target } : [])),
    );
    return fit && others.length === 0 ? [fit.source, fit.target] : [from, to];
  }

  private readingsBeside(unit: string, other: string): readonly string[] {
    const parsed = this.parse(unit);
    if (parsed.kind !== "ambiguous") return [unit];
    // Both nanometres and nautical miles are lengths, so here the size of the other unit has to tell.
    const beside = unit === "nm" && this.parse(other).kind === "terms" ? this.measureOf(other) : undefined;
    return beside && siName(beside) === "m" && beside.scale.toNumber() <= 1 ? ["nanometre"] : parsed.readings;
  }

  private parse(unit: string): ParsedUnit {
    const parsed = this.parsed.get(unit) ?? parseUnit(unit, (symbol) => this.ownMeasure(symbol) !== undefined);
    this.parsed.set(unit, parsed);
    return parsed;
  }

  /** A policy's unit can stand in a compound, as in ton/m3, if its reference is a built-in unit. */
  private ownMeasure(symbol: string): Measure | undefined {
    const link = this.links.get(symbol);
    const parsed = link && link.reference !== symbol ? parseUnit(link.reference, () => false) : undefined;
    if (!link || parsed?.kind !== "terms") return undefined;
    const { scale, offset, si, basis } = measureOfTerms(parsed);
    return {
      scale: scale.times(Ratio.of(link.linear.slope)),
      offset: offset.plus(scale.times(Ratio.of(link.linear.intercept))),
      si,
      basis,
    };
  }

  private measureOf(unit: string, asked = unit): Measure {
    const parsed = this.parse(unit);
    if (parsed.kind === "terms") return measureOfTerms(parsed, (symbol) => this.ownMeasure(symbol));
    if (parsed.kind === "ambiguous") throw new UnitError(whyAmbiguous(unit, parsed.readings));
    if (asked !== unit)
      throw new UnitError(`${quote(asked)} converts only to units with its reference, ${quote(unit)}.`);
    throw new UnitError(whyUnknown(unit));
  }
}

function linkFrom({ unit, reference, slope = 1, intercept = 0 }: Extract<UnitRule, { reference: string }>): Link {
  if (!Number.isFinite(slope) || slope === 0 || !Number.isFinite(intercept))
    throw new UnitError(`The slope of ${quote(unit)} must be a number other than 0, and its intercept a number.`);
  return { reference, linear: new Linear(Ratio.of(slope), Ratio.of(intercept)) };
}
