import { POLICY_TABLE, unitsOf } from "../core/calculation/sheet-policy.js";
import { compareSheets, type SheetCompareOptions } from "../core/document/compare.js";
import { convertSheets } from "../core/document/convert.js";
import { calculatedColumns, reportedColumn } from "../core/document/coverage.js";
import { evaluateSheets } from "../core/document/evaluate.js";
import { oneOf, pickTables, tableTest, type NameTest, type TableTest } from "../core/document/pick.js";
import { errorsIn, problemsIn, reported } from "../core/document/problems.js";
import { sheetOfTables } from "../core/document/tables.js";
import { dataTables, dataBlocks, tableBlocks, type Sheet, type TableBlock } from "../core/model/blocks.js";
import type { ReportedColumn } from "../core/model/coverage.js";
import { StarTableError } from "../core/model/errors.js";
import { cellText } from "../core/model/grid.js";
import type { ReportedProblem as Problem } from "../core/model/reported-problem.js";
import type { Table as Data } from "../core/model/table.js";
import type { UnconvertedColumn } from "../core/operations/convert-sheets.js";
import { differenceOf, type Difference } from "../core/operations/differences.js";
import { didYouMean } from "../core/text/nearest.js";
import { count, quote } from "../core/text/wording.js";
import { FORMATS, writeSheets, type Format, type WriteOptions, type Written } from "../files/write.js";
import { headline, INSPECT } from "./inspect.js";
import { Internals } from "./internals.js";
import { refuseErrors } from "./problems.js";
import type { Names } from "./table-types.js";
import { appliedSpecsOf, dataOf, tableOf, type Table } from "./table.js";
import { unitsBehind, requestFor, type UnitPolicy, type UnitTarget } from "./unit-policy.js";

export type { WriteOptions };

/** `data` is text for the text formats, and bytes for the others. */
export interface WrittenFile<Of extends Format = Format> extends Written {
  readonly data: Of extends "xlsx" | "flatbuffers" ? Uint8Array : string;
}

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

const inner = new Internals<Bundle, Contents>("Bundle");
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
        let known = wrappers.get(block);
        if (
          known?.policies.length !== policies.length ||
          known.policies.some((policy, at) => policy !== policies[at])
        ) {
          known = { table: tableOf(block.table, { applied: sheet.appliedSpecs?.get(block), units }), policies };
          wrappers.set(block, known);
        }
        return block.broken ? [] : known.table;
      }),
    );
  }

  [Symbol.iterator](): Iterator<Table> {
    return this.tables[Symbol.iterator]();
  }

  [INSPECT](): string {
    const lines = this.tables.map((table) => headline(dataOf(table)));
    return [`Bundle of ${count(lines.length, "table")}`, ...lines].join("\n  ");
  }

  /** What was found on reading. */
  get problems(): Problem[] {
    return problemsIn(sheetsOf(this)).map(reported);
  }

  /** The columns that had formulas or expressions on reading, and whether these give their unit. */
  get calculatedColumns(): ReportedColumn[] {
    return calculatedColumns(sheetsOf(this)).map(reportedColumn);
  }

  /** On the result of `convertUnits("reference")`: the columns that were left alone, and why. */
  get unconverted(): readonly UnconvertedColumn[] {
    return inner.of(this).unconverted ?? [];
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
    const names = this.tables.map(({ name }) => name);
    const near = typeof filter.name === "string" ? didYouMean(filter.name, names) : "";
    throw new StarTableError(
      table
        ? `There are ${others.length + 1} tables ${what}. Give a destination, or use filter.`
        : `There is no table ${what}.${near}`,
    );
  }

  filter(filter: TableFilter): Bundle {
    const { sheets, around } = inner.of(this);
    return bundleOf(pickTables(sheets, matcher(filter)), { around: around ?? sheets });
  }

  /** Adds tables at the end of this bundle. */
  add(...tables: Table[]): void {
    const contents = inner.of(this);
    if (tables.length === 0) return;
    const sheet = sheetOfTables(
      tables.map(dataOf),
      contents.sheets.length > 0 ? `Added ${contents.sheets.length}` : "",
    );
    const specs = tables.map(appliedSpecsOf);
    const appliedSpecs = tableBlocks(sheet).flatMap((block, index) => {
      const applied = specs[index];
      return applied ? [[block, applied] as const] : [];
    });
    contents.sheets = [...contents.sheets, { ...sheet, problems: [], appliedSpecs: new Map(appliedSpecs) }];
  }

  /** Takes tables out of this bundle, with their template lines, and returns them. */
  remove(filter: TableFilter): Table[] {
    const contents = inner.of(this);
    const matches = matcher(filter);
    const removed = this.tables.filter(matches);
    contents.sheets = pickTables(contents.sheets, (table) => !matches(table));
    return removed;
  }

  /** With results in place of expressions. `names` win over the table `parameters`. */
  evaluate(names: Names = {}): Bundle {
    const { sheets, around } = inner.of(this);
    const evaluated = evaluateSheets(sheets, dataTables(withAround(this)), new Map(Object.entries(names)));
    refuseErrors(errorsIn(evaluated).filter(({ rule }) => rule === "expression-failed"));
    return bundleOf(evaluated, { around });
  }

  /** Without a policy, the bundle's own table `unit_policy` holds. */
  convertUnits(target: UnitTarget, policy?: UnitPolicy): Bundle {
    const { sheets, around } = inner.of(this);
    const converted = convertSheets(sheets, withAround(this), requestFor(target), policy && unitsBehind(policy));
    return bundleOf(converted.sheets, { around, unconverted: converted.unconverted });
  }

  /** What changed from this bundle to a later one, whose unit policy holds. */
  compare(later: Bundle, options: SheetCompareOptions = {}): Difference[] {
    return compareSheets(sheetsOf(this), sheetsOf(later), options, unitsOf(withAround(later))).map(differenceOf);
  }

  /** Throws a `DataError` if the format cannot hold the data. */
  async write<Of extends Format>(format: Of, options: WriteOptions = {}): Promise<WrittenFile<Of>> {
    if (!Object.hasOwn(FORMATS, format))
      throw new StarTableError(`There is no format ${quote(format)}. Use one of ${Object.keys(FORMATS).join(", ")}.`);
    return (await writeSheets(sheetsOf(this), format, options)) as WrittenFile<Of>;
  }
}

export function bundleOf(sheets: readonly Sheet[], rest?: Omit<Contents, "sheets">): Bundle {
  const bundle = new Bundle();
  inner.set(bundle, { ...rest, sheets });
  return bundle;
}

function sheetsOf(bundle: Bundle): readonly Sheet[] {
  return inner.of(bundle).sheets;
}

/** The bundle's own sheets, and of those it was filtered from the tables whose names it lacks. */
function withAround(bundle: Bundle): readonly Sheet[] {
  const { sheets, around = [] } = inner.of(bundle);
  if (around.length === 0) return sheets;
  const own = new Set(dataTables(sheets).map(({ name }) => name));
  return [...sheets, ...pickTables(around, ({ name }) => !own.has(name))];
}

function matcher({ name, destination, ignoreCase = true }: TableFilter): TableTest {
  const test = (wanted: string | RegExp | undefined): NameTest | undefined => {
    if (wanted === undefined) return undefined;
    if (typeof wanted === "string") return ignoreCase ? oneOf([wanted]) : (text) => text === wanted;
    // A global or sticky pattern would remember where it last matched.
    const flags = wanted.flags.replace(/[gy]/g, "") + (ignoreCase && !wanted.ignoreCase ? "i" : "");
    const pattern = new RegExp(wanted, flags);
    return (text) => pattern.test(text);
  };
  return tableTest(test(name), test(destination));
}
