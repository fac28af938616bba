import { parseAddress, type Area } from "../../core/model/address.js";
import type { ExcelTable } from "../../core/model/definitions.js";
import { isAbsurdlyPacked } from "../limits.js";
import type { OfficePackage } from "./package.js";
import { unescapeText } from "./strings.js";
import { scanXml, unescapeXml, type Attributes } from "./xml.js";
import type { ZipEntry } from "./zip.js";

/** The Excel tables of one worksheet. A formula that reads one that is missing here is only unknown. */
export function readExcelTables(archive: OfficePackage, sheetPath: string, sheet: string): ExcelTable[] {
  return archive.relationships(sheetPath).flatMap(({ type, path }) => {
    const part = type === "table" ? archive.find(path) : undefined;
    const table = part && readTablePart(part);
    return table ? { name: table.name, sheet, columns: table.columns, body: table.body } : [];
  });
}

/** `whole` takes in the header and totals rows. */
export function readTablePart(part: ZipEntry): (Omit<ExcelTable, "sheet"> & { readonly whole: Area }) | undefined {
  if (isAbsurdlyPacked(part)) return undefined;
  const text = (stored = ""): string => unescapeText(unescapeXml(stored));
  const columns: string[] = [];
  let table: Attributes | undefined;
  scanXml(part, {
    open(name, attributes) {
      if (name === "table") table ??= attributes();
      if (name === "tableColumn") columns.push(text(attributes().name));
    },
  });
  const { ref = "", displayName, name, headerRowCount = "1", totalsRowCount = "0" } = table ?? {};
  const [whole, header] = [parseAddress(ref), Number(headerRowCount)];
  const rows = (whole?.rows ?? 0) - header - Number(totalsRowCount);
  return whole && rows > 0
    ? { name: text(displayName ?? name), columns, whole, body: { ...whole, row: whole.row + header, rows } }
    : undefined;
}
