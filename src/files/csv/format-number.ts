import { StarTableError } from "../../core/model/errors.js";
import { quote } from "../../core/text/wording.js";

const FORMAT = /^[#,]*[0#](?:\.(0*)(#*))?(?:E([+-])(0+))?$/;
const MOST_DECIMALS = 20;

/**
 * Rounds as Excel shows: half away from zero. Thousands separators are left out, since pdtable refuses them.
 * This runs for every cell, and `Intl` takes about half the time of numfmt.
 */
export function numberFormatter(format: string): (value: number) => string {
  const match = FORMAT.exec(format);
  const [, fixed = "", optional = "", sign, exponentDigits = ""] = match ?? [];
  if (!match || fixed.length + optional.length > MOST_DECIMALS)
    throw new StarTableError(
      `CSV cannot hold numbers as ${quote(format)}. Use a format such as 0, 0.00, 0.0## or 0.0E+00.`,
    );
  const formatter = new Intl.NumberFormat("en-US", {
    useGrouping: false,
    notation: sign ? "scientific" : "standard",
    minimumFractionDigits: fixed.length,
    maximumFractionDigits: fixed.length + optional.length,
  });
  const padExponent = (_: string, minus: string, digits: string): string =>
    `E${minus || (sign === "+" ? "+" : "")}${digits.padStart(exponentDigits.length, "0")}`;
  return (value) =>
    formatter
      .format(value)
      .replace(/^-(?=[0.]+(?:E|$))/, "")
      .replace(/E(-?)(\d+)/, padExponent);
}
