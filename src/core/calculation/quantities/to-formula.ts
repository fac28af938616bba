import { cellArea, type Area } from "../../model/address.js";
import { cellOf, columnArea } from "../../model/layout.js";
import { parseFormula } from "../../syntax/formula-tree.js";
import { addressLike, sheetPrefix, type FixedEdges } from "../../syntax/references.js";
import { bracketed, convertedText, numberText } from "../../syntax/scale-formula.js";
import type { ColumnTerm, Term } from "./term.js";

/** How tightly Excel's operators bind. */
const BINDINGS = new Map(
  Object.entries({ "<": 1, "<=": 1, ">": 1, ">=": 1, "=": 1, "<>": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4 }),
);
const SPELLINGS = new Map(
  Object.entries({
    "!=": "<>",
    expt: "^",
    log: "LN",
    mean: "AVERAGE",
    count: "COUNTA",
    ceil: "CEILING",
    round: "MROUND",
  }),
);
const WHOLE_ROUNDINGS = new Map(Object.entries({ round: "ROUND(§,0)", floor: "INT(§)", ceil: "-INT(-(§))" }));
const edges = (isFixed: boolean): FixedEdges => ({ top: isFixed, left: isFixed, bottom: isFixed, right: isFixed });

/** A term as an ordinary Excel formula, for one row of its table on the sheet `home`. */
export function toFormula(term: Term, home: string, row: number): string {
  return `=${textOf(term, (column) => referenceTo(column, home, row))}`;
}

function referenceTo({ sheet: { grid }, block, index, row: which }: ColumnTerm, home: string, row: number): string {
  const cell = cellOf(block, index, { own: row, previous: row - 1, only: 0, all: 0 }[which]);
  const area: Area = which === "all" ? columnArea(block, index, 0) : cellArea(cell);
  const address = addressLike(
    { fixed: edges(which === "only" || which === "all"), form: which === "all" ? "range" : "cell" },
    area,
  );
  return grid.name === home ? address : sheetPrefix(grid.name) + address;
}

function textOf(term: Term, refer: (column: ColumnTerm) => string): string {
  if (term.kind === "column") return refer(term);
  if (term.kind === "convert") return convertedText(textOf(term.operand, refer), term.slope, term.intercept);
  if (term.kind === "constant") {
    const { value } = term;
    if (typeof value === "number") return value === 0 ? "0" : (value < 0 ? "-" : "") + numberText(Math.abs(value));
    return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : String(value).toUpperCase();
  }
  const [name, args] = [SPELLINGS.get(term.name) ?? term.name, term.args.map((each) => textOf(each, refer))];
  const [first = ""] = args;
  const binding = BINDINGS.get(name);
  if (binding)
    return args.map((text, at) => (needsBrackets(text, binding, at > 0) ? bracketed(text) : text)).join(name);
  // In Excel a sign binds tighter than a power.
  if (name === "negate") return `-${bracketed(first)}`;
  const whole = args.length === 1 ? WHOLE_ROUNDINGS.get(term.name) : undefined;
  return (
    whole?.replace("§", () => first) ?? `${name.toUpperCase()}(${(name === "atan2" ? args.reverse() : args).join()})`
  );
}

function needsBrackets(text: string, binding: number, isRight: boolean): boolean {
  const tree = parseFormula(`=${text}`);
  if (tree?.kind === "unary") return isRight || binding === 4;
  return tree?.kind === "binary" && (BINDINGS.get(tree.operator) ?? 0) < binding + Number(isRight);
}
