import type { Calculation } from "../../calculation/calculation.js";
import { inWords } from "../../calculation/in-words.js";
import { combinePowers, PLAIN, type Reading } from "../../calculation/inference/reading.js";
import { usualUnitsOf } from "../../calculation/inference/unit-names.js";
import { judgeFormula } from "../../calculation/inference/verdicts.js";
import { columnPartsIn } from "../../calculation/resolver.js";
import { unitFaultsOn, type UnitFault } from "../../calculation/unit-faults.js";
import { nodesIn } from "../../syntax/formula-tree.js";
import { list } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { describeClash } from "./clash-words.js";
import { pilesWith, relabel, unitGiven } from "./shared.js";

export const formulaDimension: Rule = {
  id: "formula-dimension",
  severity: "warning",
  title: "Formula gives another kind of quantity",
  why: "No factor turns a force into a moment, so a term, a power or a unit is wrong. If the formula is empirical, or works on a strip of unit width, accept it with that reason.",
  example: pilesWith("kNm", "=A5/B5", "=A6/B6"),
  checkWorkbook({ sheets, calculation }, reportOn) {
    for (const sheet of sheets)
      for (const fault of unitFaultsOn(calculation, sheet))
        if (fault.clash.factors.length === 0)
          reportOn(sheet).add(fault.area, describe(calculation, fault), kindApart(fault));
  },
  fixes: relabel,
};

/** By the powers of metre, kilogram and second. */
const KINDS = new Map(
  Object.entries({
    "1 0 0": "a length",
    "2 0 0": "an area",
    "3 0 0": "a volume",
    "0 0 1": "a time",
    "0 1 0": "a mass",
    "1 1 -2": "a force",
    "1 0 -2": "an acceleration",
    "1 0 -1": "a speed",
    "-3 1 0": "a density",
    "-1 1 -2": "a stress",
  }),
);
const MOST_NUMBERS = 8;

/** What one side has that the other lacks, turned one way (1) or the other (-1). */
function apart({ clash }: UnitFault, way: number): Reading {
  const dimensions = combinePowers(clash.right.reading.dimensions, clash.left.reading.dimensions, -1);
  return { ...PLAIN, dimensions: combinePowers(PLAIN.dimensions, dimensions, way) };
}

function kindOf({ dimensions }: Reading): string | undefined {
  const powers = ["m", "kg", "s"].map((base) => dimensions.get(base) ?? 0);
  return powers.filter(Boolean).length === dimensions.size ? KINDS.get(powers.join(" ")) : undefined;
}

/** The pane groups the formulas that are out by the same. */
function kindApart(fault: UnitFault): string | undefined {
  const isRoot = ![...apart(fault, 1).dimensions.values()].every(Number.isInteger);
  return isRoot ? "a root" : (kindOf(apart(fault, 1)) ?? kindOf(apart(fault, -1)));
}

function describe(calculation: Calculation, fault: UnitFault): string {
  const isResult = fault.clash.meeting === "result";
  const [lacks, excess] = [kindOf(apart(fault, 1)), kindOf(apart(fault, -1))];
  const ofResult = lacks ? `it lacks ${lacks}` : excess && `it has ${excess} too many`;
  const how = isResult ? ofResult : (lacks ?? excess) && `they differ by ${lacks ?? excess}`;
  const unit = unitGiven(calculation, fault);
  return [
    `${describeClash(calculation, fault)}${how ? `: ${how}` : ", which no factor can make up for"}.`,
    isResult && columnsRead(calculation, fault),
    numberWithUnit(calculation, fault) ??
      `Correct the formula${unit ? `, or change the unit to ${unit}` : ""}, or accept it if it is empirical.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function columnsRead({ resolver }: Calculation, { first: { source, sheet, area } }: UnitFault): string | undefined {
  const words = source.startsWith("=") ? inWords(resolver, source, { sheet, cell: area }) : [];
  const names = words.flatMap(({ text, range }) => {
    const [part, other] = range ? columnPartsIn(range) : [];
    return part?.column.type === "number" && !other ? `${text} (${part.column.unit})` : [];
  });
  return names.length > 0 ? `It reads ${list([...new Set(names)], "and", 5)}.` : undefined;
}

/** Names a typed number that would put the formula right by having a unit. */
function numberWithUnit(calculation: Calculation, fault: UnitFault): string | undefined {
  const { source, sheet, area } = fault.first;
  const tree = source.startsWith("=") ? calculation.resolver.treeOf(source) : undefined;
  const nodes = tree ? nodesIn(tree) : [];
  const exponents = new Set(
    nodes.flatMap((node) => (node.kind === "binary" && node.operator === "^" ? node.right : [])),
  );
  const numbers = nodes
    .flatMap((node) => (node.kind === "number" && !exponents.has(node) ? node : []))
    .slice(0, MOST_NUMBERS);
  const units = [1, -1].flatMap((way) => usualUnitsOf(apart(fault, way), calculation.declared));
  // A small whole number is a count or a coefficient, and so is a factor such as 0.85.
  for (const node of numbers.filter(({ value }) => value === 1 || value > 6))
    for (const unit of units) {
      const supposed = { start: node.start, inferred: calculation.declared.ofUnit(unit) };
      if (judgeFormula(calculation, source, { sheet, cell: area }, { supposed }).status === "right")
        return `It is right if its ${node.value} means ${node.value} ${unit}. If so, give that a column of its own, or accept it.`;
    }
  return undefined;
}
