import { convertedText } from "../../syntax/scale-formula.js";

/** How a value stands to what it was before the conversion: `slope` times as much, plus `intercept`. */
export interface Gain {
  readonly slope: number;
  readonly intercept: number;
}

/** One way to write a part of a formula after the conversion. */
export interface Version extends Gain {
  readonly text: string;
}

/** The ways to write a part, shortest first. */
export interface Versions {
  readonly all: readonly [Version, ...Version[]];
  /** It is a whole range that a function takes, or may give text, so no factor can go round it. */
  readonly isRigid?: boolean;
  /** It is text, an error or the like, and stays as it is wherever it stands. */
  readonly isInert?: boolean;
  /** Writes it anew for a gain, with the factor inside. */
  readonly rewrite?: (gain: Gain) => string;
}

/** Why a formula cannot be rewritten with certainty. The message follows the cell's name. */
export class CannotFollow extends Error {}

export const UNCHANGED: Gain = { slope: 1, intercept: 0 };
const MOST_VERSIONS = 4;

export function isSameGain(a: Gain, b: Gain): boolean {
  return Math.abs(a.slope / b.slope - 1) < 1e-12 && Math.abs(a.intercept - b.intercept) < 1e-9;
}

export const only = (text: string, { slope, intercept }: Gain = UNCHANGED): Versions => ({
  all: [{ text, slope, intercept }],
});

/** The shortest of each gain. */
export function shortest(versions: readonly Version[]): Versions["all"] {
  const sorted = [...versions].sort((a, b) => a.text.length - b.text.length);
  const [first, ...rest] = sorted.filter(
    (version, index) => sorted.findIndex((other) => isSameGain(other, version)) === index,
  );
  if (!first) throw new CannotFollow("takes ranges together whose units would no longer agree");
  return [first, ...rest.slice(0, MOST_VERSIONS - 1)];
}

/** The shortest text of a part that has exactly this gain. It may stand as an argument, a term or a side of a comparison. */
export function textWith({ all, isRigid, isInert, rewrite }: Versions, wanted: Gain): string {
  const exact = all.find((version) => isSameGain(version, wanted));
  if (isInert) return all[0].text;
  if (isRigid && exact) return exact.text;
  const outside = (isRigid ? [] : all).map(({ text, slope, intercept }) =>
    convertedText(text, wanted.slope / slope, wanted.intercept - (intercept * wanted.slope) / slope),
  );
  const [best] = [...outside, ...(rewrite && !exact ? [rewrite(wanted)] : [])].sort((a, b) => a.length - b.length);
  if (best === undefined)
    throw new CannotFollow("hands a range of converted values to a function that needs them as they were");
  return best;
}

/** The gains worth trying for parts that must agree. A range that cannot take a factor decides. */
export function commonGains(parts: readonly Versions[]): Gain[] {
  const numeric = parts.filter(({ isInert }) => !isInert);
  const rigid = numeric.filter(({ isRigid, rewrite }) => isRigid && !rewrite);
  const gains = rigid.length > 0 ? rigid.map(({ all }) => all[0]) : [UNCHANGED, ...numeric.flatMap(({ all }) => all)];
  const distinct = gains.filter((gain, index) => gains.findIndex((other) => isSameGain(other, gain)) === index);
  return rigid.length > 0 && distinct.length > 1
    ? []
    : distinct.slice(0, 2 * MOST_VERSIONS).map(({ slope, intercept }) => ({ slope, intercept }));
}
