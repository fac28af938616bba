import type { Definitions } from "../model/definitions.js";
import type { NameEdit } from "./plan.js";

/** Whether a name stands for a formula. Excel quotes a sheet's name only where it must. */
export function standsFor({ names }: Definitions, { name, scope }: NameEdit, formula: string): boolean {
  const bare = (text: string): string => text.replaceAll("'", "").toLowerCase();
  return names.some((each) => each.name === name && each.scope === scope && bare(each.formula) === bare(formula));
}
