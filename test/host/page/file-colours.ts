import { scanXml, type Attributes } from "../../../src/files/xlsx/xml.js";
import type { ZipEntry } from "../../../src/files/xlsx/zip.js";

/** A theme's colours in the order by which cells name them, which is not the theme's own. */
const THEME_SLOTS = "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");
const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** The numbered colours of Excel 97, which converted workbooks still have. */
const PALETTE = `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF
  00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696
  003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

/** Gives `#RRGGBB` for a colour's element, or nothing for the automatic colour. */
export type ColourReader = (attributes: Attributes) => string | undefined;

export function colourReader(themePart: ZipEntry | undefined): ColourReader {
  const themed: (string | undefined)[] = [];
  let slot = -1;
  if (themePart)
    scanXml(themePart, {
      open(name, attributes) {
        if (slot >= 0) themed[slot] ??= attributes().lastClr ?? attributes().val;
        slot = THEME_SLOTS.indexOf(name);
      },
    });
  return ({ rgb, theme, indexed, tint = "0" }) => {
    const hex = rgb?.slice(-6) ?? themed[Number(theme)] ?? PALETTE[Number(indexed)] ?? "";
    return /^[\dA-F]{6}$/i.test(hex) ? `#${tinted(hex, Number(tint) || 0).toUpperCase()}` : undefined;
  };
}

/** Mixes in white or black. Excel scales the lightness, which comes to nearly the same. */
function tinted(hex: string, tint: number): string {
  return hex.replace(/../g, (pair) => {
    const level = parseInt(pair, 16);
    const mixed = level + tint * (tint < 0 ? level : 255 - level);
    return Math.round(mixed).toString(16).padStart(2, "0");
  });
}
