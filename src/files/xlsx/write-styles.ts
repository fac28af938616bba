import { THEMES, type Role, type RolePaint } from "../../core/write/themes.js";
import { escapeXml, SPREADSHEET_NAMESPACE } from "./write-xml.js";

const FIRST_CUSTOM_FORMAT = 164;
const FONT = '<sz val="11"/>%<name val="Calibri"/><family val="2"/>';

/** Numbers things by their first appearance. */
class Catalogue {
  readonly items = new Map<string, number>();

  constructor(...first: string[]) {
    for (const item of first) this.indexOf(item);
  }

  indexOf(item: string): number {
    if (!this.items.has(item)) this.items.set(item, this.items.size);
    return this.items.get(item)!;
  }

  xml(element: string, items = [...this.items.keys()]): string {
    return items.length === 0 ? "" : `<${element} count="${items.length}">${items.join("")}</${element}>`;
  }
}

/** The cell styles of a workbook that is being written. */
export class StyleSheet {
  private readonly formats = new Catalogue();
  private readonly fonts = new Catalogue(`<font>${FONT.replace("%", "")}</font>`);
  // Excel reserves the first two.
  private readonly fills = new Catalogue(
    ...["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
  );
  private readonly styles = new Catalogue('<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>');
  private readonly known = new Map<string, number>();

  /** `staysText` is the `'` that a person types before `007`: without it, editing the cell would make a number. */
  indexOf(role: Role | undefined, format: string | undefined, staysText: boolean): number {
    if (!role && !format && !staysText) return 0;
    const key = `${role} ${staysText} ${format}`;
    if (!this.known.has(key)) this.known.set(key, this.add(role && THEMES.default[role], format, staysText));
    return this.known.get(key)!;
  }

  private add(paint: RolePaint | undefined, format: string | undefined, staysText: boolean): number {
    const rgb = (colour: string): string => `rgb="FF${colour.slice(1)}"`;
    const face = `${paint?.bold ? "<b/>" : ""}${paint?.italic ? "<i/>" : ""}`;
    const font = paint
      ? this.fonts.indexOf(`<font>${face}${FONT.replace("%", `<color ${rgb(paint.color)}/>`)}</font>`)
      : 0;
    const fill = paint?.fill
      ? this.fills.indexOf(`<fill><patternFill patternType="solid"><fgColor ${rgb(paint.fill)}/></patternFill></fill>`)
      : 0;
    const formatId = format ? FIRST_CUSTOM_FORMAT + this.formats.indexOf(format) : 0;
    return this.styles.indexOf(
      `<xf numFmtId="${formatId}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0"${staysText ? ' quotePrefix="1"' : ""} applyNumberFormat="1" applyFont="1" applyFill="1"/>`,
    );
  }

  xml(): string {
    const formats = [...this.formats.items].map(
      ([code, index]) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeXml(code)}"/>`,
    );
    return [
      `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      this.formats.xml("numFmts", formats),
      this.fonts.xml("fonts"),
      this.fills.xml("fills"),
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      this.styles.xml("cellXfs"),
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      "</styleSheet>",
    ].join("");
  }
}
