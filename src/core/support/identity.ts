import { getOrInsert } from "./get-or-insert.js";

const ids = new WeakMap<object, number>();
let count = 0;

/** A number of its own for each object, to tell later whether it is the same one without keeping it alive. */
export function idOf(object: object): number {
  return getOrInsert(ids, object, () => ++count);
}
