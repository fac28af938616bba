// An edit changes few tables, and the others keep their blocks. What was worked out about a table's formulas holds for
// as long as it, and all that they read, are the same blocks.
import { intersection, lastCell, union, type Area } from "../../model/address.js";
import { blockAt, dataBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { columnArea } from "../../model/layout.js";
import { getOrInsert } from "../../support/get-or-insert.js";
import { idOf } from "../../support/identity.js";
import { nodesIn, readsCells } from "../../syntax/formula-tree.js";
import { rangeWhenCopied, readsOf } from "../reads.js";
import { perSheet, type Calculation, type PerSheet } from "./calculation.js";
import { allRunsOf, formulasOf, looseRunsOf } from "../runs.js";
import { POLICY_TABLE } from "../sheet-policy.js";

/**
 * Works through a sheet's sound tables. A result that `isKept` serves again while nothing that its table rests on has
 * changed. It must then hold no sheet, which would be out of date. By default only the finding of nothing is kept.
 */
export function perTable<T>(
  work: (calculation: Calculation, sheet: Sheet, block: TableBlock) => readonly T[],
  isKept: (result: readonly T[]) => boolean = (result) => result.length === 0,
): PerSheet<readonly T[]> {
  const known = new WeakMap<TableBlock, { grounds: string; result: readonly T[] }>();
  return perSheet((calculation, sheet) =>
    dataBlocks(sheet).flatMap((block) => {
      if (block.broken) return [];
      const grounds = groundsOn(calculation, sheet).get(block);
      const earlier = known.get(block);
      if (earlier && earlier.grounds === grounds) return earlier.result;
      const result = work(calculation, sheet, block);
      if (grounds !== undefined && isKept(result)) known.set(block, { grounds, result });
      return result;
    }),
  );
}

/** By table, a text that changes with anything that it rests on. A file is checked once, so its tables have none. */
const groundsOn: PerSheet<ReadonlyMap<TableBlock, string | undefined>> = perSheet((calculation, sheet) => {
  const isWorthIt = sheet.grid.file === undefined && !sheet.hasFoundTables && Boolean(sheet.grid.formulas?.size);
  return new Map((isWorthIt ? dataBlocks(sheet) : []).map((block) => [block, groundsOf(calculation, sheet, block)]));
});

const areAllInRuns = perSheet((_, sheet) => allRunsOf(sheet) !== undefined);

interface Reach {
  readonly sheet: string;
  readonly area: Area;
}

const knownReaches = new WeakMap<TableBlock, { setting: number; reaches?: readonly Reach[] }>();

function groundsOf(calculation: Calculation, sheet: Sheet, block: TableBlock): string | undefined {
  const setting = settingOf(calculation, sheet);
  const earlier = knownReaches.get(block);
  const reaches = earlier?.setting === setting ? earlier.reaches : reachesOf(calculation, sheet, block);
  knownReaches.set(block, { setting, reaches });
  const ids = reaches?.map(({ sheet: name, area }) => {
    const target = calculation.resolver.sheetNamed(name, sheet);
    if (!target || target.hasFoundTables) return undefined;
    // A formula that is no value of a table may lead on to anywhere.
    const isAllInRuns = areAllInRuns(calculation, target);
    if (!isAllInRuns || looseRunsOf(target).some((run) => intersection(run.area, area))) return undefined;
    const holder = blockAt(target, area.row);
    return idOf(holder?.kind === "table" && area.row + area.rows <= holder.row + holder.rows ? holder : target.grid);
  });
  return !ids || ids.includes(undefined) ? undefined : `${setting} ${ids.join()}`;
}

/** All that each formula would read anywhere in its column. Undefined if a name or an expression hides some of it. */
function reachesOf({ resolver }: Calculation, sheet: Sheet, block: TableBlock): Reach[] | undefined {
  if (block.table.columns.some(({ expressions }) => expressions.size > 0)) return undefined;
  const reaches: Reach[] = [];
  for (const [index, { runs }] of formulasOf(sheet.grid, block).entries())
    for (const { formula, area } of runs) {
      const tree = resolver.treeOf(formula);
      const reads = readsOf(resolver, formula, sheet, area);
      if (tree && nodesIn(tree).filter(readsCells).length > reads.length) return undefined;
      const column = columnArea(block, index, 0);
      for (const read of reads) {
        const [first, last] = [column, lastCell(column)].map((cell) => rangeWhenCopied(read, area, cell).area);
        const isOfThisRow = read.node.kind === "tableColumns";
        const swept = [read.range.area, first ?? area, last ?? area].reduce(union);
        reaches.push({ sheet: read.range.sheet.grid.name, area: isOfThisRow ? union(swept, column) : swept });
      }
    }
  return reaches;
}

const settings = new WeakMap<Calculation, number>();
let latest = { text: "", number: 0 };

/** Changes with the sheets' names, the defined names, the Excel tables and the unit policy. */
function settingOf(calculation: Calculation, sheet: Sheet): number {
  return getOrInsert(settings, calculation, ({ sheets, resolver }) => {
    const { names, excelTables } = resolver.definitionsFor(sheet);
    const policies = sheets.flatMap(dataBlocks).filter(({ table }) => table.name === POLICY_TABLE);
    const text = JSON.stringify([sheets.map(({ grid }) => grid.name), names, excelTables, policies.map(idOf)]);
    if (text !== latest.text) latest = { text, number: latest.number + 1 };
    return latest.number;
  });
}
