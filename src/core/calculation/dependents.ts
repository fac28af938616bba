import { area, cellCount, intersection, lastCell, union, type Area } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { groupBy } from "../support/group-by.js";
import { nodesIn, readsCells } from "../syntax/formula-tree.js";
import { movingEnds, rangeWhenCopied, readsOf, type Read } from "./reads.js";
import type { Calculation } from "./inference/calculation.js";
import { isKnownFunction } from "./inference/calls.js";
import { allRunsOf, type Run } from "./runs.js";

/** Areas by the name of their sheet. */
export type Places = ReadonlyMap<string, readonly Area[]>;

interface Reader {
  readonly sheet: string;
  readonly run: Run;
  readonly reads: readonly Read[];
  /** It may change whatever is edited, or reads cells that its text does not name. */
  readonly isOpaque: boolean;
}

/** Their results rest on more than the cells that they name, as a macro's may. SUMIF stretches its last range to fit the first. */
const UNFORESEEABLE = new Set(
  "INDIRECT OFFSET NOW TODAY RAND RANDBETWEEN RANDARRAY CELL INFO RTD SUBTOTAL AGGREGATE SUMIF AVERAGEIF GETPIVOTDATA".split(
    " ",
  ),
);
/** Past this, following them costs more than reading them all. */
const MOST_RUNS = 2000;
/** A chain would otherwise be followed one row at a time. */
const MOST_WIDENINGS = 3;

/** The formula cells whose results may have changed with some cells, and perhaps a few more. Undefined for all. */
export function staleFormulas(calculation: Calculation, edited: Places): Places | undefined {
  const bySheet = calculation.sheets.map((sheet) => allRunsOf(sheet)?.map((run) => ({ sheet, run })));
  const runs = bySheet.flatMap((own) => own ?? []);
  if (bySheet.includes(undefined) || runs.length > MOST_RUNS) return undefined;
  const readers = runs.map(({ sheet, run }) => readerOf(calculation, sheet, run));
  const links = readers.flatMap((reader) => reader.reads.map((read) => ({ reader, read })));
  const linksInto = groupBy(links, ({ read }) => read.range.sheet.grid.name);

  const queue = [...edited].flatMap(([sheet, areas]) => areas.map((cells) => ({ sheet, cells })));
  const stale = new Map<Reader, { cells: Area; widenings: number }>();
  const mark = (reader: Reader, more: Area): void => {
    const earlier = stale.get(reader);
    const widenings = earlier ? earlier.widenings + 1 : 0;
    const both = union(earlier?.cells ?? more, more);
    if (earlier && cellCount(both) === cellCount(earlier.cells)) return;
    const cells = widenings < MOST_WIDENINGS ? both : reader.run.area;
    stale.set(reader, { cells, widenings });
    queue.push({ sheet: reader.sheet, cells });
  };
  for (const reader of readers) if (reader.isOpaque) mark(reader, reader.run.area);
  for (const { sheet, cells } of queue)
    for (const { reader, read } of linksInto.get(sheet) ?? []) {
      const affected = cellsReading(reader.run, read, cells);
      if (affected) mark(reader, affected);
    }

  const places = new Map<string, Area[]>();
  for (const [{ sheet }, { cells }] of stale) getOrInsert(places, sheet, () => []).push(cells);
  return places;
}

function readerOf({ resolver }: Calculation, sheet: Sheet, run: Run): Reader {
  const tree = resolver.treeOf(run.formula);
  const nodes = tree ? nodesIn(tree) : [];
  const reads = readsOf(resolver, run.formula, sheet, run.area);
  const isOpaque =
    !tree ||
    nodes.filter(readsCells).length > reads.length ||
    nodes.some(
      (node) =>
        node.kind === "opaque" ||
        (node.kind === "call" && (UNFORESEEABLE.has(node.name) || !isKnownFunction(node))) ||
        ((node.kind === "binary" || node.kind === "unary") && [":", "#"].includes(node.operator)),
    );
  return { sheet: sheet.grid.name, run, reads, isOpaque };
}

/** The cells of a run in which one of its references meets an area. */
function cellsReading({ area: own }: Run, read: Read, cells: Area): Area | undefined {
  const first = read.range.area;
  const last = rangeWhenCopied(read, own, lastCell(own)).area;
  // `[@load]` moves with its row too.
  const swept = read.node.kind === "tableColumns" ? { ...first, rows: first.rows + own.rows } : union(first, last);
  if (!intersection(swept, cells)) return undefined;
  if (own.columns > 1 || movingEnds(read.reference, false) < 2 || last.row < first.row) return own;
  const top = own.row + cells.row - (first.row + first.rows - 1);
  return intersection(own, area(top, own.column, cells.rows + first.rows - 1, 1));
}
