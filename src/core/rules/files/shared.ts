import type { Position } from "../../model/address.js";
import { rowAt, heightOf, type Grid } from "../../model/grid.js";

/** Each cell that has such a character, with the first word in which it shows. */
export function* wordsWith(grid: Grid, character: RegExp): Generator<{ cell: Position; word: string }> {
  for (let row = 0; row < heightOf(grid); row++)
    for (const [column, text] of rowAt(grid, row).entries())
      if (typeof text === "string" && character.test(text))
        yield { cell: { row, column }, word: text.split(" ").find((word) => character.test(word)) ?? text };
}
