import { inWords, textOf } from "../calculation/in-words.js";
import { Resolver, type Home } from "../calculation/resolver.js";
import { formulasOf, plainSpelling, type ColumnRun } from "../calculation/runs.js";
import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { rowCount, type Table } from "../model/table.js";
import { getOrInsert } from "../support/get-or-insert.js";
import { tokensOf } from "../syntax/formula-parser.js";
import { copiedReference, referenceOf, type Reference } from "../syntax/references.js";
import type { BothSides } from "./align.js";
import type { Change, Comparison, Spot } from "./compare.js";
import { SameCells, type Mention, type Successor } from "./same-cells.js";

/** A compared table, and where it stands. */
interface Placed {
  readonly table: Table;
  readonly sheet: Sheet;
  readonly block: TableBlock;
}

/** One value of a column. A typed one has no run. */
interface Entry {
  readonly spot: Spot & { readonly row: number };
  readonly home: Home;
  readonly run: ColumnRun | undefined;
}

/** A formula apart from the cells that it names, spaces and letter case aside. */
interface Shape {
  readonly outline: string;
  readonly references: readonly Reference[];
}

/** The changes of compared tables, each table's followed by those of its formulas. */
export function withFormulaChanges(comparisons: readonly Comparison[], sheets: BothSides<readonly Sheet[]>): Change[] {
  const resolvers = { before: new Resolver(sheets.before), after: new Resolver(sheets.after) };
  const [placeOld, placeNew] = [placer(sheets.before), placer(sheets.after)];
  const successors = new Map<Table, Successor>();
  const placed = comparisons.map(({ changes, match }) => {
    const [before, after] = [match && placeOld(match.before), match && placeNew(match.after)];
    if (!match || !before || !after) return { changes };
    successors.set(before.block.table, { table: after.block.table, newRows: match.newRows });
    return { changes, match: { before, after, newRows: match.newRows } };
  });
  const comparer = new FormulaComparer(resolvers, new SameCells(resolvers, successors));
  return placed.flatMap(({ changes, match }) =>
    match && tellsFormulas(match.before.sheet) && tellsFormulas(match.after.sheet)
      ? changes.concat(comparer.changesIn(match, match.newRows))
      : changes,
  );
}

/** A CSV or JSON file does not say which of its values were calculated. */
function tellsFormulas({ grid }: Sheet): boolean {
  return grid.formulas !== undefined || grid.file === undefined;
}

/** A comparable table is a copy, which still has its block's origin. */
function placer(sheets: readonly Sheet[]): (table: Table) => Placed | undefined {
  const homes = new Map(
    sheets.flatMap((sheet) => tableBlocks(sheet).map((block) => [block.table.origin, { sheet, block }] as const)),
  );
  return (table) => {
    const home = table.origin && homes.get(table.origin);
    return home && { ...home, table };
  };
}

class FormulaComparer {
  private readonly shapes = new Map<ColumnRun, Shape>();

  constructor(
    private readonly resolvers: BothSides<Resolver>,
    private readonly sameCells: SameCells,
  ) {}

  changesIn({ before, after }: BothSides<Placed>, newRows: Int32Array): Change[] {
    if (!before.sheet.grid.formulas?.size && !after.sheet.grid.formulas?.size) return [];
    const oldRows = new Int32Array(rowCount(after.table)).fill(-1);
    newRows.forEach((row, oldRow) => row >= 0 && (oldRows[row] = oldRow));
    const oldIndexes = new Map(before.table.columns.map(({ name }, index) => [name, index]));
    return after.table.columns.flatMap(({ name }, index) => {
      const oldIndex = oldIndexes.get(name);
      if (oldIndex === undefined) return [];
      const [oldEntry, entry] = [entriesOf(before, oldIndex), entriesOf(after, index)];
      const folds: BothSides<Entry>[][] = [];
      oldRows.forEach((oldRow, row) => {
        const pair = oldRow < 0 ? undefined : { before: oldEntry(oldRow), after: entry(row) };
        if (!pair || this.isSame(pair)) return;
        const fold = folds.at(-1);
        if (fold && continues(fold.at(-1), pair)) fold.push(pair);
        else folds.push([pair]);
      });
      return folds.flatMap((fold) => this.changeOf(fold));
    });
  }

  private isSame({ before, after }: BothSides<Entry>): boolean {
    if (!before.run || !after.run) return before.run === after.run;
    if (this.shapeOf(before.run).outline !== this.shapeOf(after.run).outline) return false;
    const mentions = this.mentionsIn(after.run, after.home);
    return this.mentionsIn(before.run, before.home).every((old, at) => {
      const now = mentions[at];
      return now && this.sameCells.test(old, now);
    });
  }

  private mentionsIn(run: ColumnRun, home: Home): Mention[] {
    const [down, across] = [home.cell.row - run.area.row, home.cell.column - run.area.column];
    return this.shapeOf(run).references.map((first) => ({ reference: copiedReference(first, down, across), home }));
  }

  private shapeOf(run: ColumnRun): Shape {
    return getOrInsert(this.shapes, run, () => {
      const references: Reference[] = [];
      const parts = tokensOf(run.formula).flatMap((token) => {
        const reference = referenceOf(token);
        if (reference) references.push(reference);
        return reference ? "" : (plainSpelling(token) ?? []);
      });
      return { outline: JSON.stringify(parts), references };
    });
  }

  private changeOf(fold: readonly BothSides<Entry>[]): Change[] {
    const [first] = fold;
    if (!first) return [];
    const textOn = (side: keyof BothSides<Entry>): string | undefined =>
      first[side].run && formulaAt(first[side].home.sheet.grid, first[side].home.cell);
    const spotOn = (side: keyof BothSides<Entry>): Spot => {
      const [{ spot, home }, formula] = [first[side], textOn(side)];
      const isUnbroken = fold.every((pair, offset) => pair[side].spot.row === spot.row + offset);
      // The same text reads other cells once these have moved from under it, which only their names show.
      const words = formula && textOn("before") === textOn("after") && inWords(this.resolvers[side], formula, home);
      return {
        ...spot,
        rows: isUnbroken ? fold.length : 1,
        formula: words ? `${formula} (${textOf(words)})` : formula,
      };
    };
    return [{ kind: "formula", before: spotOn("before"), after: spotOn("after") }];
  }
}

function entriesOf({ table, sheet, block }: Placed, column: number): (row: number) => Entry {
  const runs: ColumnRun[] = [];
  for (const run of formulasOf(sheet.grid, block)[column]?.runs ?? [])
    for (let row = run.row; row < run.row + run.rows; row++) runs[row] = run;
  return (row) => ({ spot: { table, column, row }, home: { sheet, cell: cellOf(block, column, row) }, run: runs[row] });
}

/** Whether a change is the one above it, filled down. */
function continues(last: BothSides<Entry> | undefined, { before, after }: BothSides<Entry>): boolean {
  return (
    last?.after.spot.row === after.spot.row - 1 &&
    last.before.run?.likeness === before.run?.likeness &&
    last.after.run?.likeness === after.run?.likeness
  );
}
