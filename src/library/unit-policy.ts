import type { UnitRequest } from "../core/document/convert.js";
import { Units, type UnitRule } from "../core/units/units.js";

export type { UnitRule };

/** The units to convert to: by column name, each column's reference unit, or the one it had before any conversion. */
export type UnitTarget = Readonly<Record<string, string>> | "reference" | "home";

const inner = new WeakMap<UnitPolicy, Units>();

/** Your own units on top of the built-in ones. With no rules it is just the built-in ones. */
export class UnitPolicy {
  /** Throws a `DataError` if the rules contradict each other. An alias comes after the unit that it names. */
  constructor(rules: readonly UnitRule[] = []) {
    inner.set(this, new Units(rules));
  }

  convert(value: number, from: string, to: string): number {
    return unitsBehind(this).conversion(from, to).apply(value);
  }

  /** The policy's reference for a unit, else coherent SI. An unknown unit is its own. */
  referenceOf(unit: string): string {
    return unitsBehind(this).referenceOf(unit);
  }
}

export function unitsBehind(policy: UnitPolicy | undefined): Units {
  return (policy && inner.get(policy)) ?? new Units();
}

export function requestFor(target: UnitTarget): UnitRequest {
  return typeof target === "string" ? { others: target } : { columns: new Map(Object.entries(target)) };
}
