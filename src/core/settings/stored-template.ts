import type { Plan } from "../edits/plan.js";
import { SHEET_ROWS } from "../model/address.js";
import type { ReadOptions } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import type { Cell, Grid, Row } from "../model/grid.js";
import { rowCount } from "../model/table.js";
import type { Workbook } from "../model/workbook.js";
import { readSheet, type SheetReading } from "../read/read-sheet.js";
import { chosenTemplate, templateOf, type Template } from "../templates/template-file.js";
import { quote } from "../text/wording.js";
import { isListOf, isRecord, isText, readSetting, settingEdits, type Setting } from "./setting.js";

/** A template file's cells. Rows keep their numbers, so that its problems name the right cells. */
interface StoredTemplate {
  readonly file: string;
  readonly sheets: readonly {
    readonly name: string;
    readonly typed: boolean;
    /** As chosen, or as found from values that may not be kept. */
    readonly decimal?: ReadOptions["decimal"];
    readonly dateOrder?: ReadOptions["dateOrder"];
    readonly rows: readonly StoredRow[];
  }[];
}

type StoredRow = readonly [row: number, cells: Row];

/** Settings have failed from about 1 MB, and this one is read with every check. */
const MOST_CHARACTERS = 400_000;
/** More rows than this are data, not a start for a new table, and are not kept. */
const MOST_EXAMPLE_ROWS = 30;

const isCell = (cell: unknown): cell is Cell =>
  ["string", "number", "boolean"].includes(typeof cell) ||
  (isRecord(cell) &&
    (cell.kind === "uncalculated" ||
      (cell.kind === "error" && isText(cell.code)) ||
      (cell.kind === "percent" && typeof cell.value === "number") ||
      (cell.kind === "date" && typeof cell.serial === "number" && (cell.value === null || isText(cell.value)))));
const isRow = (row: unknown): row is StoredRow =>
  Array.isArray(row) && Number.isInteger(row[0]) && row[0] >= 0 && row[0] < SHEET_ROWS && isListOf(row[1], isCell);
const isSheet = (sheet: unknown): sheet is StoredTemplate["sheets"][number] =>
  isRecord(sheet) &&
  isText(sheet.name) &&
  typeof sheet.typed === "boolean" &&
  (sheet.decimal === undefined || sheet.decimal === "." || sheet.decimal === ",") &&
  (sheet.dateOrder === undefined || sheet.dateOrder === "dmy" || sheet.dateOrder === "mdy") &&
  isListOf(sheet.rows, isRow);

export const TEMPLATE: Setting<StoredTemplate | null> = {
  key: "startable.template",
  title: "the template file",
  version: 1,
  initial: null,
  isValid: (value): value is StoredTemplate | null =>
    value === null || (isRecord(value) && isText(value.file) && isListOf(value.sheets, isSheet)),
};

export interface TemplateFile extends Template {
  readonly file: string;
}

let last: { text: string | undefined; template: TemplateFile | undefined } | undefined;

/** The template file that stays with a workbook. It is read again only when the setting changes. */
export function templateIn(stored: Workbook["stored"]): TemplateFile | undefined {
  const text = stored.get(TEMPLATE.key);
  if (!last || last.text !== text) {
    const { value } = readSetting(stored, TEMPLATE);
    last = { text, template: value ? { file: value.file, ...templateOf(readingsOf(value)) } : undefined };
  }
  return last.template;
}

function readingsOf({ file, sheets }: StoredTemplate): SheetReading[] {
  return sheets.map(({ name, typed, decimal, dateOrder, rows: numbered }) => {
    const rows: Row[] = [];
    for (const [row, cells] of numbered) rows[row] = cells;
    return readSheet({ name, file, typed, rows }, { decimal, dateOrder });
  });
}

export function planUseTemplate(
  { stored }: Workbook,
  file: string,
  grids: readonly Grid[],
  options?: ReadOptions,
): Plan {
  const template = chosenTemplate(grids, file, options);
  const sheets = template.sheets.map(({ grid, blocks, decimal, dateOrder }) => ({
    name: grid.name,
    typed: grid.typed,
    decimal: decimal === "both" ? undefined : decimal,
    dateOrder,
    rows: blocks.flatMap((block) => {
      const isLong = block.kind === "table" && rowCount(block.table) > MOST_EXAMPLE_ROWS;
      const rows = isLong && !block.table.transposed ? 4 : block.rows;
      const columns = isLong && block.table.transposed ? 2 : undefined;
      return Array.from(
        { length: rows },
        (_, offset) =>
          [
            block.row + offset,
            Array.from(grid.rows[block.row + offset]?.slice(0, columns) ?? [], (cell) => cell ?? ""),
          ] as const,
      );
    }),
  }));
  const edits = settingEdits(stored, TEMPLATE, { file, sheets });
  if (edits.some(({ value }) => (value?.length ?? 0) > MOST_CHARACTERS))
    throw new StarTableError(`${file} is too large to keep in the workbook. Remove its comments, or split it.`);
  return { label: `use the template ${quote(file)}`, edits, note: "It stays with the workbook once you save." };
}

export function planDropTemplate({ stored }: Workbook): Plan {
  return { label: "stop using the template file", edits: settingEdits(stored, TEMPLATE, null) };
}
