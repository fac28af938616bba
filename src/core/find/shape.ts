import type { Found } from "../model/table-block.js";
import type { Cells } from "./cells.js";
import type { Caption, UnitWords } from "./unit-words.js";

/** A table that was found, before it is named and its values are read. */
export interface Shape extends Found {
  readonly transposed: boolean;
  readonly captions: readonly Caption[];
  /** How many values each column has. */
  readonly length: number;
  /** Where it has a name of its own, as an Excel table does. */
  readonly title?: string;
}

/** One sheet's search. */
export interface Search {
  readonly cells: Cells;
  readonly words: UnitWords;
}
