import { POLICY_TABLE, unitsOf } from "../core/calculation/sheet-policy.js";
import { evaluateSheets } from "../core/document/evaluate.js";
import { sheetOfTables } from "../core/document/tables.js";
import { dataTables, dataBlocks, tableBlocks, type Sheet, type TableBlock } from "../core/model/blocks.js";
import { DataError, StarTableError } from "../core/model/errors.js";
import { cellText } from "../core/model/grid.js";
import type { Table as Data } from "../core/model/table.js";
import { comparableTables } from "../core/operations/comparable.js";
import { compareBundles, type CompareOptions } from "../core/operations/compare.js";
import { convertDocument, type UnconvertedColumn } from "../core/operations/convert-sheets.js";
import { differenceOf, type Difference } from "../core/operations/differences.js";
import { didYouMean } from "../core/text/nearest.js";
import { quote } from "../core/text/wording.js";
import { pickTables } from "../core/write/pick-tables.js";
import { FORMATS, writeSheets, type Format, type WriteOptions, type Written } from "../files/write.js";
import { problemsOf, refuseErrors, type Problem } from "./problems.js";
import { dataOf, guideOf, tableOf, type Names, type Table } from "./table.js";
import { unitsBehind, wishFor, type UnitPolicy, type UnitTarget } from "./unit-policy.js";

export type { WriteOptions };
export type WrittenFile = Written;

/** Text matches a whole name, and a pattern any part of one. A table must meet both, if both are given. */
export interface TableFilter {
  readonly name?: string | RegExp;
  readonly destination?: string | RegExp;
  /** True unless set to false, for patterns too. */
  readonly ignoreCase?: boolean;
}

interface Contents {
  sheets: readonly Sheet[];
  /** The sheets that a filtered bundle came from, whose parameters and unit policy still hold. */
  readonly around?: readonly Sheet[];
  readonly unconverted?: readonly UnconvertedColumn[];
}

const inner = new WeakMap<Bundle, Contents>();
/** A block gives the same table each time, for as long as the same policy tables hold. */
const wrappers = new WeakMap<TableBlock, { table: Table; policies: readonly Data[] }>();

/** Tables that belong together. One that was read keeps the whole document around them, for writing. */
export class Bundle implements Iterable<Table> {
  constructor(tables: Iterable<Table> = []) {
    inner.set(this, { sheets: [] });
    this.add(...tables);
  }

  /** In order, without patterns. */
  get tables(): readonly Table[] {
    const all = withAround(this);
    const policies = dataTables(all).filter(({ name }) => name === POLICY_TABLE);
    const units = policies.length > 0 ? () => unitsOf(all) : undefined;
    return sheetsOf(this).flatMap((sheet) =>
      dataBlocks(sheet).flatMap((block) => {
        const known = wrappers.get(block)?.policies;
        if (known?.length !== policies.length || known.some((policy, index) => policy !== policies[index]))
          wrappers.set(block, {
            table: tableOf(block.table, { applied: sheet.appliedSpecs?.get(block), units }),
            policies,
          });
        return block.broken ? [] : wrappers.get(block)!.table;
      }),
    );
  }

  [Symbol.iterator](): Iterator<Table> {
    return this.tables[Symbol.iterator]();
  }

  /** What was found on reading. */
  get problems(): Problem[] {
    return problemsOf(sheetsOf(this));
  }

  /** On the result of `convertUnits("reference")`: the columns that were left alone, and why. */
  get unconverted(): readonly UnconvertedColumn[] {
    return inner.get(this)!.unconverted ?? [];
  }

  /** The `key:` lines of all sheets, as text. The first of a key counts. */
  get metadata(): ReadonlyMap<string, string> {
    const lines = sheetsOf(this).flatMap(({ blocks }) => blocks.filter((block) => block.kind === "metadata"));
    return lines.reduce(
      (all, { key, value }) => (all.has(key) ? all : all.set(key, cellText(value))),
      new Map<string, string>(),
    );
  }

  get directives(): readonly { readonly name: string; readonly rows: readonly (readonly string[])[] }[] {
    const directives = sheetsOf(this).flatMap(({ blocks }) => blocks.filter((block) => block.kind === "directive"));
    return directives.map(({ name, cells }) => ({ name, rows: cells.map((row) => Array.from(row, cellText)) }));
  }

  /** The one table of a name, or that a filter matches. Throws if there is none, or more than one. */
  get(wanted: string | TableFilter): Table {
    const filter = typeof wanted === "string" ? { name: wanted } : wanted;
    const [table, ...others] = this.tables.filter(matcher(filter));
    if (table && others.length === 0) return table;
    const what = [filter.name, filter.destination]
      .flatMap((part) => (part === undefined ? [] : quote(String(part))))
      .join(" for ");
    const near =
      typeof filter.name === "string"
        ? didYouMean(
            filter.name,
            this.tables.map(({ name }) => name),
          )
        : "";
    throw new StarTableError(
      table
        ? `There are ${others.length + 1} tables ${what}. Give a destination, or use filter.`
        : `There is no table ${what}.${near}`,
    );
  }

  filter(filter: TableFilter): Bundle {
    const { sheets, around } = inner.get(this)!;
    return bundleOf(pickTables(sheets, matcher(filter)), around ?? sheets);
  }

  /** Adds tables at the end of this bundle. */
  add(...tables: Table[]): void {
    const contents = inner.get(this)!;
    if (tables.length === 0) return;
    const sheet = sheetOfTables(
      tables.map(dataOf),
      contents.sheets.length > 0 ? `Added ${contents.sheets.length}` : "",
    );
    const appliedSpecs = tableBlocks(sheet).flatMap((block, index) => {
      const applied = guideOf(tables[index]!);
      return applied ? [[block, applied] as const] : [];
    });
    contents.sheets = [...contents.sheets, { ...sheet, problems: [], appliedSpecs: new Map(appliedSpecs) }];
  }

  /** Takes tables out of this bundle, with their template lines, and returns them. */
  remove(filter: TableFilter): Table[] {
    const [contents, matches] = [inner.get(this)!, matcher(filter)];
    const removed = this.tables.filter(matches);
    contents.sheets = pickTables(contents.sheets, (table) => !matches(table));
    return removed;
  }

  /** With results in place of expressions. `names` win over the table `parameters`. */
  evaluate(names: Names = {}): Bundle {
    const { sheets, around } = inner.get(this)!;
    const evaluated = evaluateSheets(sheets, dataTables(withAround(this)), new Map(Object.entries(names)));
    refuseErrors(problemsOf(evaluated).filter(({ rule }) => rule === "expression-failed"));
    return bundleOf(evaluated, around);
  }

  /** Without a policy, the bundle's own table `unit_policy` holds. */
  convertUnits(target: UnitTarget, policy?: UnitPolicy): Bundle {
    const { sheets, around } = inner.get(this)!;
    const present = new Set(dataTables(sheets).flatMap(({ columns }) => columns.map(({ name }) => name)));
    const absent = typeof target === "string" ? undefined : Object.keys(target).find((name) => !present.has(name));
    if (absent !== undefined)
      throw new DataError(`No table has a column ${quote(absent)} to convert.${didYouMean(absent, present)}`);
    const units = policy ? unitsBehind(policy) : unitsOf(withAround(this));
    const converted = convertDocument(sheets, wishFor(target), units, withAround(this));
    const bundle = new Bundle();
    inner.set(bundle, { ...converted, around });
    return bundle;
  }

  /** What changed from this bundle to a later one, whose unit policy holds. */
  compare(later: Bundle, options: CompareOptions = {}): Difference[] {
    return compareBundles(
      comparableTables(sheetsOf(this)),
      comparableTables(sheetsOf(later)),
      unitsOf(withAround(later)),
      options,
    ).map(differenceOf);
  }

  /** Throws a `DataError` if the format cannot hold the data. */
  async write(format: Format, options: WriteOptions = {}): Promise<WrittenFile> {
    if (!Object.hasOwn(FORMATS, format))
      throw new StarTableError(`There is no format ${quote(format)}. Use one of ${Object.keys(FORMATS).join(", ")}.`);
    return writeSheets(sheetsOf(this), format, options);
  }
}

export function bundleOf(sheets: readonly Sheet[], around?: readonly Sheet[]): Bundle {
  const bundle = new Bundle();
  inner.set(bundle, { sheets, around });
  return bundle;
}

export function sheetsOf(bundle: Bundle): readonly Sheet[] {
  return inner.get(bundle)!.sheets;
}

/** The bundle's own sheets, and of those it was filtered from the tables whose names it lacks. */
function withAround(bundle: Bundle): readonly Sheet[] {
  const { sheets, around = [] } = inner.get(bundle)!;
  if (around.length === 0) return sheets;
  const own = new Set(dataTables(sheets).map(({ name }) => name));
  return [...sheets, ...pickTables(around, ({ name }) => !own.has(name))];
}

function matcher({
  name,
  destination,
  ignoreCase = true,
}: TableFilter): (table: Pick<Data, "name" | "destinations">) => boolean {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const test = (wanted: string | RegExp | undefined): ((text: string) => boolean) => {
    if (typeof wanted !== "object") return (text) => wanted === undefined || fold(text) === fold(wanted);
    // A global or sticky pattern would remember where it last matched.
    const pattern = new RegExp(
      wanted,
      wanted.flags.replace(/[gy]/g, "") + (ignoreCase && !wanted.ignoreCase ? "i" : ""),
    );
    return (text) => pattern.test(text);
  };
  const [hasName, hasDestination] = [test(name), test(destination)];
  return (table) => hasName(table.name) && (destination === undefined || table.destinations.some(hasDestination));
}
