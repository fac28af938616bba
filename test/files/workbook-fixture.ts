import { strToU8, zipSync } from "fflate";
import { atOnce } from "../../src/core/support/pausable.js";
import { withShownFormulas } from "../../src/files/xlsx/formulas.js";
import { readStoredSheets } from "../../src/files/xlsx/read.js";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

interface Fixture {
  /** The content of each sheet's `<sheetData>`, by the sheet's name as XML. */
  sheets: Record<string, string>;
  strings?: string;
  styles?: string;
  properties?: string;
  /** The content of `<definedNames>`. */
  names?: string;
  /** `<table>` elements, on the first sheet. */
  tables?: string[];
  /** The content of every sheet's `<cols>`. */
  columns?: string;
}

export function relationships(...targets: [type: string, target: string][]) {
  const items = targets.map(
    ([type, target], i) => `<Relationship Id="r${i}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${items.join("")}</Relationships>`;
}

export function workbookParts(fixture: Fixture): Record<string, string> {
  const { sheets, strings = "", styles = "", properties = "", names: defined, tables = [], columns } = fixture;
  const names = Object.keys(sheets);
  const list = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`).join("");
  return {
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/workbook.xml": `<?xml version="1.0"?>\r\n<workbook xmlns:r="${RELATIONSHIPS}">${properties}<sheets>${list}</sheets>${defined ? `<definedNames>${defined}</definedNames>` : ""}</workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      ...names.map((_, i): [string, string] => ["worksheet", `worksheets/sheet${i + 1}.xml`]),
      ["sharedStrings", "sharedStrings.xml"],
      ["styles", "styles.xml"],
    ),
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
    ...(tables.length > 0 && {
      "xl/worksheets/_rels/sheet1.xml.rels": relationships(
        ...tables.map((_, i): [string, string] => ["table", `../tables/table${i}.xml`]),
      ),
    }),
    ...Object.fromEntries(tables.map((table, i) => [`xl/tables/table${i}.xml`, table])),
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet><dimension ref="A1:XFD1048576"/>${columns ? `<cols>${columns}</cols>` : ""}<sheetData>${sheets[name]}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export function zip(parts: Record<string, string>, level: 0 | 6 = 6) {
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level });
}

export const workbook = (fixture: Fixture) => zip(workbookParts(fixture));

/** Rows of text and numbers as `<sheetData>` content. */
export function sheetData(...rows: (string | number)[][]) {
  const cell = (value: string | number) =>
    typeof value === "number" ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join("");
}

/** `readXlsx` without the wait: the tests' setup has loaded all that it needs. */
export const gridsOf = (bytes: Uint8Array, options?) =>
  atOnce(readStoredSheets(bytes, "in.xlsx", options)).map((sheet) => atOnce(withShownFormulas(sheet)));

export const escapeXml = (text: string) =>
  text.replace(/[&<>"]/g, (mark) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[mark]};`);

/** An add-in's settings as Office saves them, each value as JSON. */
export function settingsPart(settings: Record<string, unknown>) {
  const properties = Object.entries(settings).map(
    ([name, value]) => `<we:property name="${name}" value="${escapeXml(JSON.stringify(value))}"/>`,
  );
  return `<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11"><we:properties>${properties.join("")}</we:properties></we:webextension>`;
}
