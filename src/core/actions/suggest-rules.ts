import { repeatsIn, rowsOutOfOrder } from "../calculation/constraints/breaches.js";
import { spelledName } from "../calculation/quantities/names.js";
import { formulasOf } from "../calculation/runs.js";
import { dataBlocks } from "../model/blocks.js";
import { ORDER_WORDS } from "../model/constraint.js";
import { constraintsOn } from "../model/spec.js";
import { rowCount, type Column, type Table, type Value } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { mapOf, type Pausable } from "../support/pausable.js";
import { isGiven } from "../templates/match.js";
import type { NewRule } from "./add-rules.js";

export interface SuggestedRule extends NewRule {
  readonly words: string;
}

/** Fewer rows keep almost any rule by chance. */
const FEWEST_ROWS = 3;
const WIDEST_PAIRED = 40;

const isComplete = ({ values }: Column): boolean => (values as readonly Value[]).every(isGiven);
const isUnique = (...columns: Column[]): boolean => columns.every(isComplete) && repeatsIn(columns).length === 0;

/** The rules that a table's values keep today, and that it does not have yet. */
export function* suggestRules(workbook: Workbook, ref: TableRef): Pausable<SuggestedRule[]> {
  const { sheet, block } = findTable(workbook, ref);
  const { table } = block;
  if (block.broken || rowCount(table) < FEWEST_ROWS) return [];
  const typed = table.columns.filter((_, index) => !formulasOf(sheet.grid, block)[index]?.ruling);
  const others = workbook.sheets
    .flatMap(dataBlocks)
    .flatMap((other) => (other.table.name === table.name ? [] : other.table));
  const applied = sheet.appliedSpecs?.get(block);
  const isNew = ({ column, property, cells }: NewRule): boolean =>
    !constraintsOn(applied, column).some(
      (each) => each.property === property && (each.property !== "check" || each.source === cells[0]),
    );
  const ofColumns = yield* mapOf(typed, (column) => [
    ...referenceOf(column, others),
    ...orderOf(column),
    ...signOf(column),
  ]);
  return [...keyOf(table), ...ofColumns.flat(), ...touching(typed)].filter(isNew);
}

function keyOf({ columns }: Table): SuggestedRule[] {
  const [first, second] = columns;
  if (!first) return [];
  if (isUnique(first))
    return [{ property: "key", cells: [first.name], words: `Every row has a ${first.name} of its own` }];
  return second && isUnique(first, second)
    ? [
        {
          property: "key",
          cells: [first.name, second.name],
          words: `No two rows have the same ${first.name} and ${second.name}`,
        },
      ]
    : [];
}

function referenceOf(column: Column, others: readonly Table[]): SuggestedRule[] {
  const values = column.type === "text" ? new Set(column.values.filter(isGiven)) : undefined;
  const holdsAll = ({ columns: [ids] }: Table): boolean => {
    const known =
      ids?.type === "text" && values?.size && ids.values.length >= values.size ? new Set(ids.values) : undefined;
    return Boolean(
      known && known.size === ids?.values.length && [...(values ?? [])].every((value) => known.has(value)),
    );
  };
  const target = others.find(holdsAll);
  const ids = target?.columns[0]?.name;
  return target && ids
    ? [
        {
          column: column.name,
          property: "references",
          cells: [target.name, ids],
          words: `Every ${column.name} is in ${ids} of ${target.name}`,
        },
      ]
    : [];
}

function orderOf(column: Column): SuggestedRule[] {
  const isOrdinal =
    (column.type === "number" || column.type === "datetime") &&
    column.values.length > FEWEST_ROWS &&
    isComplete(column);
  const order = (["increasing", "decreasing"] as const).find(
    (each) => isOrdinal && rowsOutOfOrder(column, each).length === 0,
  );
  return order
    ? [
        {
          column: column.name,
          property: "order",
          cells: [order],
          words: `${column.name} must ${ORDER_WORDS[order]} from row to row`,
        },
      ]
    : [];
}

function signOf(column: Column): SuggestedRule[] {
  const isPositive =
    column.type === "number" && column.values.some(isGiven) && !column.values.some((value) => value <= 0);
  return isPositive
    ? [{ column: column.name, property: "exclusive_minimum", cells: [0], words: `${column.name} is more than 0` }]
    : [];
}

/** Layers and cans, each of which starts where the one above ends. */
function touching(columns: readonly Column[]): SuggestedRule[] {
  const numbers = columns.slice(0, WIDEST_PAIRED).filter((column) => column.type === "number");
  return numbers.flatMap((start) =>
    numbers.flatMap((end): SuggestedRule[] => {
      const touches =
        start.unit === end.unit &&
        start.values[0] !== start.values[1] &&
        start.values.every((value, row) => row === 0 || value === end.values[row - 1]);
      const source = `${spelledName(start.name)} = previous(${spelledName(end.name)})`;
      return touches
        ? [
            {
              property: "check",
              cells: [source, "There is a gap or an overlap"],
              words: `Each ${start.name} is the ${end.name} of the row above`,
            },
          ]
        : [];
    }),
  );
}
