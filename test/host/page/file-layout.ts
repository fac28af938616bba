import { columnLetters, keyOf, parseAddress, type Area } from "../../../src/core/model/address.js";
import { OfficePackage } from "../../../src/files/xlsx/package.js";
import { readTablePart } from "../../../src/files/xlsx/excel-tables.js";
import { readSheetList, workbookPath } from "../../../src/files/xlsx/read.js";
import { scanXml } from "../../../src/files/xlsx/xml.js";
import type { ZipEntry } from "../../../src/files/xlsx/zip.js";
import type { Format } from "../model/format.js";
import type { ExcelTable } from "../model/sheet.js";
import { colourReader } from "./file-colours.js";
import { readStyles } from "./file-styles.js";

/** What a worksheet has that the project's reader has no use for. */
export interface SheetLayout {
  /** By `keyOf`, of the cells that are not plain. */
  readonly looks: Map<number, Partial<Format>>;
  readonly columnWidths: Record<string, number>;
  /** The ranges that one formula fills: by spilling, or as entered with Ctrl+Shift+Enter. */
  readonly arrays: { readonly area: Area; readonly spills: boolean }[];
  readonly tables: ExcelTable[];
}

const POINTS_A_DIGIT = 5.25;
/** A file may give one width to all columns up to XFD. */
const MOST_WIDTHS = 256;

/** By sheet name, for a file that `readXlsx` has accepted. */
export function readLayouts(
  bytes: Uint8Array,
  fileName: string,
): { sheets: Map<string, SheetLayout>; date1904: boolean } {
  const archive = new OfficePackage(bytes);
  const path = workbookPath(archive, fileName);
  const links = archive.relationships(path);
  const partOf = (wanted: string) =>
    archive.find(links.find(({ type }) => type === wanted)?.path ?? `xl/${wanted}.xml`);
  const stylesPart = partOf("styles");
  const styles = stylesPart ? readStyles(stylesPart, colourReader(partOf("theme"))) : [];
  const { sheets, dateSystem } = readSheetList(archive.get(path), fileName);
  const layouts = sheets.flatMap(({ name, id }) => {
    const link = links.find((each) => each.id === id && each.type === "worksheet");
    if (!link) return [];
    return [[name, { ...readLayout(archive.get(link.path), styles), tables: tablesOn(archive, link.path) }] as const];
  });
  return { sheets: new Map(layouts), date1904: dateSystem === 1904 };
}

function readLayout(part: ZipEntry, styles: readonly Partial<Format>[]): Omit<SheetLayout, "tables"> {
  const layout: Omit<SheetLayout, "tables"> = { looks: new Map(), columnWidths: {}, arrays: [] };
  let [row, column, spills] = [-1, -1, false];
  scanXml(part, {
    open(name, attributes) {
      if (name === "col") {
        const { min, max, width } = attributes();
        for (let at = Number(min); width && at <= Math.min(Number(max), MOST_WIDTHS); at++)
          layout.columnWidths[columnLetters(at - 1)] = Number(width) * POINTS_A_DIGIT;
      } else if (name === "row") {
        [row, column] = [Number(attributes().r ?? row + 2) - 1, -1];
      } else if (name === "c") {
        const { r = "", s = "0", cm } = attributes();
        ({ row, column } = parseAddress(r) ?? { row, column: column + 1 });
        spills = cm !== undefined;
        const look = styles[Number(s)] ?? {};
        if (Object.keys(look).length > 0) layout.looks.set(keyOf({ row, column }), look);
      } else if (name === "f" && attributes().t === "array") {
        const area = parseAddress(attributes().ref ?? "");
        if (area) layout.arrays.push({ area, spills });
      }
    },
  });
  return layout;
}

function tablesOn(archive: OfficePackage, sheetPath: string): ExcelTable[] {
  return archive.relationships(sheetPath).flatMap(({ type, path }) => {
    const part = type === "table" ? archive.find(path) : undefined;
    const table = part && readTablePart(part);
    if (!table) return [];
    const { name, whole, body, columns } = table;
    const hasTotals = body.row + body.rows < whole.row + whole.rows;
    return {
      name,
      area: whole,
      isFiltered: false,
      hasTotals,
      hiddenHeader: body.row > whole.row ? undefined : columns,
    };
  });
}
