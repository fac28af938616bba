import { lookUp } from "./look-up.js";
import {
  AMBIGUOUS,
  AMBIGUOUS_UNITS,
  BEFORE_NEGATIVE_POWER,
  NO_PRODUCTS,
  respell,
  RUN_TOGETHER,
  TEMPERATURES,
} from "./spellings.js";

/** One unit to a power, such as the `mm2` of `N/mm2`. The power may be a fraction, and the symbol a scale such as `1e3`. */
export interface Term {
  readonly symbol: string;
  readonly exponent: number;
}

export interface ParsedTerms {
  readonly kind: "terms";
  readonly terms: readonly Term[];
  /** A pressure above that of the air. */
  readonly isGauge: boolean;
}

export type ParsedUnit =
  | ParsedTerms
  /** `readings` are ways to write the whole unit that leave no doubt. */
  | { readonly kind: "ambiguous"; readonly readings: readonly string[] }
  | { readonly kind: "unknown" };

const LONGEST_UNIT = 80;
const POWER = String.raw`(?:[135]/2(?![\d\p{L} ])|\d\d?(?:\.\d+)?)`;
const TOKEN = new RegExp(
  [
    "(?<symbol>[kMG]?[NS]m3|[a-z]+H2O|[\\p{L}°℃℉%‰_]+)",
    String.raw`(?<scale>(?:(?:10\^|1[eE])[+-]?\d\d?|10\^\(-?\d\d?\)|10+(?= ?\p{L}))(?!\d))`,
    String.raw`(?<power>(?:\^|\*\*) ?(?:\(-?\d\d?(?:\.\d+|/[1-9])?\)|[+-]?${POWER})|-?${POWER})`,
    "(?<sign> ?[*·⋅×./] ?|[ -]|[()])|[^]",
  ].join("|"),
  "gu",
);
const UNKNOWN: ParsedUnit = { kind: "unknown" };
/** Below a slash these have one meaning. */
const AS_DIVISOR: ReadonlyMap<string, readonly string[]> = new Map([
  ["mK", ["m", "K"]],
  ["mC", ["m", "°C"]],
  ["a", ["year"]],
  ["y", ["year"]],
  ["H", ["h"]],
  ["S", ["s"]],
  ["C", ["°C"]],
  ["F", ["°F"]],
]);

/** Reads a unit as engineers write it. `isOwn` tells the symbols that a unit policy defines. */
export function parseUnit(typed: string, isOwn: (symbol: string) => boolean): ParsedUnit {
  if (typed.length > LONGEST_UNIT) return UNKNOWN;
  // A policy's own symbol is never taken for a trade's spelling.
  const hasOwn = typed.match(/\p{L}+/gu)?.some((symbol) => isOwn(symbol) && !lookUp(symbol));
  const literal = hasOwn ? new Parser(typed.trim(), isOwn).parse(false) : UNKNOWN;
  if (literal.kind === "terms") return literal;

  const { text, isGauge } = respell(typed);
  if (text === "-" || text === "1") return { kind: "terms", terms: [], isGauge };
  const readings = isOwn(text) ? undefined : AMBIGUOUS_UNITS.get(text.replace("^", ""));
  if (readings) return { kind: "ambiguous", readings };
  return NO_PRODUCTS.test(text) ? UNKNOWN : new Parser(text, isOwn).parse(isGauge);
}

const siOf = (symbol: string): string | undefined => lookUp(symbol)?.definition.si;

function exponentOf(power: string): number {
  const [top, bottom = 1] = power.replace(/[^\d./-]/g, "").split("/");
  return Number(top) / Number(bottom);
}

/** Without `^`, a number that no such unit is raised to is part of a name, as in `N10`, `d10` and `S1`. */
function isName(symbol: string, power: string): boolean {
  if (!/^\d+$/.test(power)) return false;
  if (power.startsWith("0")) return true;
  const si = siOf(symbol) ?? "m";
  return si === "m" ? Number(power) > 9 : Number(power) < 2 || Number(power) > 4;
}

class Parser {
  private readonly tokens: RegExpExecArray[];
  private at = 0;
  private readings?: string[];

  constructor(
    private readonly text: string,
    private readonly isOwn: (symbol: string) => boolean,
  ) {
    this.tokens = [...text.matchAll(TOKEN)];
  }

  parse(isGauge: boolean): ParsedUnit {
    const terms = this.product(1);
    if (!terms || this.at < this.tokens.length || terms.some(({ exponent }) => Math.abs(exponent) > 12)) return UNKNOWN;
    return this.readings ? { kind: "ambiguous", readings: this.readings } : { kind: "terms", terms, isGauge };
  }

  /** `sign` is -1 within a denominator. */
  private product(sign: number): Term[] | undefined {
    const terms = this.factor(sign);
    let slash: RegExpExecArray | undefined;
    for (let token; terms && (token = this.tokens[this.at]) && token[0] !== ")";) {
      const operator = token.groups?.sign?.trim();
      const followsScale = this.tokens[this.at - 1]?.groups?.scale !== undefined;
      // Without a sign, as in W/m2K, the next unit belongs to the one before it.
      if (operator !== undefined && operator !== "(") this.at++;
      if (operator === "/") slash = token;
      const next = this.factor(slash ? -sign : sign);
      if (!next) return undefined;
      const isProduct = operator !== undefined && operator !== "/" && !(followsScale && operator === "");
      if (slash && isProduct && !this.staysBelow(operator, next)) this.doubtProductAfter(slash, token);
      terms.push(...next);
    }
    return terms;
  }

  /** Nobody means (W/m)*K by W/m*K, nor anything but a denominator by Btu/h-ft2 or kg/m.s. */
  private staysBelow(operator: string, [next]: readonly Term[]): boolean {
    const si = next && next.exponent < 0 ? siOf(next.symbol) : undefined;
    const hasTemperature = /^[^/]*(?:W|J|Btu|BTU|cal)[^/]*\/.*[KCF]\)?$/.test(this.text);
    return operator === "-" || si === "K" || hasTemperature || (si === "s" && operator !== "*");
  }

  /** By arithmetic kg/m*s is (kg/m)*s, but most who write it mean kg/(m*s). */
  private doubtProductAfter(slash: RegExpExecArray, times: RegExpExecArray): void {
    const { text } = this;
    const [above, below] = [text.slice(0, slash.index), text.slice(slash.index + slash[0].length)];
    const after = times[0] === "(" ? times.index : times.index + times[0].length;
    this.readings ??= [`${above}/(${below})`, `(${text.slice(0, times.index)})*${text.slice(after)}`];
  }

  private factor(sign: number): Term[] | undefined {
    const token = this.tokens[this.at++];
    if (token?.[0] === "1" && this.tokens[this.at]?.[0].trim() === "/") return [];
    const scale = token?.groups?.scale;
    if (scale) {
      // Straight after a unit, as in N10kg, digits are no scale.
      if (/[^ (/*·⋅×]/.test(this.text.charAt(token.index - 1))) return undefined;
      const power = /[\^eE]\(?([+-]?\d+)/.exec(scale)?.[1] ?? scale.length - 1;
      return Math.abs(Number(power)) > 24 ? undefined : [{ symbol: `1e${Number(power)}`, exponent: sign }];
    }
    const isGroup = token?.[0] === "(";
    const terms = isGroup ? this.product(sign) : token && this.symbols(token, sign);
    if (!terms || (isGroup && this.tokens[this.at++]?.[0] !== ")")) return undefined;
    const power = this.tokens[this.at]?.groups?.power;
    if (!power) return terms;
    this.at++;
    const exponent = exponentOf(power);
    if (exponent === 0 || (!isGroup && isName(terms.at(-1)?.symbol ?? "", power))) return undefined;
    return terms.map((term, index) =>
      isGroup || index === terms.length - 1 ? { ...term, exponent: term.exponent * exponent } : term,
    );
  }

  private symbols(token: RegExpExecArray, exponent: number): Term[] | undefined {
    const parts = token.groups?.symbol ? this.partsOf(token, exponent < 0) : undefined;
    return parts?.map((symbol) => ({ symbol, exponent }));
  }

  private partsOf({ 0: symbol, index }: RegExpExecArray, isBelow: boolean): readonly string[] | undefined {
    if (this.isOwn(symbol)) return [symbol];
    const hasNegativePower = this.tokens[this.at]?.groups?.power?.includes("-") ?? false;
    const divisor = isBelow || hasNegativePower ? AS_DIVISOR.get(symbol) : undefined;
    if (divisor) return divisor;
    const meanings = AMBIGUOUS.get(symbol);
    if (meanings) {
      const [before, after] = [this.text.slice(0, index), this.text.slice(index + symbol.length)];
      this.readings ??= meanings.map((meaning) =>
        before + after === "" ? meaning.replace(/^\((.*)\)$/, "$1") : before + meaning + after,
      );
    }
    if (meanings || lookUp(symbol)) return [symbol];

    const split = (tails: readonly string[], fits: (first: string) => boolean): string[] | undefined =>
      tails
        .map((tail) => [symbol.slice(0, -tail.replace(" ", "").length), ...tail.split(" ")])
        .find((parts) => parts.join("") === symbol && fits(parts[0] ?? ""));
    const isPlain = (first: string): boolean => !AMBIGUOUS.has(first) && lookUp(first) !== undefined;
    // Km-1 is a slip for km-1 more often than kelvin per metre.
    if (hasNegativePower && !symbol.startsWith("K")) {
      const parts = split(BEFORE_NEGATIVE_POWER, isPlain);
      if (parts) return parts;
    }
    return (
      RUN_TOGETHER.map(([first, tails]) => split(tails, (part) => first.test(part))).find(Boolean) ??
      (isBelow ? split(TEMPERATURES, isPlain) : undefined)
    );
  }
}
