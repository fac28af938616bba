/** An exact fraction. Unit definitions are exact, and multiplying them as doubles would put noise in every result. */
export class Ratio {
  static readonly ZERO: Ratio = new Ratio(0n, 1n);
  static readonly ONE: Ratio = new Ratio(1n, 1n);

  private constructor(
    private readonly top: bigint,
    private readonly bottom: bigint,
  ) {}

  /** From a decimal as it is written, or from two with `/` between them. */
  static of(decimal: number | string): Ratio {
    const [text = "", divisor] = String(decimal).split("/");
    const [mantissa = "", exponent = "0"] = text.split("e");
    const [whole = "", fraction = ""] = mantissa.split(".");
    const value = new Ratio(BigInt(whole + fraction), 1n).times(
      new Ratio(10n, 1n).power(Number(exponent) - fraction.length),
    );
    return divisor ? value.over(Ratio.of(divisor)) : value;
  }

  times(other: Ratio): Ratio {
    return new Ratio(this.top * other.top, this.bottom * other.bottom);
  }

  over(other: Ratio): Ratio {
    return new Ratio(this.top * other.bottom, this.bottom * other.top);
  }

  plus(other: Ratio): Ratio {
    return new Ratio(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  minus(other: Ratio): Ratio {
    return this.plus(new Ratio(-other.top, other.bottom));
  }

  /** Exact for a whole exponent, and as near as a double for a root. */
  power(exponent: number): Ratio {
    const whole = Math.trunc(exponent);
    if (whole !== exponent) return this.power(whole).times(Ratio.of(this.toNumber() ** (exponent - whole)));
    const [top, bottom] = [this.top, this.bottom].map((part) => part ** BigInt(Math.abs(exponent))) as [bigint, bigint];
    return exponent < 0 ? new Ratio(bottom, top) : new Ratio(top, bottom);
  }

  /** The nearest double. */
  toNumber(): number {
    const places = Math.max(0, 25 + String(this.bottom).length - String(this.top).length);
    return Number(`${(this.top * 10n ** BigInt(places)) / this.bottom}e-${places}`);
  }
}
