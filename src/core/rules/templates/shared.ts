import { dataBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { columnSpecs, type TableSpec, type ColumnSpec } from "../../model/spec.js";
import { columnNamed, type Column, type Value } from "../../model/table.js";
import { refOf } from "../../model/workbook.js";
import { locatedTables, type Located } from "../../templates/lines.js";
import { nearest } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import { titled } from "../fix-kit.js";
import type { Fix, FixContext } from "../rule.js";

/** A table of data, and one pattern that it must match. */
export interface HeldTable extends Located {
  readonly pattern: TableSpec;
  /** What to call the pattern in a message. */
  readonly which: string;
}

/** A header that breaks off has its own error, in the table or in the pattern, and is left out. */
export function heldTables(sheets: readonly Sheet[]): HeldTable[] {
  const breaksOff = ({ broken, table }: TableBlock): boolean => broken && table.columns.length === 0;
  return locatedTables(sheets).flatMap(({ sheet, block }) =>
    (sheet.appliedSpecs?.get(block)?.patterns ?? []).flatMap((pattern) => {
      const { name } = pattern.block.table;
      const which = name === block.table.name ? "its template" : `the template ${quote(name)}`;
      return breaksOff(block) || breaksOff(pattern.block) ? [] : { sheet, block, pattern, which };
    }),
  );
}

/** A column of data, and the specs that speak of it. */
export interface SpecifiedColumn extends Located {
  readonly index: number;
  readonly column: Column;
  readonly specs: readonly ColumnSpec[];
}

export function specifiedColumns(sheets: readonly Sheet[]): SpecifiedColumn[] {
  return sheets.flatMap((sheet) =>
    (sheet.appliedSpecs ? dataBlocks(sheet) : []).flatMap((block) =>
      block.table.columns.flatMap((column, index) => {
        const specs = columnSpecs(sheet.appliedSpecs?.get(block), column);
        return specs.length > 0 ? { sheet, block, index, column, specs } : [];
      }),
    ),
  );
}

/** One set of allowed values for each spec that has choices. */
export function choiceSets(specs: readonly ColumnSpec[]): Set<Value>[] {
  return specs.map(({ choices }) => new Set(choices.map(({ value }) => value))).filter(({ size }) => size > 0);
}

export const patternsOf = ({ sheet }: FixContext, block: TableBlock): readonly TableSpec[] =>
  sheet.appliedSpecs?.get(block)?.patterns ?? [];

const absentNames = (found: FixContext, block: TableBlock): string[] =>
  patternsOf(found, block)
    .flatMap((pattern) => pattern.block.table.columns.map(({ name }) => name))
    .filter((name) => !columnNamed(block.table, name));

/** Gives a column that no pattern knows the name of an absent one, if it nearly has it. */
export function renameColumn(found: FixContext, block: TableBlock, index: number): Fix[] {
  const name = block.table.columns[index]?.name;
  if (name === undefined || patternsOf(found, block).some((pattern) => columnNamed(pattern.block.table, name)))
    return [];
  const near = nearest(name, absentNames(found, block));
  if (!near) return [];
  const ref = { ...refOf(found.sheet, block), column: name, index };
  return [titled(`Rename ${name} to ${near}`, found.actions.planRenameColumn(found.workbook, ref, near))];
}

/** Creates the table that a problem names, or gives its name to a stray table that nearly has it, other than `caller`. */
export function createTable(found: FixContext, template: string, caller?: TableBlock): Fix[] {
  const { workbook, looks, problem, actions } = found;
  const name = problem.subject ?? "";
  const pattern = actions.patternNamed(workbook, template);
  const strays = workbook.sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((block) => (sheet.appliedSpecs?.get(block)?.patterns.length ? [] : { sheet, block })),
  );
  const near = nearest(
    name,
    strays.map(({ block }) => block.table.name),
  );
  const stray = strays.find(({ block }) => block.table.name === near && block !== pattern?.block && block !== caller);
  const fixes: Fix[] = [];
  if (stray) {
    const header = { name, destinations: stray.block.table.destinations.join(" ") };
    fixes.push(
      titled(`Rename ${near} to ${name}`, actions.planEditHeader(workbook, refOf(stray.sheet, stray.block), header)),
    );
  }
  if (pattern) {
    const plan = actions.planInsertTable(workbook, looks, { sheet: problem.sheet }, { pattern, name });
    fixes.push(titled(`Insert the table ${name}`, plan));
  }
  return fixes;
}
