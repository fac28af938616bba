import { readNumberFormats } from "../../../src/files/xlsx/styles.js";
import { scanXml, unescapeXml, type Attributes } from "../../../src/files/xlsx/xml.js";
import type { ZipEntry } from "../../../src/files/xlsx/zip.js";
import { differences, EDGES, PLAIN, type Format } from "../model/format.js";
import type { ColourReader } from "./file-colours.js";

interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
}

/** A file's names for lines, as the style and weight of Office.js. */
const LINES: Record<string, string> = {
  thin: "Continuous Thin",
  hair: "Continuous Hairline",
  medium: "Continuous Medium",
  thick: "Continuous Thick",
  dashed: "Dash Thin",
  mediumDashed: "Dash Medium",
  dashDot: "DashDot Thin",
  mediumDashDot: "DashDot Medium",
  dashDotDot: "DashDotDot Thin",
  mediumDashDotDot: "DashDotDot Medium",
  dotted: "Dot Thin",
  double: "Double Thick",
  slantDashDot: "SlantDashDot Medium",
};

/** How each of a file's cell styles differs from the plain one, by the style's index. */
export function readStyles(part: ZipEntry, colourOf: ColourReader): Partial<Format>[] {
  const root = treeOf(part);
  const listed = (section: string, index = "0") => child(root, section)?.children[Number(index)];
  const colour = (parent: XmlElement | undefined, name = "color") => colourOf(attributesOf(parent, name));
  const numberFormats = readNumberFormats(part);
  return (child(root, "cellXfs")?.children ?? []).map((style, index) => {
    const { fontId, fillId, borderId } = style.attributes;
    const [font, pattern] = [listed("fonts", fontId), child(listed("fills", fillId), "patternFill")];
    const fill = pattern?.attributes.patternType === "solid" ? colour(pattern, "fgColor") : undefined;
    const borders = EDGES.map((edge) => {
      const line = child(listed("borders", borderId), edge);
      const [kind, weight] = LINES[line?.attributes.style ?? ""]?.split(" ") ?? [];
      return [edge, kind && weight ? { style: kind, weight, color: colour(line) ?? "#000000" } : null] as const;
    });
    const look = differences({
      ...PLAIN,
      ...fontOf(font),
      ...alignmentOf(attributesOf(style, "alignment")),
      ...Object.fromEntries(borders),
      fontColor: colour(font) ?? PLAIN.fontColor,
      numberFormat: numberFormats[index]?.code ?? PLAIN.numberFormat,
    });
    return fill ? { ...look, fill } : look;
  });
}

function fontOf(font: XmlElement | undefined): Partial<Format> {
  const value = (name: string) => attributesOf(font, name).val;
  const has = (name: string) => child(font, name) !== undefined && !/^(0|false|none)$/.test(value(name) ?? "");
  return {
    fontName: unescapeXml(value("name") ?? PLAIN.fontName),
    fontSize: Number(value("sz")) || PLAIN.fontSize,
    bold: has("b"),
    italic: has("i"),
    strikethrough: has("strike"),
    underline: has("u") ? capitalised(value("u") ?? "single") : PLAIN.underline,
  };
}

function alignmentOf({ horizontal = "general", vertical = "bottom", wrapText, indent }: Attributes): Partial<Format> {
  return {
    horizontalAlignment: horizontal === "centerContinuous" ? "CenterAcrossSelection" : capitalised(horizontal),
    verticalAlignment: capitalised(vertical),
    wrapText: wrapText === "1" || wrapText === "true",
    indentLevel: Number(indent) || 0,
  };
}

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1);
const child = (parent: XmlElement | undefined, wanted: string) => parent?.children.find(({ name }) => name === wanted);
const attributesOf = (parent: XmlElement | undefined, name: string) => child(parent, name)?.attributes ?? {};

function treeOf(part: ZipEntry): XmlElement | undefined {
  const top: XmlElement[] = [];
  const open = [top];
  scanXml(part, {
    open(name, attributes) {
      const children: XmlElement[] = [];
      open.at(-1)?.push({ name, attributes: attributes(), children });
      open.push(children);
    },
    close: () => void open.pop(),
  });
  return top[0];
}
