import { blockAt, dataBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { columnSpecs, type TableSpec, type ColumnSpec } from "../../model/spec.js";
import type { Column, Value } from "../../model/table.js";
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
    .filter((name) => !block.table.columns.some((column) => column.name === name));

export function renameColumn(found: FixContext, block: TableBlock, index: number): Fix[] {
  const { name } = block.table.columns[index]!;
  const isKnown = patternsOf(found, block).some((pattern) =>
    pattern.block.table.columns.some((column) => column.name === name),
  );
  const near = isKnown ? undefined : nearest(name, absentNames(found, block));
  return near
    ? [
        titled(
          `Rename ${name} to ${near}`,
          found.actions.planRenameColumn(found.workbook, { ...refOf(found.sheet, block), column: name, index }, near),
        ),
      ]
    : [];
}

/** Creates the table that a problem names, or gives its name to a stray table that nearly has it. */
export function createTable(found: FixContext, template: string): Fix[] {
  const { workbook, looks, problem } = found;
  const [name, pattern] = [problem.subject ?? "", found.actions.patternNamed(workbook, template)];
  const strays = workbook.sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((block) => (sheet.appliedSpecs?.get(block)?.patterns.length ? [] : { sheet, block })),
  );
  const near = nearest(
    name,
    strays.map(({ block }) => block.table.name),
  );
  const stray = strays.find(
    ({ block }) =>
      block.table.name === near && block !== pattern?.block && block !== blockAt(found.sheet, problem.area.row),
  );
  return [
    ...(stray
      ? [
          titled(
            `Rename ${near} to ${name}`,
            found.actions.planEditHeader(workbook, refOf(stray.sheet, stray.block), {
              name,
              destinations: stray.block.table.destinations.join(" "),
            }),
          ),
        ]
      : []),
    ...(pattern
      ? [
          titled(
            `Insert the table ${name}`,
            found.actions.planInsertTable(workbook, looks, { sheet: problem.sheet }, { pattern, name }),
          ),
        ]
      : []),
  ];
}
