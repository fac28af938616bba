import { calculationOf, type Calculation } from "../../calculation/calculation.js";
import { correctedFormulas } from "../../calculation/inference/correct.js";
import { describeFactor } from "../../calculation/inference/unit-names.js";
import { judgeFormula } from "../../calculation/inference/verdicts.js";
import { unitFaultsOn, type UnitFault } from "../../calculation/unit-faults.js";
import { formulaCopier } from "../../syntax/references.js";
import type { Fix, FixContext, Rule } from "../rule.js";
import { describeClash, nameOfSide } from "./clash-words.js";
import { findingAt, formulaFix, pilesWith, relabel } from "./shared.js";

export const formulaScale: Rule = {
  id: "formula-scale",
  severity: "warning",
  title: "Formula is off by a conversion factor",
  why: "The result is a valid number of the wrong size, as when millimetres are added to metres or degrees go into a sine. Nothing that reads it can tell.",
  example: pilesWith("MNm", "=A5*B5", "=A6*B6"),
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const fault of unitFaultsOn(calculation, sheet))
        if (fault.clash.factors.length > 0) reportOn(sheet).add(fault.area, describe(calculation, fault));
  },
  fixes: (found) => [...corrections(found), ...relabel(found)],
};

function describe(calculation: Calculation, fault: UnitFault): string {
  const { meeting, factors, right } = fault.clash;
  const [factor = 1, inRadians] = factors;
  const isOfLeft = meeting === "result" || meeting === "demand";
  const subject = isOfLeft ? "" : `${nameOfSide(calculation, fault, right) ?? "the second"} counts `;
  const size = factor < 1 === isOfLeft ? "large" : "small";
  const other = inRadians === undefined ? "" : ` (or ${describeFactor(inRadians)}, if a turn counts as 2π)`;
  const cure = meeting === "result" ? "Correct the formula, or the unit." : "Convert it in the formula.";
  return `${describeClash(calculation, fault)}: ${subject}${describeFactor(factor)} times too ${size}${other}. ${cure}`;
}

function corrections(found: FixContext): Fix[] {
  const [fault, calculation] = [findingAt(found, unitFaultsOn), calculationOf(found.workbook)];
  if (!fault?.first.source.startsWith("=")) return [];
  const { sheet, area, source } = fault.first;
  const formulas = correctedFormulas(source, fault.clash, (formula) => {
    const outcome = judgeFormula(calculation, formula, { sheet, cell: area });
    return outcome.status === "wrong" ? outcome.clash : undefined;
  });
  const areas = fault.all.map((verdict) => verdict.area);
  return formulas.map((formula, index) =>
    formulaFix(
      index === 0 ? "Correct the formula" : "Correct it, counting a turn as 2π",
      found,
      areas,
      formulaCopier(formula, area),
    ),
  );
}
