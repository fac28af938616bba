import { once } from "../support/once.js";
import { DEFINITIONS, PREFIXES, type Definition } from "./definitions.js";

export interface Known {
  readonly definition: Definition;
  /** The prefix's power of ten. */
  readonly power: number;
}

/** A prefix and a unit by the letter, but to whoever types them something else, such as `Gs` for specific gravity. */
const LOOK_ALIKES = "Gm Tm Gs Ts hs cs ds das hg Grad cA dA hA GA TA TN GS TS TV TL cK dK hK pK GK TK";

const index = once(() => {
  const [bySymbol, byWord] = [new Map<string, Known>(), new Map<string, Known>()];
  for (const definition of DEFINITIONS)
    for (const [symbols, word, power] of PREFIXES) {
      if (!definition.prefixes?.test(symbols)) continue;
      for (const prefix of symbols.split(" "))
        for (const symbol of definition.symbols) bySymbol.set(prefix + symbol, { definition, power });
      for (const name of definition.words) byWord.set(word + name, { definition, power });
    }
  for (const symbol of LOOK_ALIKES.split(" ")) bySymbol.delete(symbol);
  // Afterwards, so that a unit's own spelling wins over a prefixed look-alike.
  for (const definition of DEFINITIONS) {
    for (const symbol of definition.symbols) bySymbol.set(symbol, { definition, power: 0 });
    for (const word of definition.words) byWord.set(word, { definition, power: 0 });
  }
  return { bySymbol, byWord };
});

export function lookUp(symbol: string): Known | undefined {
  const { bySymbol, byWord } = index();
  const word = symbol.toLowerCase();
  return bySymbol.get(symbol) ?? byWord.get(word) ?? (word.endsWith("s") ? byWord.get(word.slice(0, -1)) : undefined);
}
