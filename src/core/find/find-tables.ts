import { PARAMETERS_TABLE } from "../calculation/parameters.js";
import { POLICY_TABLE, readPolicy, unitsOf } from "../calculation/sheet-policy.js";
import { tableBlocks, type Block, type Sheet, type TableBlock } from "../model/blocks.js";
import type { Definitions } from "../model/definitions.js";
import type { Grid } from "../model/grid.js";
import { stagesOf, type Pausable } from "../support/pausable.js";
import { nameGiver, symbolFrom } from "../text/names.js";
import { groundOf, searchSheet, type Finding } from "./search-sheet.js";
import { UnitWords } from "./unit-words.js";

/** An edit leaves the other sheets their grids, which need no second search. `basis` is all else that one rests on. */
const searches = new WeakMap<Grid, { basis: string; findings: readonly Finding[] }>();
/** What is worked out about a table is remembered by its block. */
const knownBlocks = new WeakMap<Finding, TableBlock>();

/**
 * The sheets with the tables among their ordinary cells as further blocks. The grids stay as they are.
 * `definitions` are those of an open workbook; a file's come with its grids.
 */
export function withFoundTables(sheets: readonly Sheet[], definitions?: Definitions): Pausable<Sheet[]> {
  const words = new UnitWords(unitsOf(sheets));
  const ownUnits = readPolicy(sheets).rows.map(({ unit, reference }) => [unit, reference]);
  const giveName = nameGiver([
    PARAMETERS_TABLE,
    POLICY_TABLE,
    ...sheets.flatMap(tableBlocks).map(({ table }) => table.name),
  ]);
  return stagesOf(sheets, function* (sheet) {
    const { grid } = sheet;
    // A StarTable in the wrong column has its own warning and cure.
    if (sheet.problems.some(({ rule }) => rule === "misplaced-table")) return sheet;
    const ground = groundOf(sheet, (grid.definitions ?? definitions)?.excelTables ?? []);
    const basis = JSON.stringify([ground, ownUnits, sheet.decimal, sheet.dateOrder]);
    const earlier = searches.get(grid);
    const findings = earlier?.basis === basis ? earlier.findings : yield* searchSheet(sheet, ground, words);
    searches.set(grid, { basis, findings });
    if (findings.length === 0) return sheet;

    const fallback = symbolFrom(grid.name || (grid.file ?? "").replace(/^.*[\\/]|\.\w+$/g, "")) || "table";
    const found = findings.map((each) => blockOf(grid, each, giveName(symbolFrom(each.shape.title ?? "") || fallback)));
    const isApart = ({ row, rows }: Block): boolean =>
      !found.some((each) => each.row < row + rows && row < each.row + each.rows);
    const blocks = [...sheet.blocks.filter(isApart), ...found].sort((a, b) => a.row - b.row);
    return { ...sheet, blocks, hasFoundTables: true };
  });
}

function blockOf(grid: Grid, finding: Finding, name: string): TableBlock {
  const known = knownBlocks.get(finding);
  if (known?.table.name === name) return known;
  const { transposed, area, firstValue, nameLine, unitLine, doubts } = finding.shape;
  const origin = { file: grid.file, sheet: grid.name, row: area.row };
  const block: TableBlock = {
    kind: "table",
    row: area.row,
    rows: area.rows,
    broken: false,
    table: { name, destinations: ["all"], transposed, columns: finding.columns, origin },
    found: { area, firstValue, nameLine, unitLine, doubts },
  };
  knownBlocks.set(finding, block);
  return block;
}
