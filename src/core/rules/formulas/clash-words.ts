import type { Calculation } from "../../calculation/calculation.js";
import { inWords, textOf } from "../../calculation/in-words.js";
import type { Side } from "../../calculation/inference/inferred.js";
import { describeUnit } from "../../calculation/inference/unit-names.js";
import type { UnitFault } from "../../calculation/unit-faults.js";

const LONGEST_PART = 48;

/** What a formula does with two units that do not agree, such as `Adds D (m) and t (mm)`. It has no full stop. */
export function describeClash(calculation: Calculation, fault: UnitFault): string {
  const { clash, first } = fault;
  const unitOf = ({ reading }: Side): string => describeUnit(reading, calculation.declared);
  const named = (side: Side): string => {
    const name = nameOfSide(calculation, fault, side);
    return name ? `${name} (${unitOf(side)})` : unitOf(side);
  };
  const [left, right, callee] = [named(clash.left), named(clash.right), clash.callee ?? "an array"];
  switch (clash.meeting) {
    case "result": {
      const column = first.part?.column;
      const isStoredOtherwise = column?.type === "datetime" || clash.right.reading.symbols.size === 0;
      const says =
        column && isStoredOtherwise && column.unit !== "-"
          ? `${column.unit}, stored as ${unitOf(clash.right)}`
          : column?.unit;
      return `Gives ${unitOf(clash.left)}, but the column says ${says === "-" ? "- (no unit)" : says}`;
    }
    case "sum":
      return `Adds ${left} and ${right}`;
    case "difference":
      return `Subtracts ${right} from ${left}`;
    case "comparison":
      return `Compares ${left} with ${right}`;
    case "branches":
      return `Gives ${left} in one case and ${right} in another`;
    case "key":
      return `${callee} matches ${left} against ${right}`;
    case "demand":
      return `${callee} takes ${unitOf(clash.right).replace(/^rad$/, "radians").replace(/^deg$/, "degrees")}, but gets ${left}`;
    default:
      return `${callee} takes ${left} together with ${right}`;
  }
}

/** One side in column names, or nothing where that would be too long to help. */
export function nameOfSide({ resolver }: Calculation, { first }: UnitFault, { node, name }: Side): string | undefined {
  if (name !== undefined || !node) return name;
  if (!first.source.startsWith("=")) return node.kind === "name" ? node.name : undefined;
  const text = textOf(inWords(resolver, first.source, { sheet: first.sheet, cell: first.area }, node));
  return text.length <= LONGEST_PART
    ? text
    : `${text.slice(0, Math.max(text.lastIndexOf(" ", LONGEST_PART), 0))} …`.trim();
}
