import { BorderStyleTypes, HorizontalAlign, TextDecoration, VerticalAlign, WrapStrategy } from "@univerjs/presets";
import type { IBorderStyleData, IStyleData } from "@univerjs/presets";

export interface Border {
  readonly style: string;
  readonly weight: string;
  readonly color: string;
}

export const EDGES = ["top", "bottom", "left", "right"] as const;
export type Edge = (typeof EDGES)[number];

/** How a cell looks, in Excel's words. An edge is null where it has no border. */
export interface Format extends Readonly<Record<Edge, Border | null>> {
  readonly numberFormat: string;
  readonly fontName: string;
  readonly fontSize: number;
  readonly fontColor: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: string;
  readonly strikethrough: boolean;
  readonly fill: string;
  readonly pattern: string;
  readonly horizontalAlignment: string;
  readonly verticalAlignment: string;
  readonly wrapText: boolean;
  readonly indentLevel: number;
}

export const PLAIN: Format = {
  numberFormat: "General",
  fontName: "Calibri",
  fontSize: 11,
  fontColor: "#000000",
  bold: false,
  italic: false,
  underline: "None",
  strikethrough: false,
  fill: "#FFFFFF",
  pattern: "None",
  horizontalAlignment: "General",
  verticalAlignment: "Bottom",
  wrapText: false,
  indentLevel: 0,
  top: null,
  bottom: null,
  left: null,
  right: null,
};

/** Univer's style, with the few settings it cannot draw carried along. */
type Style = IStyleData & { excel?: Partial<Format> };

const HORIZONTAL: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
  Justify: HorizontalAlign.JUSTIFIED,
  Distributed: HorizontalAlign.DISTRIBUTED,
};
const VERTICAL: Record<string, VerticalAlign> = { Top: VerticalAlign.TOP, Center: VerticalAlign.MIDDLE };
const LINES: Record<string, BorderStyleTypes> = {
  "Continuous Thin": BorderStyleTypes.THIN,
  "Continuous Hairline": BorderStyleTypes.HAIR,
  "Continuous Medium": BorderStyleTypes.MEDIUM,
  "Continuous Thick": BorderStyleTypes.THICK,
  "Dash Thin": BorderStyleTypes.DASHED,
  "Dash Medium": BorderStyleTypes.MEDIUM_DASHED,
  "DashDot Thin": BorderStyleTypes.DASH_DOT,
  "DashDot Medium": BorderStyleTypes.MEDIUM_DASH_DOT,
  "DashDotDot Thin": BorderStyleTypes.DASH_DOT_DOT,
  "DashDotDot Medium": BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  "Dot Thin": BorderStyleTypes.DOTTED,
  "Double Thick": BorderStyleTypes.DOUBLE,
  "SlantDashDot Medium": BorderStyleTypes.SLANT_DASH_DOT,
};
const PIXELS_AN_INDENT = 9;

const nameOf = <T>(table: Record<string, T>, value: unknown) => Object.keys(table).find((key) => table[key] === value);

/** A workbook can hold only the lines above, so a weight that a style does not come in gives way. */
function toLine({ style, weight, color }: Border): IBorderStyleData {
  const nearest = Object.keys(LINES).find((line) => line.startsWith(`${style} `));
  return { s: LINES[`${style} ${weight}`] ?? LINES[nearest ?? ""] ?? BorderStyleTypes.THIN, cl: { rgb: color } };
}

function fromLine(line: IBorderStyleData | null | undefined | void): Border | null {
  const [style, weight] = nameOf(LINES, line?.s)?.split(" ") ?? [];
  return style && weight ? { style, weight, color: hex(line?.cl.rgb) ?? "#000000" } : null;
}

function hex(color: string | null | undefined | void): string | undefined {
  if (!color) return undefined;
  const parts = color.startsWith("rgb") ? color.match(/\d+/g)?.slice(0, 3) : undefined;
  return (parts ? `#${parts.map((part) => Number(part).toString(16).padStart(2, "0")).join("")}` : color).toUpperCase();
}

/** The settings in which a format differs from another. */
export function differences(format: Format, from: Format = PLAIN): Partial<Format> {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(from[key as keyof Format]);
  return Object.fromEntries(Object.entries(format).filter(differs));
}

export function toStyle(format: Format): IStyleData {
  const style: Style = {};
  if (format.numberFormat !== PLAIN.numberFormat) style.n = { pattern: format.numberFormat };
  if (format.fontName !== PLAIN.fontName) style.ff = format.fontName;
  if (format.fontSize !== PLAIN.fontSize) style.fs = format.fontSize;
  if (format.fontColor !== PLAIN.fontColor) style.cl = { rgb: format.fontColor };
  if (format.bold) style.bl = 1;
  if (format.italic) style.it = 1;
  if (format.underline !== "None")
    style.ul = format.underline === "Double" ? { s: 1, t: TextDecoration.DOUBLE } : { s: 1 };
  if (format.strikethrough) style.st = { s: 1 };
  if (format.pattern !== "None") style.bg = { rgb: format.fill };
  if (format.horizontalAlignment in HORIZONTAL) style.ht = HORIZONTAL[format.horizontalAlignment];
  if (format.verticalAlignment in VERTICAL) style.vt = VERTICAL[format.verticalAlignment];
  if (format.wrapText) style.tb = WrapStrategy.WRAP;
  if (format.indentLevel) style.pd = { l: format.indentLevel * PIXELS_AN_INDENT };
  for (const edge of EDGES) {
    const border = format[edge];
    if (border) style.bd = { ...style.bd, [edge.charAt(0)]: toLine(border) };
  }
  const lost = Object.entries(differences(format, fromStyle(style))).filter(([, value]) => typeof value === "string");
  const kept = lost.filter(([key]) => key !== "fill");
  return kept.length > 0 ? ({ ...style, excel: Object.fromEntries(kept) } as Style) : style;
}

export function fromStyle(style: Style): Format {
  const underline = style.ul?.t === TextDecoration.DOUBLE ? "Double" : "Single";
  return {
    numberFormat: style.n?.pattern || PLAIN.numberFormat,
    fontName: style.ff ?? PLAIN.fontName,
    fontSize: style.fs ?? PLAIN.fontSize,
    fontColor: hex(style.cl?.rgb) ?? PLAIN.fontColor,
    bold: style.bl === 1,
    italic: style.it === 1,
    underline: style.ul?.s ? underline : "None",
    strikethrough: style.st?.s === 1,
    fill: hex(style.bg?.rgb) ?? PLAIN.fill,
    pattern: style.bg?.rgb ? "Solid" : "None",
    horizontalAlignment: nameOf(HORIZONTAL, style.ht) ?? PLAIN.horizontalAlignment,
    verticalAlignment: nameOf(VERTICAL, style.vt) ?? PLAIN.verticalAlignment,
    wrapText: style.tb === WrapStrategy.WRAP,
    indentLevel: Math.floor((style.pd?.l ?? 0) / PIXELS_AN_INDENT),
    top: fromLine(style.bd?.t),
    bottom: fromLine(style.bd?.b),
    left: fromLine(style.bd?.l),
    right: fromLine(style.bd?.r),
    ...style.excel,
  };
}

/** A format as a test writes it, where a fill colour implies a solid fill. */
export function withImpliedPattern(format: Partial<Format>): Partial<Format> {
  return format.fill === undefined ? format : { pattern: "Solid", ...format };
}
