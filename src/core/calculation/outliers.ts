/** A value far from all the others of its column, and the factors that would put it among them. */
export interface Outlier {
  readonly row: number;
  /** The range of the others' sizes. */
  readonly least: number;
  readonly most: number;
  readonly factor: number;
}

const FEWEST_VALUES = 5;
const MOST_OUTLIERS = 3;
/** Past this, a column spans orders of magnitude by its nature. */
const WIDEST_SPREAD = 120;
const NARROWEST_GAP = 5;
const [MANY_VALUES, USUAL_STEPS] = [30, 6];

/** `factors` are those that a slip of unit could be, the likeliest first. Zeros and missing values do not count. */
export function outliersIn(values: Float64Array, factors: readonly number[]): Outlier[] {
  const { largest, smallest, amount, hasBothSigns } = extremesOf(values);
  const most = Math.min(MOST_OUTLIERS, Math.floor(amount / FEWEST_VALUES));
  const sizeAt = (row: number | undefined): number => Math.abs(values[row ?? -1] ?? NaN);
  for (let odd = 1; odd <= most; odd++)
    for (let above = odd; above >= 0; above--) {
      const range = { least: sizeAt(smallest[odd - above]), most: sizeAt(largest[above]) };
      if (!(range.most <= WIDEST_SPREAD * range.least)) continue;
      // A handful of unlike sizes on both sides of zero shows no usual one.
      if (hasBothSigns && amount <= FEWEST_VALUES + 1 && range.most > 3 * range.least) continue;
      // Among many values, the way from the least to zero may be no more than a few of their usual steps.
      const reachesZero = amount >= MANY_VALUES && range.least <= (USUAL_STEPS * range.most) / amount;
      const rows = [...largest.slice(0, above), ...smallest.slice(0, odd - above)];
      const found = rows.flatMap((row) => {
        const factor = explanation(values, row, range, factors, amount);
        const isNatural = sizeAt(row) < range.least && (hasBothSigns || reachesZero || tapers(values, row));
        return factor === undefined || isNatural ? [] : { row, factor, ...range };
      });
      if (found.length === odd) return found.sort((a, b) => a.row - b.row);
    }
  return [];
}

function explanation(
  values: Float64Array,
  row: number,
  { least, most }: Pick<Outlier, "least" | "most">,
  factors: readonly number[],
  amount: number,
): number | undefined {
  const size = Math.abs(values[row] ?? NaN);
  const [gap, spread] = [Math.max(size / most, least / size), most / least];
  if (!(gap >= Math.max(NARROWEST_GAP, spread ** 0.75 * 2))) return undefined;
  return factors
    .map((factor) => (size > most ? 1 / factor : factor))
    .find((factor) => {
      const times = Math.max(factor, 1 / factor);
      // Ten or a hundred times the others is often just a large value, unless they are many, varied and close together.
      const isTelling = times > 500 || (amount > FEWEST_VALUES + 1 && spread > 1 && spread <= (times > 50 ? 3 : 1.5));
      const slack = times > 500 ? 2.5 : 1.1;
      return isTelling && size * factor >= least / slack && size * factor <= most * slack;
    });
}

/** The values on one side of it head for zero, or are zero. */
function tapers(values: Float64Array, row: number): boolean {
  return [-1, 1].some((side) => {
    const [near, far] = [Math.abs(values[row + side] ?? NaN), Math.abs(values[row + 2 * side] ?? NaN)];
    const beyond = Math.abs(values[row - side] ?? NaN);
    const goesOn = beyond > near / 2 && beyond < far * 2;
    return near === 0 || (near <= 2.5 * (far - near) && !goesOn);
  });
}

/** The rows of the few largest and smallest sizes, in one pass. */
function extremesOf(values: Float64Array) {
  const [largest, smallest]: [number[], number[]] = [[], []];
  let amount = 0;
  let negatives = 0;
  let high = -Infinity;
  let low = Infinity;
  // From both ends inwards, so that a sorted column does not give a new extreme in every row.
  for (let step = 0; step < values.length; step++) {
    const row = (step & 1) === 0 ? step >> 1 : values.length - 1 - (step >> 1);
    const value = values[row]!;
    const size = Math.abs(value);
    if (!(size > 0)) continue;
    amount++;
    negatives += Number(value < 0);
    if (size > high) high = rank(values, largest, row, 1);
    if (size < low) low = rank(values, smallest, row, -1);
  }
  return { largest, smallest, amount, hasBothSigns: negatives > 0 && negatives < amount };
}

/** Puts a row in its place among the most extreme, and gives the size that the next must pass. */
function rank(values: Float64Array, rows: number[], row: number, direction: number): number {
  const size = direction * Math.abs(values[row]!);
  let at = Math.min(rows.length, MOST_OUTLIERS);
  for (; at > 0 && direction * Math.abs(values[rows[at - 1]!]!) < size; at--) rows[at] = rows[at - 1]!;
  rows[at] = row;
  return rows.length > MOST_OUTLIERS ? Math.abs(values[rows[MOST_OUTLIERS]!]!) : -direction * Infinity;
}
