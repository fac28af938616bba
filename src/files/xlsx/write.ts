import { Zip, ZipDeflate } from "fflate";
import type { Sheet } from "../../core/model/blocks.js";
import { emptyGrid } from "../../core/model/grid-draft.js";
import type { Grid } from "../../core/model/grid.js";
import { asStage, type Pausable } from "../../core/support/pausable.js";
import { quote } from "../../core/text/wording.js";
import { fittedWidths } from "../../core/write/widths.js";
import { pagesOf } from "../pages.js";
import type { WriteOptions, Written } from "../writer.js";
import { StyleSheet } from "./write-styles.js";
import { worksheetXml } from "./write-worksheet.js";
import { escapeXml, SPREADSHEET_NAMESPACE } from "./write-xml.js";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const LONGEST_SHEET_NAME = 31;
const CHARACTERS_A_CHUNK = 1 << 16;

type Part = readonly [path: string, xml: Iterable<string>];

/** A prettified workbook, one worksheet a sheet. The same sheets give the same bytes. */
export function* writeXlsx(sheets: readonly Sheet[], options: WriteOptions): Pausable<Written> {
  const { pages, warnings } = yield* asStage(pagesOf(sheets, options, "each"), 0, 0.1);
  if (pages.length === 0) pages.push({ grid: emptyGrid(""), blocks: [] });
  const names = sheetNames(pages.map(({ grid }) => grid));
  pages.forEach(({ grid: { name } }, index) => {
    if (name && name !== names[index])
      warnings.push(`Sheet ${quote(name)} is named ${quote(names[index]!)}, since its name is taken or not allowed.`);
  });

  const widths: Map<number, number>[] = [];
  for (const { grid, blocks } of pages) widths.push(yield* fittedWidths(grid, blocks));
  const rows = pages.reduce((sum, { grid }) => sum + grid.rows.length, 0);
  const styles = new StyleSheet();
  const paths = pages.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const list = names.map((name, at) => `<sheet name="${escapeXml(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  function* parts(): Generator<Part> {
    yield ["[Content_Types].xml", [contentTypes(paths)]];
    yield ["_rels/.rels", [relationships([["officeDocument", "xl/workbook.xml"]])]];
    const head = `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`;
    yield [
      "xl/workbook.xml",
      [head, "<bookViews><workbookView/></bookViews><sheets>", ...list, "</sheets></workbook>"],
    ];
    const targets = [...paths.map((path) => ["worksheet", path] as const), ["styles", "styles.xml"] as const];
    yield ["xl/_rels/workbook.xml.rels", [relationships(targets)]];
    for (const [index, page] of pages.entries())
      yield [`xl/${paths[index]}`, worksheetXml(page, widths[index] ?? new Map(), styles)];
    // Last, since the worksheets add to it.
    yield ["xl/styles.xml", [styles.xml()]];
  }
  return { data: yield* asStage(zip(parts(), rows), 0.1, 1), warnings };
}

/** A file with no sheets gives its own name. Excel ignores letter case, and keeps "History" for itself. */
function sheetNames(grids: readonly Grid[]): string[] {
  const taken = new Set(["history"]);
  return grids.map(({ name, file = "" }) => {
    const wanted = name || file.replace(/^.*[\\/]|\.[^.\\/]*$/g, "").trim();
    const allowed = wanted.replace(/[\\/?*:[\]\p{Cc}]/gu, "_");
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? "" : ` (${copy})`;
      const stem = allowed.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/^'+|'+$|\p{Cs}/gu, "");
      const candidate = (stem || "Sheet") + suffix;
      if (taken.size < taken.add(candidate.toLowerCase()).size) return candidate;
    }
  });
}

function contentTypes(worksheets: readonly string[]): string {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return [
    `<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    override("workbook.xml", "sheet.main"),
    override("styles.xml", "styles"),
    ...worksheets.map((path) => override(path, "worksheet")),
    "</Types>",
  ].join("");
}

function relationships(targets: readonly (readonly [type: string, path: string])[]): string {
  const items = targets.map(
    ([type, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** Packs piece by piece, so that a large worksheet's XML is never in memory whole. */
function* zip(parts: Iterable<Part>, expectedPieces: number): Pausable<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const archive = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const encoder = new TextEncoder();
  let done = 0;
  for (const [path, pieces] of parts) {
    const entry = new ZipDeflate(path, { level: 3 });
    // A zip file holds local time, so this is the same in every time zone.
    entry.mtime = new Date(2000, 0, 1, 12);
    archive.add(entry);
    let pending = DECLARATION;
    for (const piece of pieces) {
      pending += piece;
      done++;
      if (pending.length < CHARACTERS_A_CHUNK) continue;
      entry.push(encoder.encode(pending));
      pending = "";
      yield Math.min(done / expectedPieces, 1);
    }
    entry.push(encoder.encode(pending), true);
  }
  archive.end();

  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
