/** A heading such as `load (max) (kN)`, taken apart. */
export interface StatedUnit {
  /** The heading without the unit and its brackets. */
  readonly title: string;
  readonly unit: string;
}

interface Bracketed extends StatedUnit {
  readonly isSquare: boolean;
  readonly isLast: boolean;
}

/** Words that say which value it is. `min` is a unit too, and counts as one where there is no other. */
const QUALIFIER =
  /^(?:max|min|maximum|minimum|mean|avg|average|nom|nominal|total|net|gross|char|design|approx|typ|abs|uls|sls|als|fls)\.?$/i;

/** Of several brackets, a known unit wins over an unknown one, a square bracket over a round one, and else the last. */
export function statedUnit(heading: string, isKnown: (unit: string) => boolean): StatedUnit | undefined {
  const all = bracketsIn(heading)
    .filter(({ unit }) => unit !== "")
    .reverse();
  const plain = all.filter(({ unit }) => !QUALIFIER.test(unit));
  const known = plain.filter(({ unit }) => isKnown(unit));
  return (
    known.find(({ isSquare }) => isSquare) ??
    known[0] ??
    plain.find(({ isSquare }) => isSquare) ??
    plain.find(({ isLast }) => isLast) ??
    all.find(({ unit }) => unit === "min")
  );
}

/** The outermost pairs. Those joined by an operator, as in `(kN)/(m)`, are one. */
function bracketsIn(heading: string): Bracketed[] {
  const found: Bracketed[] = [];
  let [depth, start, isJoined] = [0, 0, false];
  for (const { 0: bracket, index } of heading.matchAll(/[()[\]]/g)) {
    if ("([".includes(bracket)) {
      if (depth++ === 0 && !isJoined) start = index;
      continue;
    }
    if (depth === 0 || --depth > 0) continue;
    const after = heading.slice(index + 1);
    if (/^\s*[/*·]\s*[([]/.test(after)) {
      isJoined = true;
      continue;
    }
    const whole = heading.slice(start, index + 1);
    found.push({
      title: `${heading.slice(0, start)} ${after}`,
      unit: (isJoined ? whole.replace(/[([](\w+)[)\]]/g, "$1") : whole.slice(1, -1)).trim(),
      isSquare: bracket === "]",
      isLast: after.trim() === "",
    });
    isJoined = false;
  }
  return found;
}
