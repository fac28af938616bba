import { cellOf } from "../../model/layout.js";
import { combinedColumnSpec } from "../../model/spec.js";
import type { Value } from "../../model/table.js";
import { isGiven, valueText } from "../../templates/match.js";
import { nearest } from "../../text/nearest.js";
import { list, quote } from "../../text/wording.js";
import { cellFor } from "../../write/table-cells.js";
import { suggestion, rewriteCells, columnAt } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { specifiedColumns, choiceSets } from "./shared.js";

const CHOICES_NAMED = 9;
const CHOICES_OFFERED = 4;

export const notAChoice: Rule = {
  id: "not-a-choice",
  severity: "error",
  title: "Value not among the choices",
  why: "The template lists the values that the receiving program knows.",
  example: ["**piles", "all", "id;v", "text;text", "P1;S335", "", ":v.choice;S355", ":v.choice;S420"],
  losesNothing: true,
  checkWorkbook({ sheets }, reportOn) {
    for (const { sheet, block, index, column, specs } of specifiedColumns(sheets)) {
      const sets = choiceSets(specs);
      const report = reportOn(sheet);
      for (let row = 0; sets.length > 0 && row < column.values.length; row++) {
        const value = column.values[row] ?? null;
        const allowed = isGiven(value) && sets.find((choices) => !choices.has(value));
        if (allowed) report.addToRun(cellOf(block, index, row), () => describe(value, column.name, [...allowed]));
      }
      report.endRun();
    }
  },
  fixes: takeChoice,
};

function describe(value: Value, column: string, allowed: readonly Value[]): string {
  const named = allowed
    .slice(0, CHOICES_NAMED)
    .map(valueText)
    .concat(allowed.length > CHOICES_NAMED ? ["another of its choices"] : []);
  return `${quote(valueText(value))} is not allowed in column ${quote(column)}. Use ${list(named, "or", CHOICES_NAMED + 1)}.`;
}

function nearestChoice(value: Value, choices: readonly Value[]): Value | undefined {
  if (typeof value === "number")
    return [...choices].sort((a, b) => Math.abs(Number(a) - value) - Math.abs(Number(b) - value))[0];
  const text = nearest(valueText(value), choices.map(valueText), false);
  return choices.find((choice) => valueText(choice) === text);
}

function takeChoice(found: FixContext): Fix[] {
  const { sheet, problem, workbook } = found;
  const { block, column } = columnAt(sheet, problem.area);
  const { choices } = combinedColumnSpec(sheet.appliedSpecs?.get(block), column);
  const enter = (choose: (value: Value) => Value | undefined) =>
    rewriteCells(sheet, [problem], ({ value }) => {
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
