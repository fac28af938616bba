import type { Column } from "../../model/table.js";
import { getOrInsert } from "../../support/get-or-insert.js";
import { idOf } from "../../support/identity.js";

const known = new WeakMap<Column, Map<string, { others: string; result: unknown }>>();

/**
 * Some columns' answer to a question, which is worked out again only when one of them has changed. `question` must name
 * all else that the answer rests on.
 */
export function recall<T>([first, ...rest]: readonly Column[], question: string, work: () => T): T {
  if (!first) return work();
  const answers = getOrInsert(known, first, () => new Map<string, { others: string; result: unknown }>());
  const others = rest.map(idOf).join();
  const earlier = answers.get(question);
  const result = earlier?.others === others ? (earlier.result as T) : work();
  answers.set(question, { others, result });
  return result;
}
