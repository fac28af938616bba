import type { Cell } from "../model/grid.js";

// English, Danish, Norwegian, Swedish, German, Dutch, French, Spanish, Italian, Portuguese and Polish.
const ON = new Set(
  "yes y on 1.0 ja sand sann sant wahr ein waar aan oui vrai sí si sì verdadero vero sim verdadeiro tak prawda".split(
    " ",
  ),
);
const OFF = new Set(
  "no n off 0.0 nej nei nein nee falsk usann falskt falsch aus onwaar uit non faux falso não nao nie fałsz".split(" "),
);

/** What a word such as `yes` or `falsch` stands for. */
export function onOffMeant(cell: Cell): boolean | undefined {
  const word = typeof cell === "string" ? cell.trim().toLowerCase() : "";
  return ON.has(word) || OFF.has(word) ? ON.has(word) : undefined;
}
