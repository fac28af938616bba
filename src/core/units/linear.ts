import { Ratio } from "./ratio.js";

/** The conversion result = value × slope + intercept. */
export class Linear {
  static readonly IDENTITY: Linear = new Linear(Ratio.ONE, Ratio.ZERO);
  readonly slope: number;
  readonly intercept: number;

  constructor(
    private readonly exactSlope: Ratio,
    private readonly exactIntercept: Ratio,
  ) {
    this.slope = exactSlope.toNumber();
    this.intercept = exactIntercept.toNumber();
  }

  get isIdentity(): boolean {
    return this.slope === 1 && this.intercept === 0;
  }

  followedBy(next: Linear): Linear {
    return new Linear(
      this.exactSlope.times(next.exactSlope),
      this.exactIntercept.times(next.exactSlope).plus(next.exactIntercept),
    );
  }

  inverse(): Linear {
    return new Linear(Ratio.ONE.over(this.exactSlope), Ratio.ZERO.minus(this.exactIntercept).over(this.exactSlope));
  }

  /** The result has 15 digits, as in Excel, which is what leaves 42 mm as 0.042 m. NaN stays NaN. */
  apply(value: number): number {
    if (this.isIdentity) return value;
    const scaled = value * this.slope;
    if (this.intercept === 0) return withoutNoise(scaled);
    // A sum is only as fine as its larger part: 273.25 − 273.15 has no digits past the 11th decimal.
    const decimals = 13 - Math.floor(Math.log10(Math.max(Math.abs(scaled), Math.abs(this.intercept))));
    const sum = scaled + this.intercept;
    return decimals >= 0 && decimals <= 100 ? Number(sum.toFixed(decimals)) + 0 : withoutNoise(sum);
  }

  /** What to put after an operand in an Excel formula, such as `/1000` or `*1.8+32`. */
  formulaTail(): string {
    const written = (value: number): string => String(withoutNoise(value)).toUpperCase();
    const [times, over] = [written(this.slope), written(this.inverse().slope)];
    const scaling = over.length < times.length ? `/${over}` : `*${times}`;
    return (
      (this.slope === 1 ? "" : scaling) +
      (this.intercept === 0 ? "" : `${this.intercept > 0 ? "+" : ""}${written(this.intercept)}`)
    );
  }
}

export function withoutNoise(value: number): number {
  return Number.isSafeInteger(value) ? value + 0 : Number(value.toPrecision(15));
}
