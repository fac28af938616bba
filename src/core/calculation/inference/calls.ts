import type { FormulaNode, NodeOf } from "../../syntax/formula-tree.js";
import type { SheetRange } from "../resolver.js";
import type { DeclaredUnits } from "./declared.js";
import {
  Clash,
  meet,
  multiply,
  PLAIN_NUMBER,
  TEXT,
  unknown,
  type Inferred,
  type Meeting,
  type Operand,
} from "./inferred.js";
import { distinct, PLAIN, type Reading } from "./reading.js";
import { roleOf, signatureOf, type Signature } from "./signatures.js";
import { ANY_QUANTITY, readingsOfNumber } from "./typed-numbers.js";

/** What a function's arguments are worked out by. */
export interface Scope {
  readonly declared: DeclaredUnits;
  infer(node: FormulaNode): Inferred;
  /** One operand for each column of a range. */
  operands(node: FormulaNode): Operand[];
  rangeOf(node: FormulaNode): SheetRange | undefined;
  /** Unknown where the range's columns differ in unit. */
  inferRange(range: SheetRange): Inferred;
}

type Special = (args: readonly FormulaNode[], scope: Scope) => Inferred;

const OMITTED: FormulaNode = { kind: "omitted", start: 0, end: 0 };
const BRANCHING = new Set(["IF", "IFS", "IFERROR", "IFNA", "CHOOSE", "SWITCH"]);
/** By the number that `SUBTOTAL` and `AGGREGATE` take. */
const AGGREGATES = "AVERAGE COUNT COUNTA MAX MIN PRODUCT STDEV STDEVP SUM VAR VARP MEDIAN MODE LARGE SMALL".split(" ");

const SPECIALS = new Map<string, Special>([
  ["PI", () => ({ kind: "typed", value: Math.PI, readings: readingsOfNumber(Math.PI) })],
  ["POWER", ([base = OMITTED, exponent = OMITTED], scope) => inferPower(base, exponent, scope)],
  ["SQRT", ([base = OMITTED], scope) => raised(base, scope.infer(base), 0.5)],
  ["PRODUCT", inferProduct],
  ["SUMPRODUCT", (args, scope) => multiply(args.map((node) => ({ inferred: scope.infer(node), power: 1 })))],
  ["VLOOKUP", (args, scope) => inferLookUp(args, scope, "column")],
  ["HLOOKUP", (args, scope) => inferLookUp(args, scope, "row")],
  ["INDEX", inferIndex],
  ["SWITCH", inferSwitch],
  ["SUBTOTAL", ([kind, ...args], scope) => inferAggregate(kind, args, scope)],
  ["AGGREGATE", ([kind, , ...args], scope) => inferAggregate(kind, args, scope)],
]);

export function inferCall({ name, args }: Pick<NodeOf<"call">, "name" | "args">, scope: Scope): Inferred {
  const special = SPECIALS.get(name);
  if (special) return special(args, scope);
  const signature = signatureOf(name, args.length);
  if (signature) return applySignature(name, signature, args, scope);
  for (const node of args) scope.infer(node);
  return notFollowed(name);
}

export function isKnownFunction({ name, args }: NodeOf<"call">): boolean {
  return SPECIALS.has(name) || signatureOf(name, args.length) !== undefined;
}

const notFollowed = (name: string): Inferred => unknown(`uses ${name}, which StarTable does not follow`);

function applySignature(name: string, signature: Signature, args: readonly FormulaNode[], scope: Scope): Inferred {
  const groups = new Map<string, Operand[]>();
  const checked: Inferred[] = [];
  args.forEach((node, index) => {
    const role = roleOf(signature, index);
    if (role === "_") scope.infer(node);
    else if (role.startsWith("k"))
      groups.set(role, [...(groups.get(role) ?? []), { node, inferred: scope.infer(node) }]);
    else if (role === "u" || role === "v") groups.set(role, [...(groups.get(role) ?? []), ...scope.operands(node)]);
    else checked.push(demand(role, { node, inferred: scope.infer(node) }, name, scope));
  });
  const meeting: Meeting = BRANCHING.has(name) ? "branches" : "arguments";
  const met = new Map(
    [...groups].map(([role, operands]) => [role, meet(operands, role.startsWith("k") ? "key" : meeting, name)]),
  );
  const { result } = signature;
  if (result === "text") return TEXT;
  if (result === "?") return notFollowed(name);
  if (result === "u") return met.get("u") ?? TEXT;
  if (!/^[uv]/.test(result)) return checked.find(({ kind }) => kind === "unknown") ?? inUnit(result, checked, scope);
  return multiply(
    result.split(" ").map((part) => {
      const [letter = "", power = 1] = part.split("^");
      return { inferred: met.get(letter) ?? TEXT, power: Number(power) };
    }),
  );
}

function inUnit(result: string, args: readonly Inferred[], { declared }: Scope): Inferred {
  const [unit = "1", orPlain] = result.split(" or ");
  // Such as LN(2) or TAN(RADIANS(30)): as typed as their arguments.
  if (args.length > 0 && args.every(({ kind }) => kind === "typed")) return { kind: "typed", readings: [PLAIN] };
  if (unit === "1") return PLAIN_NUMBER;
  return orPlain ? declared.orPlain(unit) : declared.ofUnit(unit);
}

/** Holds an argument to the unit that its function takes. */
function demand(role: string, operand: Operand, callee: string, { declared }: Scope): Inferred {
  const { inferred } = operand;
  if (inferred.kind !== "quantity") return inferred;
  // People head a column of degrees with - too.
  if (role === "deg" && inferred.isBare) return inferred;
  const wanted = role === "rad" || role === "deg" ? declared.ofUnit(role) : PLAIN_NUMBER;
  try {
    meet([operand, { inferred: wanted }], "demand", callee);
    return inferred;
  } catch (error) {
    if (role !== "log" || !(error instanceof Clash) || error.factors.length > 0) throw error;
    return unknown("takes the logarithm of a quantity that has a unit");
  }
}

export function inferPower(baseNode: FormulaNode, exponentNode: FormulaNode, scope: Scope): Inferred {
  const [base, exponent] = [scope.infer(baseNode), scope.infer(exponentNode)];
  if (exponent.kind === "typed" && exponent.value !== undefined) {
    if (base.kind !== "typed" || base.value !== 10) return raised(baseNode, base, exponent.value);
    return { kind: "typed", value: 10 ** exponent.value, readings: readingsOfNumber(10 ** exponent.value) };
  }
  // Such as 10^(a - m*LOG(s)), which can be in any unit.
  if (base.kind === "typed") return { kind: "typed", readings: ANY_QUANTITY };
  const hasDimension = base.kind === "quantity" && base.readings.every(({ dimensions }) => dimensions.size > 0);
  if (hasDimension) return unknown("raises a quantity to a power that is not typed in the formula");
  return demand("1", { node: baseNode, inferred: base }, "POWER", scope).kind === "unknown" ? base : PLAIN_NUMBER;
}

/** In `(z/10)^0.14` and `SQRT(100/s)` the number may be a reference value, in the unit of the other side. */
function raised(node: FormulaNode, base: Inferred, power: number): Inferred {
  const result = multiply([{ inferred: base, power }]);
  const isRatio =
    node.kind === "binary" && node.operator === "/" && [node.left, node.right].some(({ kind }) => kind === "number");
  const isAbsurd = ({ dimensions }: Reading): boolean => ![...dimensions.values()].every(Number.isInteger);
  return isRatio && result.kind === "quantity" && result.readings.some(isAbsurd)
    ? { ...result, readings: distinct([...result.readings, { ...PLAIN, doubt: 2 }]) }
    : result;
}

function inferProduct(args: readonly FormulaNode[], scope: Scope): Inferred {
  const factors = args.map((node) => {
    const { rows = 1, columns = 1 } = scope.rangeOf(node)?.area ?? {};
    const inferred = scope.infer(node);
    const isCountable = rows * columns === 1 || (inferred.kind === "quantity" && inferred.isBare);
    return { inferred: isCountable ? inferred : unknown("multiplies a whole range of quantities"), power: 1 };
  });
  return multiply(factors);
}

/** One line of a range, counted from 1, or from `from` on where the line is not typed in the formula. */
export function lineOf(range: SheetRange, axis: "row" | "column", index: number | undefined, from: number): SheetRange {
  const extent = axis === "row" ? "rows" : "columns";
  const { area } = range;
  const isTyped = index !== undefined && index >= 1 && index <= area[extent];
  const [first, length] = isTyped ? [Math.floor(index), 1] : [from, Math.max(area[extent] - from + 1, 1)];
  return { ...range, area: { ...area, [axis]: area[axis] + first - 1, [extent]: length } };
}

const valueOf = (index: Inferred): number | undefined => (index.kind === "typed" ? index.value : undefined);
const NO_RANGE = unknown("looks a value up in something that is no plain range");

function inferLookUp(
  [key = OMITTED, table = OMITTED, index = OMITTED]: readonly FormulaNode[],
  scope: Scope,
  axis: "row" | "column",
): Inferred {
  const [wanted, line, range] = [scope.infer(key), scope.infer(index), scope.rangeOf(table)];
  if (!range) return NO_RANGE;
  const keys = { inferred: scope.inferRange(lineOf(range, axis, 1, 1)), name: `the first ${axis} of its range` };
  meet([{ node: key, inferred: wanted }, keys], "key", axis === "row" ? "HLOOKUP" : "VLOOKUP");
  return scope.inferRange(lineOf(range, axis, valueOf(line), 2));
}

function inferIndex([table = OMITTED, first = OMITTED, second]: readonly FormulaNode[], scope: Scope): Inferred {
  const [row, column, range] = [scope.infer(first), second && scope.infer(second), scope.rangeOf(table)];
  if (!range) return table.kind === "array" ? scope.infer(table) : NO_RANGE;
  if (!column) return scope.inferRange(lineOf(range, range.area.rows === 1 ? "column" : "row", valueOf(row), 1));
  return scope.inferRange(lineOf(lineOf(range, "row", valueOf(row), 1), "column", valueOf(column), 1));
}

function inferSwitch(args: readonly FormulaNode[], scope: Scope): Inferred {
  const operands = args.map((node) => ({ node, inferred: scope.infer(node) }));
  const isResult = (_: Operand, index: number): boolean => index > 0 && (index % 2 === 0 || index === args.length - 1);
  return meet(operands.filter(isResult), "branches", "SWITCH");
}

function inferAggregate(kind: FormulaNode | undefined, args: readonly FormulaNode[], scope: Scope): Inferred {
  const name = aggregateName(kind);
  return name ? inferCall({ name, args }, scope) : notFollowed("SUBTOTAL or AGGREGATE in this way");
}

/** The function that `SUBTOTAL` or `AGGREGATE` stands for. */
export function aggregateName(kind: FormulaNode | undefined): string | undefined {
  return kind?.kind === "number" ? AGGREGATES[(kind.value % 100) - 1] : undefined;
}
