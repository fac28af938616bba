import type { Border, Style } from "../../core/edits/looks.js";

// Between our flat styles and Excel's cell properties.

const SIDES = ["top", "bottom", "left", "right"] as const;

const FILL = { color: true, pattern: true, tintAndShade: true };
export const WHITE = "#FFFFFF";

export const PAINT_PROPERTIES: Excel.CellPropertiesLoadOptions = {
  format: { fill: FILL, font: { bold: true, italic: true, color: true } },
};

export const ALL_PROPERTIES: Excel.CellPropertiesLoadOptions = {
  format: {
    fill: FILL,
    font: { bold: true, italic: true, color: true, name: true, size: true, underline: true, strikethrough: true },
    borders: { style: true, weight: true, color: true },
    horizontalAlignment: true,
    verticalAlignment: true,
    wrapText: true,
    indentLevel: true,
  },
};

export function styleOf({ format = {} }: Excel.CellProperties): Style {
  const { font = {}, fill = {}, borders } = format;
  const border = (side: (typeof SIDES)[number]): Border | null | undefined => {
    if (!borders) return undefined;
    // Excel may leave any of these empty, and takes no empty one back.
    const { style, weight, color } = borders[side] ?? {};
    if (!style || style === "None") return null;
    return { style, weight: weight || "Thin", color: (color || "#000000").toUpperCase() };
  };
  return defined({
    bold: font.bold,
    italic: font.italic,
    color: font.color?.toUpperCase(),
    fill: fillOf(fill),
    font: font.name,
    size: font.size,
    underline: font.underline,
    strikethrough: font.strikethrough,
    horizontal: format.horizontalAlignment,
    vertical: format.verticalAlignment,
    wrap: format.wrapText,
    indent: format.indentLevel,
    ...Object.fromEntries(SIDES.map((side) => [side, border(side)])),
  });
}

/** No fill reads as white. Some builds tell them apart by the pattern, some by a tint, some not at all (office-js #4900). */
export function mayBeWhite({ color, pattern, tintAndShade }: Excel.CellPropertiesFill = {}): boolean {
  return color?.toUpperCase() === WHITE && !pattern && typeof tintAndShade !== "number";
}

function fillOf(fill: Excel.CellPropertiesFill): string | null {
  return !fill.color || fill.pattern === "None" || mayBeWhite(fill) ? null : fill.color.toUpperCase();
}

/** A fill of null is left out: it is taken off with `fill.clear()`. */
export function propertiesOf(style: Style): Excel.SettableCellProperties {
  const { bold, italic, color, font: name, size, underline, strikethrough } = style;
  const borders = SIDES.map((side) => [side, style[side] === null ? { style: "None" } : style[side]] as const);
  const format = defined({
    font: unlessEmpty(defined({ bold, italic, color, name, size, underline, strikethrough })),
    fill: style.fill ? { color: style.fill } : undefined,
    borders: unlessEmpty(defined(Object.fromEntries(borders))),
    horizontalAlignment: style.horizontal,
    verticalAlignment: style.vertical,
    wrapText: style.wrap,
    indentLevel: style.indent,
  });
  return { format: format as Excel.CellPropertiesFormat };
}

/** Excel gives null or empty text for a property that differs within a cell's text. Such parts are left alone. */
function defined<T extends object>(object: T): T {
  const isKept = ([part, value]: [string, unknown]): boolean =>
    value !== undefined && value !== "" && (value !== null || ["fill", ...SIDES].includes(part));
  return Object.fromEntries(Object.entries(object).filter(isKept)) as T;
}

function unlessEmpty<T extends object>(object: T): T | undefined {
  return Object.keys(object).length > 0 ? object : undefined;
}
