import { planAddColumns, planDeleteColumn, planRenameColumn } from "../actions/edit-columns.js";
import { planEditHeader } from "../actions/edit-table.js";
import { planInsertTable } from "../actions/insert-table.js";
import type { Plan } from "../edits/plan.js";
import { blockAt, dataBlocks, type TableBlock } from "../model/blocks.js";
import { combinedColumnSpec, columnSpecs, type TableSpec } from "../model/spec.js";
import type { Value } from "../model/table.js";
import { refOf } from "../model/workbook.js";
import { missingColumns, valueText } from "../templates/match.js";
import { patternNamed } from "../actions/patterns.js";
import { nearest } from "../text/nearest.js";
import { cellFor } from "../write/table-cells.js";
import { retype } from "./block-fixes.js";
import { suggestion, type Case, type Fix, type Remedies } from "./fix.js";
import { columnAt, mendCells } from "./value-fixes.js";

const CHOICES_OFFERED = 4;

const titled = (title: string, plan: Plan): Fix => ({ ...plan, title });
const patternsOf = ({ sheet }: Case, block: TableBlock): readonly TableSpec[] =>
  sheet.appliedSpecs?.get(block)?.patterns ?? [];
const absentNames = (found: Case, block: TableBlock): string[] =>
  patternsOf(found, block)
    .flatMap((pattern) => pattern.block.table.columns.map(({ name }) => name))
    .filter((name) => !block.table.columns.some((column) => column.name === name));

function renameColumn(found: Case, block: TableBlock, index: number): Fix[] {
  const { name } = block.table.columns[index]!;
  const isKnown = patternsOf(found, block).some((pattern) =>
    pattern.block.table.columns.some((column) => column.name === name),
  );
  const near = isKnown ? undefined : nearest(name, absentNames(found, block));
  return near
    ? [
        titled(
          `Rename ${name} to ${near}`,
          planRenameColumn(found.workbook, { ...refOf(found.sheet, block), column: name, index }, near),
        ),
      ]
    : [];
}

function addMissingColumns(found: Case): Fix[] {
  const block = blockAt(found.sheet, found.problem.area.row) as TableBlock;
  const missing = new Map(
    patternsOf(found, block)
      .flatMap((pattern) => missingColumns(block, pattern))
      .map(({ name, unit }) => [name, { name, unit }]),
  );
  const add = planAddColumns(found.workbook, refOf(found.sheet, block), Infinity, [...missing.values()]);
  return [
    ...block.table.columns.flatMap((_, index) => renameColumn(found, block, index)),
    titled(missing.size > 1 ? "Add the columns" : "Add the column", add),
  ];
}

function nearestChoice(value: Value, choices: readonly Value[]): Value | undefined {
  if (typeof value === "number")
    return [...choices].sort((a, b) => Math.abs(Number(a) - value) - Math.abs(Number(b) - value))[0];
  const text = nearest(valueText(value), choices.map(valueText), false);
  return choices.find((choice) => valueText(choice) === text);
}

function takeChoice(found: Case): Fix[] {
  const { sheet, problem, workbook } = found;
  const { block, column } = columnAt(sheet, problem.area);
  const { choices } = combinedColumnSpec(sheet.appliedSpecs?.get(block), column);
  const enter = (choose: (value: Value) => Value | undefined) =>
    mendCells(sheet, [problem], ({ value }) => {
      const choice = choose(value);
      return choice === undefined ? undefined : cellFor(choice, column.type, workbook.dateSystem);
    });
  const best = enter((value) => nearestChoice(value, choices));
  const others =
    choices.length > CHOICES_OFFERED || best.length > 1
      ? []
      : choices.map((choice) =>
          suggestion(
            `Enter ${valueText(choice)}`,
            enter(() => choice),
          ),
        );
  return [
    suggestion("Take the nearest choice", best),
    ...others.filter(({ edits }) => JSON.stringify(edits) !== JSON.stringify(best)),
  ];
}

/** Creates the table that a problem names, or gives its name to a stray table that nearly has it. */
function createTable(found: Case, template: string): Fix[] {
  const { workbook, looks, problem } = found;
  const [name, pattern] = [problem.subject ?? "", patternNamed(workbook, template)];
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
            planEditHeader(workbook, refOf(stray.sheet, stray.block), {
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
            planInsertTable(workbook, looks, { sheet: problem.sheet }, { pattern, name }),
          ),
        ]
      : []),
  ];
}

export const TEMPLATE_REMEDIES: Remedies = {
  "not-a-choice": takeChoice,
  "missing-column": addMissingColumns,
  "extra-column": (found) => {
    const { block, index, column } = columnAt(found.sheet, found.problem.area);
    const renames = renameColumn(found, block, index);
    return renames.length > 0
      ? renames
      : [
          titled(
            "Delete the column",
            planDeleteColumn(found.workbook, { ...refOf(found.sheet, block), column: column.name, index }),
          ),
        ];
  },
  "wrong-unit": (found) => [
    suggestion(
      `Keep the values, and change the unit to ${found.problem.subject}`,
      retype(found, found.problem.area, found.problem.subject ?? ""),
    ),
  ],
  "missing-table": (found) => createTable(found, found.problem.subject ?? ""),
  "missing-linked-table": (found) => {
    const { block, column } = columnAt(found.sheet, found.problem.area);
    const name = found.problem.subject ?? "";
    const use = columnSpecs(found.sheet.appliedSpecs?.get(block), column)
      .flatMap(({ uses }) => uses)
      .findLast(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix));
    return use ? createTable(found, use.template) : [];
  },
  "unknown-template-name": (found) =>
    found.problem.subject
      ? [suggestion("Take the nearest name", retype(found, found.problem.area, found.problem.subject))]
      : [],
};
