import { blockAt, tableBlocks, type Sheet } from "../../model/blocks.js";
import { isLimit, type Constraint, type Limit, type Order } from "../../model/constraint.js";
import type { TableSpec } from "../../model/spec.js";
import { columnNamed, type Column } from "../../model/table.js";
import { getOrInsert } from "../../support/get-or-insert.js";
import { groupBy } from "../../support/group-by.js";
import { ExpressionError } from "../../syntax/expression.js";
import { locatedData, type Located } from "../../templates/lines.js";
import type { LineFault } from "../../templates/read-specs.js";
import { didYouMean } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import { offsetsDifference } from "../../units/differences.js";
import { Linear } from "../../units/linear.js";
import { UnitError, type Units } from "../../units/units.js";
import { compile } from "../quantities/compile.js";
import { NameScope } from "../quantities/names.js";
import { QuantityUnits, refuse } from "../quantities/quantity.js";
import type { Term } from "../quantities/term.js";
import type { TableColumn } from "../resolver.js";
import { matcherOf } from "./patterns.js";

/** A column that another's values must be in, and what takes its numbers to that one's unit. */
export interface Target extends TableColumn {
  readonly linear: Linear;
}

/** A constraint on one table of data, ready to be checked. */
export type Bound = Located & { readonly constraint: Constraint } & (
    | (TableColumn & { readonly kind: "limit"; readonly limit: Limit; readonly bound: number | string })
    | (TableColumn & { readonly kind: "required" })
    | (TableColumn & { readonly kind: "pattern"; readonly source: string; readonly matches: (text: string) => boolean })
    | (TableColumn & { readonly kind: "order"; readonly order: Order })
    /** No targets where the table or its column is not there. */
    | (TableColumn & { readonly kind: "reference"; readonly targets: readonly Target[]; readonly absence?: string })
    | { readonly kind: "unique"; readonly columns: readonly TableColumn[] }
    | { readonly kind: "check"; readonly term: Term; readonly source: string; readonly message: string }
  );

export type BoundOf<Kind extends Bound["kind"]> = Bound & { readonly kind: Kind };

export interface Constraints {
  readonly bound: readonly Bound[];
  /** The lines that cannot be used, and so have no effect. */
  readonly faults: readonly LineFault[];
}

export function boundOfKind<Kind extends Bound["kind"]>({ bound }: Constraints, kind: Kind): BoundOf<Kind>[] {
  return bound.filter((each): each is BoundOf<Kind> => each.kind === kind);
}

/** Ties each table's own constraints, and those of its patterns, to its columns. */
export function bindConstraints(
  sheets: readonly Sheet[],
  units: Units,
  isWanted: (constraint: Constraint) => boolean = () => true,
): Constraints {
  const binder = new Binder(sheets, units);
  const bound: Bound[] = [];
  const faults: LineFault[] = [];
  for (const sheet of sheets)
    for (const block of sheet.appliedSpecs ? tableBlocks(sheet) : []) {
      const { own, patterns = [] } = block.broken ? {} : (sheet.appliedSpecs?.get(block) ?? {});
      for (const spec of own ? [own, ...patterns] : patterns)
        for (const { constraint, column } of constraintsIn(spec).filter((each) => isWanted(each.constraint)))
          try {
            const tied = binder.bind({ sheet, block }, constraint, column);
            if (!own?.isTemplate) bound.push(...tied);
          } catch (error) {
            if (!(error instanceof ExpressionError || error instanceof UnitError)) throw error;
            // A pattern's line is judged against the pattern. Where a table lacks its columns or units, other rules say so.
            const home = spec === own ? sheets.find(({ grid }) => grid === constraint.grid) : undefined;
            const line = home && blockAt(home, constraint.row);
            if (line?.kind === "template" && home)
              faults.push({
                sheet: home,
                line,
                kind: "bad-value",
                reason: `This line has no effect. ${error.message}`,
              });
          }
    }
  return { bound, faults };
}

function constraintsIn({ constraints, columns }: TableSpec): { constraint: Constraint; column?: string }[] {
  return [
    ...[...columns].flatMap(([column, spec]) => spec.constraints.map((constraint) => ({ constraint, column }))),
    ...constraints.map((constraint) => ({ constraint })),
  ];
}

class Binder {
  private byName?: Map<string, Located[]>;
  private readonly conversions = new Map<string, Linear>();
  private readonly quantityUnits: QuantityUnits;

  constructor(
    private readonly sheets: readonly Sheet[],
    private readonly units: Units,
  ) {
    this.quantityUnits = new QuantityUnits(units);
  }

  bind(table: Located, constraint: Constraint, name: string | undefined): Bound[] {
    const common = { ...table, constraint };
    if (constraint.property === "check") {
      const { term, type } = compile(
        constraint.source,
        new NameScope(this.sheets, table, this.quantityUnits),
        this.quantityUnits,
      );
      if (type !== "boolean") refuse("A check compares something, as in D / wall <= 120.");
      return [{ ...common, kind: "check", term, source: constraint.source, message: constraint.message }];
    }
    if (constraint.property === "key") {
      const columns = constraint.columns.flatMap((each) => columnIn(table, each) ?? []);
      const required = columns.map((column): Bound => ({ ...common, ...column, kind: "required" }));
      return columns.length === constraint.columns.length ? [{ ...common, kind: "unique", columns }, ...required] : [];
    }
    const column = columnIn(table, name ?? "");
    if (!column) return [];
    const on = { ...common, ...column };
    if (isLimit(constraint))
      return [{ ...on, kind: "limit", limit: constraint, bound: this.inUnitOf(constraint, column.column) }];
    switch (constraint.property) {
      case "is_required":
        return [{ ...on, kind: "required" }];
      case "is_unique":
        return [{ ...common, kind: "unique", columns: [column] }];
      case "pattern":
        return [{ ...on, kind: "pattern", source: constraint.source, matches: matcherOf(constraint.source) }];
      case "order":
        return [{ ...on, kind: "order", order: constraint.order }];
      case "references":
        return [{ ...on, kind: "reference", ...this.targetsOf(constraint.table, constraint.column, column.column) }];
    }
  }

  private inUnitOf({ value, unit }: Limit, column: Column): number | string {
    const linear = getOrInsert(this.conversions, `${unit}\n${column.unit}`, () =>
      this.units.conversion(unit, column.unit),
    );
    if (typeof value !== "number") return value;
    return offsetsDifference(column.name, linear) ? value * linear.slope : linear.apply(value);
  }

  private targetsOf(table: string, name: string, own: Column): { targets: Target[]; absence?: string } {
    this.byName ??= groupBy(locatedData(this.sheets), ({ block }) => block.table.name);
    const tables = this.byName.get(table) ?? [];
    const targets = tables
      .flatMap((each) => columnIn(each, name) ?? [])
      .map((target) => {
        const areNumbers = own.type === "number" && target.column.type === "number";
        return {
          ...target,
          linear: areNumbers ? this.units.conversion(target.column.unit, own.unit) : Linear.IDENTITY,
        };
      });
    if (targets.length > 0 || tables.some(({ block }) => block.broken)) return { targets };
    const names = tables.flatMap(({ block }) => block.table.columns.map((column) => column.name));
    const absence =
      tables.length === 0
        ? `There is no table ${quote(table)}.${didYouMean(table, this.byName.keys())}`
        : `${quote(table)} has no column ${quote(name)}.${didYouMean(name, names)}`;
    return { targets, absence };
  }
}

function columnIn({ sheet, block }: Located, name: string): TableColumn | undefined {
  const column = columnNamed(block.table, name);
  return column && { sheet, block, column, index: block.table.columns.indexOf(column) };
}
