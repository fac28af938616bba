import assert from "node:assert/strict";
import fc from "fast-check";
import { planPrettify } from "../../src/core/actions/prettify.js";
import { planSwitchRule } from "../../src/core/actions/switch-rule.js";
import { evaluateSheets } from "../../src/core/document/evaluate.js";
import { readPolicy } from "../../src/core/calculation/sheet-policy.js";
import { checkSheets, checkOptionsIn } from "../../src/core/document/check.js";
import { Looks } from "../../src/core/edits/looks.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { cellText } from "../../src/core/model/grid.js";
import { homeUnitFinder } from "../../src/core/settings/home-units.js";
import { planUseTemplate } from "../../src/core/settings/stored-template.js";
import { settingTroubles } from "../../src/core/settings/workbook-settings.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { redirect, referencesIn, usesName } from "../../src/core/syntax/references.js";
import { readTemplate } from "../../src/core/templates/template-file.js";
import { nearMisses } from "../../src/core/units/near-miss.js";
import type { Units } from "../../src/core/units/units.js";
import { bookOf, entered } from "../core/plans.js";
import { date, typed } from "../core/sheets.js";
import { gridsOf, rows, sheets, UNITS } from "./grids.js";
import { target, unlessRefused } from "./target.js";
import { expressionText, formulaText, mutated, oneOf, reshaped, unitText } from "./texts.js";

/** Checking reports problems and never refuses. Evaluating may. */
export async function checkAndEvaluate(grids, options?) {
  const checked = checkSheets(grids, options);
  await unlessRefused(() => evaluateSheets(checked, dataTables(checked), new Map()));
  return checked;
}

export async function useUnits(units: Units, from: string, to: string) {
  nearMisses(from);
  units.readingsOf(from);
  await unlessRefused(() => units.conversion(from, units.referenceOf(from)).apply(1.5));
  await unlessRefused(() => units.conversion(from, to).apply(1.5));
}

export function useFormula(formula: string) {
  for (const { area, start, end } of referencesIn(formula)) {
    assert(area.row >= 0 && area.column >= 0 && area.rows > 0 && area.columns > 0, "A reference is off the sheet");
    assert.match(formula.slice(start, end), /^[$:.\p{L}\d]+$/u);
  }
  usesName(formula, "top");
  redirect(formula, ({ area }) => ({ ...area }));
}

const PLAIN = entered("**t", "all", "a;b", "mm;text", "1;x");

/** Whatever is stored, the workbook is still checked. */
export async function useSettings(stored: Map<string, string>) {
  settingTroubles(stored);
  const workbook = { ...bookOf(), sheets: checkSheets([PLAIN], checkOptionsIn(stored)), stored };
  for (const table of dataTables(workbook.sheets)) homeUnitFinder(stored)(table, table.columns[0]);
  await unlessRefused(() => planSwitchRule(workbook, "text-spaces", false));
  await unlessRefused(() => atOnce(planPrettify(workbook, new Looks(), {}, "print")));
}

const templateRows = [
  ...[["**t"], ["all"], ["a", "b"], ["m", "datetime"], [{ kind: "percent", value: 1 }, date("2031-03-05 00:00:00")]],
  ...[[], [":b.choice", date("2031-03-05 00:00:00")], [":a.choice", 2]],
];
const SETTINGS = Object.entries({
  "startable.ignoredRules": '{"version":1,"value":["text-spaces"]}',
  "startable.theme": '{"version":1,"value":"print"}',
  "startable.homeUnits":
    '{"version":1,"value":[{"table":"t","destinations":"all","column":"a","home":"m","now":"mm"}]}',
  "startable.template": planUseTemplate(bookOf(), "t.xlsx", [typed(templateRows)]).edits[0].value,
});

const asText = (grid) => ({ name: grid.name, typed: false, rows: grid.rows.map((row) => row.map(cellText)) });
const anyUnit = fc.oneof(unitText, oneOf(UNITS));

export const CORE_TARGETS = [
  target(
    "grids",
    fc.record({
      book: sheets,
      isText: fc.boolean(),
      template: fc.option(rows, { freq: 2 }),
      decimal: oneOf([undefined, ".", ","]),
      dateOrder: oneOf([undefined, "dmy", "mdy"]),
    }),
    async ({ book, isText, template, ...options }) => {
      const grids = isText ? gridsOf(book).map(asText) : gridsOf(book);
      const patterns = template ? readTemplate([typed(template, "Patterns")]) : undefined;
      for (const { problems } of await checkAndEvaluate(grids, { ...options, template: patterns }))
        for (const { area, message } of problems) {
          assert(area.row >= 0 && area.column >= 0 && area.rows > 0 && area.columns > 0, `No cell for: ${message}`);
          assert.doesNotMatch(message, /undefined|\[object /);
        }
    },
  ),
  target("units", fc.tuple(anyUnit, anyUnit, fc.option(rows, { freq: 2 })), ([from, to, lines]) =>
    useUnits(readPolicy(checkSheets([typed(lines ?? [])])).units, from, to),
  ),
  target("expressions", fc.tuple(expressionText, expressionText, oneOf(UNITS)), ([a, b, unit]) =>
    checkAndEvaluate([typed([["**parameters*"], ["all"], ["a", "-", a], ["b", unit, b]])]),
  ),
  target("formulas", formulaText, useFormula),
  target(
    "settings",
    fc.oneof(...SETTINGS.map(([key, text]) => fc.tuple(fc.constant(key), fc.oneof(mutated(text, []), reshaped(text))))),
    (damaged) => useSettings(new Map([...SETTINGS, damaged])),
  ),
];
