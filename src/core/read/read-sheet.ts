import type { Block, ReadOptions, Sheet, TableBlock } from "../model/blocks.js";
import type { Grid } from "../model/grid.js";
import { atOnce, type Pausable } from "../support/pausable.js";
import { checkCutOff } from "../rules/cut-off-rows.js";
import { checkHeader } from "../rules/header.js";
import { withMergedCells } from "../rules/merged-cells.js";
import { checkMisplacedTables } from "../rules/misplaced-table.js";
import { Report } from "../rules/report.js";
import {
  agreedOrder,
  plainNumbers,
  surveyDateOrder,
  surveyDecimals,
  type OrderSurvey,
  type PlainNumbers,
} from "./conventions.js";
import { withoutHiddenValues } from "./merges.js";
import { readColumn } from "./read-column.js";
import { readHeader, type Header, type Heading } from "./read-header.js";
import type { Conventions } from "./read-value.js";
import { splitBlocks } from "./split-blocks.js";

/**
 * Reads one grid into blocks, with every problem that the sheet shows by itself. It never stops at a problem, but past
 * `room` of them it lists only the first of each rule in a column, and counts the rest.
 */
export function readSheet(grid: Grid, options: ReadOptions = {}, room?: number): Sheet {
  return atOnce(readSheetInSteps(grid, options, room));
}

export function* readSheetInSteps(grid: Grid, options: ReadOptions = {}, room?: number): Pausable<Sheet> {
  const sheet = { ...(yield* readVisibleCells(withoutHiddenValues(grid), options, room)), grid };
  return { ...sheet, problems: withMergedCells(sheet) };
}

function* readVisibleCells(grid: Grid, options: ReadOptions, room?: number): Pausable<Sheet> {
  const report = new Report(grid, room);
  const parts = splitBlocks(grid).map((block) => (block.kind === "table" ? readHeader(grid, block, report) : block));
  const headers = parts.filter((part) => part.kind === "table");
  const plain = new Map<Header, PlainNumbers>();
  for (const header of headers) {
    yield;
    plain.set(header, plainNumbers(grid, header));
  }

  const { firstComma, ...decimals } = options.decimal
    ? { decimal: options.decimal, firstComma: undefined }
    : surveyDecimals(grid, plain);
  if (firstComma && !grid.typed && !decimals.mixedDecimals)
    report.add(
      "decimal-comma",
      firstComma,
      "The numbers in this file have decimal commas. Convert it before pdtable reads it.",
    );

  const orders = new Map<Heading, OrderSurvey>();
  for (const header of options.dateOrder ? [] : headers)
    header.headings.forEach((heading, column) => {
      if (heading.unit === "datetime") orders.set(heading, surveyDateOrder(grid, header, column));
    });
  const conventions: Conventions = {
    typed: grid.typed,
    ...decimals,
    dateOrder: options.dateOrder ?? agreedOrder([...orders.values()]),
  };

  const readTable = (header: Header): TableBlock => {
    const { kind, row, rows, broken } = header;
    const { name, transposed, destinations } = header.table;
    const columns = header.headings.map((heading, column) => {
      const own = orders.get(heading);
      const itsConventions = own?.dateOrder ? { ...conventions, ...own } : conventions;
      return readColumn(grid, header, column, plain.get(header)![column], itsConventions, report);
    });
    const block = {
      kind,
      row,
      rows,
      broken,
      table: { name, transposed, destinations, columns, origin: { file: grid.file, sheet: grid.name, row } },
    };
    checkHeader(grid, block, report);
    checkCutOff(grid, block, report);
    return block;
  };
  const blocks: Block[] = [];
  for (const part of parts) {
    blocks.push(part.kind === "table" ? readTable(part) : part);
    yield;
  }

  checkMisplacedTables(grid, blocks, report);
  for (const block of blocks)
    if (block.kind === "template" && block.level === "file")
      report.add(
        "withdrawn-template-line",
        { row: block.row, column: 0 },
        "Lines that start with ::: have no effect. Use a metadata line at the top of the sheet.",
      );

  const decimal = decimals.mixedDecimals ? "both" : decimals.decimal;
  return { grid, blocks, problems: report.finish(), decimal, dateOrder: conventions.dateOrder };
}
