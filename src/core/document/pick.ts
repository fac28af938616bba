import type { Table } from "../model/table.js";

export { pickTables } from "../write/pick-tables.js";

export type NameTest = (name: string) => boolean;
export type TableTest = (table: Pick<Table, "name" | "destinations">) => boolean;

const fold = (name: string): string => name.normalize().toLowerCase();

/** A table must pass each test that is given, the second with any one of its destinations. */
export function tableTest(hasName: NameTest | undefined, hasDestination: NameTest | undefined): TableTest {
  return ({ name, destinations }) =>
    (!hasName || hasName(name)) && (!hasDestination || destinations.some(hasDestination));
}

/** Passes these names, in any letter case. */
export function oneOf(names: readonly string[]): NameTest {
  const folded = new Set(names.map(fold));
  return (name) => folded.has(fold(name));
}

/** Passes a whole name in any letter case, with `*` for any text. Without other text, there is nothing to test. */
export function wildcard(typed: string): NameTest | undefined {
  if (/^\**$/.test(typed.trim())) return undefined;
  const [first = "", ...middle] = fold(typed.trim()).split("*");
  const last = middle.pop();
  if (last === undefined) return oneOf([first]);
  return (name) => {
    const text = fold(name);
    let at = first.length;
    for (const part of middle) {
      if (!text.includes(part, at)) return false;
      at = text.indexOf(part, at) + part.length;
    }
    return text.startsWith(first) && text.slice(at).endsWith(last);
  };
}
