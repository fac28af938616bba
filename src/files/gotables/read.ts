import { sheetOfValues } from "../../core/document/tables.js";
import { blockAt, tableBlocks, type Sheet, type TableBlock } from "../../core/model/blocks.js";
import { GridDraft } from "../../core/model/grid-draft.js";
import { cellOf, placeOf } from "../../core/model/layout.js";
import { byCell, type Problem } from "../../core/model/problem.js";
import { columnAt, typeOfUnit } from "../../core/model/table.js";
import { ruleOf } from "../../core/rules/all.js";
import { problemAt } from "../../core/rules/report.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { quote } from "../../core/text/wording.js";
import { decodeText, type Decoding } from "../csv/decode.js";
import { encodingProblems } from "../csv/encoding-problems.js";
import type { CsvOptions } from "../csv/read.js";
import type { CellTally } from "../limits.js";
import { withDirective, type Facts, type TableFacts } from "./directive.js";
import { USUAL_TYPES } from "./go-types.js";
import type { GoSet, GoTable } from "./model.js";
import { ownTables, type OwnTable } from "./own-tables.js";
import { parseText } from "./parse-text.js";

const TOP = { row: 0, column: 0 };

export function readGot(
  bytes: Uint8Array,
  fileName: string,
  options: CsvOptions,
  tally: CellTally,
): { sheet: Sheet; encoding: string } {
  const decoded = decodeText(bytes, fileName, options.encoding);
  return { sheet: sheetOfSet(parseText(decoded.text, tally), fileName, decoded), encoding: decoded.encoding };
}

/** The tables one below the other, and below them a directive with whatever else the file says. */
export function sheetOfSet(set: GoSet, file: string, decoding: Decoding): Sheet {
  const own = ownTables(set);
  const read = sheetOfValues(
    own.map(({ table }) => table),
    { name: "", file },
  );
  const blocks = tableBlocks(read);
  const sources = new Map(mapPairs(blocks, own, (block, { source }) => [block, source]));

  const problems = [...read.problems, ...encodingProblems(read.grid, decoding)].flatMap((problem): Problem | [] => {
    const block = blockAt(read, problem.area.row);
    const source = block?.kind === "table" && sources.get(block);
    if (!source) return problem;
    // These only follow from a fault that is reported.
    if (source.isBroken || (problem.rule === "missing-onoff" && source.faults.length > 0)) return [];
    const cell = problem.area.row >= block.row + 2 ? placeOf(block, problem.area) : undefined;
    return { ...problem, message: `${placeName(source, cell)}: ${problem.message}` };
  });
  // The grid keeps what could not be read, so that an import can show it.
  const grid = new GridDraft(read.grid);
  for (const [block, source] of sources)
    for (const { rule, message, line, cell } of source.faults) {
      const at = cell ? cellOf(block, cell.column, cell.row) : { row: block.row, column: 0 };
      if (cell) grid.setCell(at, cell.typed);
      problems.push(
        problemAt(read.grid, ruleOf({ rule }), at, `${line ? `At line ${line}` : placeName(source, cell)}: ${message}`),
      );
    }
  for (const { rule, message, line } of set.faults)
    problems.push(problemAt(read.grid, ruleOf({ rule }), TOP, `At line ${line}: ${message}`));

  const sheet: Sheet = {
    grid: { ...read.grid, rows: grid.finish().rows },
    blocks: mapPairs(blocks, own, (block, { source }): TableBlock => ({
      ...block,
      broken: block.broken || source.isBroken,
    })),
    problems: problems.sort(byCell),
  };
  const facts = factsOf(set, own);
  return facts ? withDirective(sheet, facts) : sheet;
}

/** JSON has no lines to go by. */
function placeName({ name, line, rowLines, columns }: GoTable, cell?: { column: number; row: number }): string {
  const found = (cell && (rowLines[cell.row] ?? columns[cell.column]?.line)) ?? line;
  return found ? `At line ${found}` : `Table ${quote(name)}${cell && cell.row >= 0 ? `, row ${cell.row + 1}` : ""}`;
}

/** Undefined when the tables would be written the same without them. */
function factsOf(set: GoSet, own: readonly OwnTable[]): Facts | undefined {
  const tables = new Map<string, TableFacts>();
  let areNeeded = set.name !== "" || set.comments.length > 0;
  for (const { source, table, goName } of own) {
    const facts = tables.get(table.name) ?? { goName, types: new Map<string, Set<string>>(), comments: [] };
    tables.set(table.name, facts);
    for (const comment of source.comments) facts.comments.push(comment);
    areNeeded ||= goName !== undefined || source.comments.length > 0;
    for (const [index, { name, unit }] of source.isBroken ? [] : table.columns.entries()) {
      const { type } = columnAt(source, index);
      facts.types.set(name, (facts.types.get(name) ?? new Set<string>()).add(type));
      areNeeded ||= type !== USUAL_TYPES[typeOfUnit(unit)];
    }
  }
  if (set.comments.length > 0) tables.set("", { types: new Map(), comments: set.comments });
  return areNeeded ? { setNames: new Set(set.name ? [set.name] : []), tables } : undefined;
}
