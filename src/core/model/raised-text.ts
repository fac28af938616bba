/** A stretch of a cell's text with one look. */
export interface TextRun {
  readonly text: string;
  readonly shift?: "raised" | "lowered";
}

const PLAIN = "0123456789+-−()";
const SHIFTED = { raised: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁽⁾", lowered: "₀₁₂₃₄₅₆₇₈₉₊₋₋₍₎" };
const ENDS_IN_NUMBER = /\d[.,]?\s*$/;
const STARTS_WITH_NUMBER = /^\s*[+\-−]?[.,]?\d/;
const SHIFTED_BESIDE_NUMBER = /\d[.,]?\s*[⁺⁻⁽₊₋₍]*[⁰¹²³⁴-⁹₀-₉]|^\s*[⁰¹²³⁴-⁹₀-₉]+\s*[+\-−]?[.,]?\d/;

/**
 * A cell's text. Digits that are raised or lowered beside a number get characters of their own, so that 10³ is never
 * 103. After a letter they stay plain, as in m2.
 */
export function textOfRuns(runs: readonly TextRun[]): string {
  const joined: TextRun[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last && last.shift === run.shift) joined[joined.length - 1] = { ...last, text: last.text + run.text };
    else if (run.text !== "") joined.push(run);
  }
  return joined
    .map(({ text, shift }, index) => {
      const before = joined[index - 1]?.text ?? "";
      const leadsNumber = index === 0 && STARTS_WITH_NUMBER.test(joined[1]?.text ?? "");
      if (!shift || !(ENDS_IN_NUMBER.test(before.slice(-8)) || leadsNumber)) return text;
      return text.replace(/[\d+\-−()]/g, (character) => SHIFTED[shift].charAt(PLAIN.indexOf(character)));
    })
    .join("");
}

/** Whether a text, given without its looks, could be one that `textOfRuns` would spell otherwise. */
export function mayHideRaised(text: string): boolean {
  return /\d[.,]?\s?[+\-−(]?\d/.test(text);
}

/** Whether a text has a raised or lowered digit beside a number, such as 10³ or 210¹. */
export function hasRaisedDigit(text: string): boolean {
  return SHIFTED_BESIDE_NUMBER.test(text);
}

/** The value of `10³` or `2.1×10⁻⁵`. After any other number a raised digit may as well be a footnote mark. */
export function powerOfTen(text: string): number | undefined {
  const plain = text.replaceAll("−", "-").replace(/\s/g, "");
  const [, sign, factor = "1", power] =
    /^([+-]?)(?:(\d+(?:\.\d+)?)[x×*·⋅])?10([⁺⁻]?[⁰¹²³⁴-⁹]{1,2})$/i.exec(plain) ?? [];
  if (power === undefined) return undefined;
  const exponent = [...power].map((character) => PLAIN.charAt(SHIFTED.raised.indexOf(character))).join("");
  return Number(`${sign}${factor}e${exponent}`);
}

/** `210` of `210¹`. */
export function withoutRaised(text: string): string {
  return text.replace(/[⁰¹²³⁴-⁹⁺⁻⁽⁾][⁰¹²³⁴-⁹⁺⁻⁽⁾.,]*/g, "").trim();
}
