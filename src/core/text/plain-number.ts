const [PLUS, MINUS, POINT, ZERO, NINE, SMALL_E, CAPITAL_E] = [43, 45, 46, 48, 57, 101, 69];
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * The value of a number as programs print it (`-12.5`, `2.1E+003`), else NaN.
 * Up to 15 digits it is one exact division or product, which is several times faster than a pattern and `Number`.
 */
export function plainNumber(text: string, start = 0, end = text.length): number {
  if (start === end) return NaN;
  const sign = text.charCodeAt(start);
  let digits = 0;
  let mantissa = 0;
  let decimals = -1;
  let exponent = 0;
  for (let at = sign === MINUS || sign === PLUS ? start + 1 : start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      mantissa = mantissa * 10 + (code - ZERO);
      digits++;
      if (decimals >= 0) decimals++;
    } else if (code === POINT && decimals < 0) {
      decimals = 0;
    } else if (code === SMALL_E || code === CAPITAL_E) {
      exponent = wholeNumber(text, at + 1, end);
      break;
    } else {
      return NaN;
    }
  }
  if (digits === 0 || Number.isNaN(exponent)) return NaN;
  const power = decimals > 0 ? exponent - decimals : exponent;
  if (digits > 15 || Math.abs(power) >= POWERS_OF_TEN.length) {
    const value = Number(text.slice(start, end));
    return Number.isFinite(value) ? value : NaN;
  }
  const value = power < 0 ? mantissa / POWERS_OF_TEN[-power]! : mantissa * POWERS_OF_TEN[power]!;
  return sign === MINUS ? -value : value;
}

function wholeNumber(text: string, start: number, end: number): number {
  const sign = text.charCodeAt(start);
  const first = sign === MINUS || sign === PLUS ? start + 1 : start;
  let value = first < end ? 0 : NaN;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) return NaN;
    value = value * 10 + (code - ZERO);
  }
  return sign === MINUS ? -value : value;
}
