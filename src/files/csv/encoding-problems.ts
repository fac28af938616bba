import type { Grid } from "../../core/model/grid.js";
import type { Problem } from "../../core/model/problem.js";
import { encodingGuessedIn } from "../../core/rules/files/encoding-guessed.js";
import { strayBytesIn } from "../../core/rules/files/stray-byte.js";
import type { Decoding } from "./decode.js";

/** What is doubtful about the way in which a text file's bytes became these cells. */
export function encodingProblems(grid: Grid, { encoding, guessed, strayLine }: Decoding): Problem[] {
  if (strayLine !== undefined) return strayBytesIn(grid, strayLine);
  return guessed ? [encodingGuessedIn(grid, encoding)] : [];
}
