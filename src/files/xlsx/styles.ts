import { formatKind, type FormatKind } from "../../core/model/number-format.js";
import { scanXml, unescapeXml } from "./xml.js";
import type { ZipEntry } from "./zip.js";

export interface NumberFormat {
  readonly code: string;
  readonly kind: FormatKind;
}

const alike = (ids: readonly number[], code: string): Record<number, string> =>
  Object.fromEntries(ids.map((id) => [id, code]));

/** Formats that a file names by id alone, as an en-US Excel spells them. */
const BUILT_IN: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: "$#,##0_);($#,##0)",
  6: "$#,##0_);[Red]($#,##0)",
  7: "$#,##0.00_);($#,##0.00)",
  8: "$#,##0.00_);[Red]($#,##0.00)",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "m/d/yyyy",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "m/d/yyyy h:mm",
  ...alike([37, 38, 41, 42], "#,##0_);(#,##0)"),
  ...alike([39, 40, 43, 44], "#,##0.00_);(#,##0.00)"),
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
  // East Asian and Thai formats, by their nearest equivalents.
  ...alike([27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 73, 74, 77, 81], "yyyy-mm-dd"),
  ...alike([32, 75], "h:mm"),
  ...alike([33, 76], "h:mm:ss"),
  ...alike([78, 80], "mm:ss"),
  67: "0%",
  68: "0.00%",
  79: "[h]:mm:ss",
};

/** The number format of each cell style, by the style's index. General is undefined. */
export function readNumberFormats(part: ZipEntry): (NumberFormat | undefined)[] {
  const custom = new Map<number, string>();
  const formatIds: number[] = [];
  // Named styles and conditional formats have <xf> and <numFmt> elements too.
  let section: string | undefined;
  scanXml(part, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "xf" && section === "cellXfs") formatIds.push(Number(attributes().numFmtId ?? 0));
      else if (name === "numFmt" && section === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), unescapeXml(formatCode));
      }
    },
    close(name) {
      if (name === section) section = undefined;
    },
  });
  const codes = formatIds.map((id) => (custom.get(id) ?? BUILT_IN[id])?.replace(/^General$/i, ""));
  return codes.map((code) => (code ? { code, kind: formatKind(code) } : undefined));
}
