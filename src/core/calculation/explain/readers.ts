import { cellArea, intersection, lastCell, union, type Area } from "../../model/address.js";
import { dataBlocks, type Sheet } from "../../model/blocks.js";
import { cellOf, columnArea } from "../../model/layout.js";
import { namesIn, parseExpression, syntaxFault } from "../../syntax/parse-expression.js";
import { perSheet, type Calculation } from "../calculation.js";
import { rangeWhenCopied, readsOf } from "../reads.js";
import type { Word } from "../in-words.js";
import { PARAMETERS_TABLE } from "../parameters.js";
import type { SheetRange, TableColumn } from "../resolver.js";
import { formulasOf, looseRunsOf, type Run } from "../runs.js";
import { placeName } from "../sites.js";

/** A run of like formulas or expressions, and all that it reads. */
interface Reader {
  readonly area: Area;
  /** Undefined outside tables. */
  readonly home?: TableColumn;
  readonly ranges?: readonly SheetRange[];
  readonly parameters?: readonly string[];
}

const readersOn = perSheet(({ resolver }, sheet: Sheet): Reader[] => {
  const ofRun = ({ formula, area }: Run, home?: TableColumn): Reader => ({
    area,
    home,
    ranges: readsOf(resolver, formula, sheet, area).map((read) => ({
      sheet: read.range.sheet,
      area: union(read.range.area, rangeWhenCopied(read, area, lastCell(area)).area),
    })),
  });
  const inTables = dataBlocks(sheet).flatMap((block) =>
    block.table.columns.flatMap((column, index) => {
      const home = { sheet, block, index, column };
      const runs = formulasOf(sheet.grid, block)[index]?.runs ?? [];
      return [...runs.map((run) => ofRun(run, home)), ...expressionsOf(home)];
    }),
  );
  return [...inTables, ...looseRunsOf(sheet).map((run) => ofRun(run))];
});

function expressionsOf(home: TableColumn): Reader[] {
  const readers = new Map<string, Reader>();
  for (const [row, text] of home.column.expressions)
    if (!readers.has(text)) {
      const parameters = syntaxFault(text) ? [] : namesIn(parseExpression(text));
      readers.set(text, { area: cellArea(cellOf(home.block, home.index, row)), home, parameters });
    }
  return [...readers.values()];
}

/** The other columns, and the cells outside tables, that read a column directly. */
export function readersOf(calculation: Calculation, read: TableColumn): Word[] {
  const values = columnArea(read.block, read.index, 0);
  const reads = ({ ranges = [], parameters = [] }: Reader): boolean =>
    ranges.some(({ sheet, area }) => sheet.grid === read.sheet.grid && intersection(area, values)) ||
    (read.block.table.name === PARAMETERS_TABLE && parameters.includes(read.column.name));
  const seen = new Set([read.column]);
  return calculation.sheets.flatMap((sheet) =>
    readersOn(calculation, sheet)
      .filter(reads)
      .flatMap(({ area, home }) => {
        const range = { sheet, area };
        if (!home) return { text: placeName(sheet.grid.name, area, read.sheet.grid.name), range };
        if (seen.has(home.column)) return [];
        seen.add(home.column);
        return {
          text: home.block === read.block ? home.column.name : `${home.block.table.name}.${home.column.name}`,
          range,
        };
      }),
  );
}
