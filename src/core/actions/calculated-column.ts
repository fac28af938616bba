import { calculationOf } from "../calculation/calculation.js";
import { haveSameDimensions, type Reading } from "../calculation/inference/reading.js";
import { spellingOf, usualUnitOf } from "../calculation/inference/unit-names.js";
import { judgeFormula } from "../calculation/inference/verdicts.js";
import { compile } from "../calculation/quantities/compile.js";
import { NameScope } from "../calculation/quantities/names.js";
import { QuantityUnits, refuse, type Quantity } from "../calculation/quantities/quantity.js";
import { columnsIn, type Term } from "../calculation/quantities/term.js";
import { toFormula } from "../calculation/quantities/to-formula.js";
import { resultOf } from "../calculation/results/result-of.js";
import { readPolicy } from "../calculation/sheet-policy.js";
import { adjustedFormula } from "../edits/adjust.js";
import { editsOf, isFormula, type Content, type Plan } from "../edits/plan.js";
import { addressOf } from "../model/address.js";
import { dataTables } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellOf } from "../model/layout.js";
import { shownValue } from "../model/shown-cell.js";
import { rowCount } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { quote } from "../text/wording.js";
import { afterEdits } from "./after-edits.js";
import { planAddColumns } from "./edit-columns.js";
import { addLines, markerFor } from "./template-lines.js";

export interface CalculatedColumn {
  readonly name: string;
  /** Infix over quantities, such as `pi * (D - t) * t`. */
  readonly expression: string;
  /** Empty for the one that the expression gives. */
  readonly unit: string;
}

const TYPE_WORDS = { text: "text", boolean: "onoff", date: "datetime" };

/** What an expression typed for a table can name. */
export function scopeFor(workbook: Workbook, ref: TableRef): { scope: NameScope; units: QuantityUnits } {
  const units = new QuantityUnits(readPolicy(workbook.sheets).units);
  return { scope: new NameScope(workbook.sheets, findTable(workbook, ref), units, workbook.dateSystem), units };
}

/** The column's unit, and its expression in that unit. Refuses a mix of dimensions. */
export function workOutColumn(
  workbook: Workbook,
  ref: TableRef,
  { expression, unit }: Omit<CalculatedColumn, "name">,
): { unit: string; term: Term } {
  const { scope, units } = scopeFor(workbook, ref);
  const quantity = compile(expression, scope, units);
  const chosen = unit.trim() || inferredUnit(quantity, units, workbook);
  if (quantity.type !== "number")
    return chosen === TYPE_WORDS[quantity.type]
      ? { unit: chosen, term: quantity.term }
      : refuse(`It gives ${units.describe(quantity)}, so its unit is ${TYPE_WORDS[quantity.type]}.`);
  const wanted = units.of(chosen);
  // What is no temperature of its own is a difference, in any scale.
  const isKelvin = !quantity.isDifference && (quantity.term.kind === "column" || quantity.term.kind === "constant");
  const zero = quantity.zero === 0 && !isKelvin ? 0 : wanted.zero;
  const source = quantity.isTyped ? { ...quantity, ...wanted, zero } : quantity;
  return {
    unit: chosen,
    term: units.convert(
      source,
      { ...wanted, zero, type: "number" },
      (given) => `It gives ${given}, which does not convert to ${chosen}`,
    ),
  };
}

/** The unit that needs no factor, else one that the workbook has for such quantities, else SI. */
function inferredUnit(quantity: Quantity, units: QuantityUnits, workbook: Workbook): string {
  if (quantity.type !== "number") return TYPE_WORDS[quantity.type];
  const { unit, zero, term } = quantity;
  const read = columnsIn(term).map(({ column }) => column.unit);
  const same = read.find(
    (each) =>
      JSON.stringify([...units.of(each).unit.symbols]) === JSON.stringify([...unit.symbols]) &&
      units.of(each).zero === zero,
  );
  const inSi = { ...unit, scale: 1, symbols: unit.dimensions };
  const usual = (reading: typeof unit) => usualUnitOf(reading, units.declared);
  const isRatio = unit.dimensions.size === 0 && !same;
  return (
    (isRatio ? "-" : same) ??
    usual(unit) ??
    unitInUse(workbook, unit, units) ??
    usual(inSi) ??
    spellingOf(unit, units.declared) ??
    refuse(`It gives ${units.describe(quantity)}. Type a unit for it.`)
  );
}

function unitInUse({ sheets }: Workbook, reading: Reading, { declared }: QuantityUnits): string | undefined {
  const used = dataTables(sheets).flatMap(({ columns }) =>
    columns.flatMap(({ type, unit }) => (type === "number" ? unit : [])),
  );
  return used.find((unit) => {
    const inferred = declared.ofUnit(unit);
    const [its] = inferred.kind === "quantity" ? inferred.readings : [];
    // A difference of temperatures must not get a scale with an offset.
    return its && haveSameDimensions(its, reading) && !(its.dimensions.size === 1 && its.dimensions.has("K"));
  });
}

export interface CalculatedPreview {
  readonly unit: string;
  /** The first cell that gets a formula. */
  readonly address: string;
  readonly formula: string;
  /** With its unit, where it can be worked out without Excel. */
  readonly result?: string;
}

/** What `planAddCalculated` would write first. */
export function previewCalculated(
  workbook: Workbook,
  ref: TableRef,
  column: Omit<CalculatedColumn, "name">,
): CalculatedPreview {
  const { sheet, block } = findTable(workbook, ref);
  const { unit, term } = workOutColumn(workbook, ref, column);
  const row = looksBack(term) ? 1 : 0;
  const [cell, formula] = [cellOf(block, block.table.columns.length, row), toFormula(term, ref.sheet, row)];
  const result =
    row < rowCount(block.table) ? resultOf(calculationOf(workbook).resolver, formula, { sheet, cell }) : undefined;
  // A date would show as its serial number.
  const shown = result === undefined || unit === TYPE_WORDS.date ? undefined : shownValue(result);
  const hasUnit = typeof result === "number" && !["-", ...Object.values(TYPE_WORDS)].includes(unit);
  return { unit, address: addressOf(cell), formula, result: hasUnit ? `${shown} ${unit}` : shown };
}

function looksBack(term: Term): boolean {
  return columnsIn(term).some(({ row }) => row === "previous");
}

/** Adds a last column of ordinary formulas, with the conversion factors put in. */
export function planAddCalculated(workbook: Workbook, ref: TableRef, column: CalculatedColumn): Plan {
  const { block } = findTable(workbook, ref);
  const [rows, index] = [rowCount(block.table), block.table.columns.length];
  if (rows === 0) throw new StarTableError(`Give ${quote(ref.name)} a row of values first.`);
  const { unit, term } = workOutColumn(workbook, ref, column);
  const room = editsOf(planAddColumns(workbook, ref, index, [{ name: column.name, unit }]).edits, "insert", "delete");
  const values = Array.from({ length: rows }, (_, row): Content =>
    row === 0 && looksBack(term)
      ? "-"
      : { kind: "formula", formula: adjustedFormula(toFormula(term, ref.sheet, row), ref.sheet, room) },
  );
  const plan = planAddColumns(workbook, ref, index, [{ name: column.name, unit, values }]);
  return withAcceptance(workbook, ref, plan, column);
}

/** Excel has no literal with a unit, so the check cannot know that a 3 is 3 mm. A line tells it, and the reviewer. */
function withAcceptance(workbook: Workbook, ref: TableRef, plan: Plan, { expression }: CalculatedColumn): Plan {
  if (!expression.includes("[")) return plan;
  const after = afterEdits(workbook, plan.edits);
  const { sheet, block } = findTable(after, ref);
  const cell = cellOf(block, block.table.columns.length - 1, rowCount(block.table) - 1);
  const content = editsOf(plan.edits, "cell").find(
    ({ row, column }) => row === cell.row && column === cell.column,
  )?.content;
  const outcome = isFormula(content) ? judgeFormula(calculationOf(after), content.formula, { sheet, cell }) : undefined;
  if (outcome?.status !== "wrong") return plan;
  const rule = outcome.clash.factors.length > 0 ? "formula-scale" : "formula-dimension";
  const marker = markerFor({ block, column: block.table.columns.at(-1) }, "accept");
  const lines = addLines(after, [
    { sheet, block, cells: [marker, rule, `Its typed numbers have units: ${expression.trim()}`] },
  ]);
  const shifts = editsOf(lines, "insert", "delete");
  const edits = plan.edits.map((edit) =>
    edit.kind === "cell" && isFormula(edit.content)
      ? { ...edit, content: { ...edit.content, formula: adjustedFormula(edit.content.formula, edit.sheet, shifts) } }
      : edit,
  );
  return { ...plan, edits: [...edits, ...lines] };
}
