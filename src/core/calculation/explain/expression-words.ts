import { isList, Name, type Syntax } from "../../syntax/expression.js";
import { nodesIn } from "../../syntax/formula-tree.js";
import { parseExpression, syntaxFault } from "../../syntax/parse-expression.js";
import { POWERS, SIGNS, type Word } from "../in-words.js";
import { treeOfExpression } from "../inference/expression-tree.js";
import type { SheetRange } from "../resolver.js";

const [COMPARISON, SIGN, POWER] = [3, 6, 7];

/** How tightly each operator binds. */
const BINDINGS = new Map([
  ...Object.entries({ or: 1, and: 2, "+": 4, "-": 4, "*": 5, "/": 5 }),
  ...["<", "<=", ">", ">=", "=", "!="].map((name) => [name, COMPARISON] as const),
]);

const OWN_SIGNS = new Map(Object.entries({ "/": "/", "!=": " ≠ ", and: " and ", or: " or " }));

/** A `{{…}}` expression, in either notation, as in a hand calculation. One that defines its own names stays as typed. */
export function expressionInWords(expression: string, parameters: ReadonlyMap<string, SheetRange>): Word[] {
  const syntax = syntaxFault(expression) ? undefined : parseExpression(expression);
  const tree = syntax === undefined ? undefined : treeOfExpression(syntax, (name) => parameters.has(name));
  if (syntax === undefined || !tree || nodesIn(tree).some(({ kind }) => kind === "opaque"))
    return [{ text: expression }];

  /** In brackets unless it binds more tightly than `around`. */
  const wordsOf = (part: Syntax, around: number): Word[] => {
    const bracketed = (binding: number, words: Word[]): Word[] =>
      binding > around ? words : [{ text: "(" }, ...words, { text: ")" }];
    if (part instanceof Name) {
      const range = parameters.get(part.text);
      return [{ text: !range && part.text === "pi" ? "π" : part.text, range, isBase: around === POWER }];
    }
    if (typeof part === "number" && part < 0) return bracketed(SIGN, [{ text: `−${-part}` }]);
    if (!isList(part)) return [{ text: JSON.stringify(part) }];
    const [head, ...args] = part;
    const [name, [first, second]] = [head instanceof Name ? head.text : "", args];
    if (name === "-" && first !== undefined && second === undefined)
      return bracketed(SIGN, [{ text: "−" }, ...wordsOf(first, SIGN)]);
    if ((name === "expt" || name === "pow") && first !== undefined && second !== undefined && args.length === 2) {
      const raised = typeof second === "number" ? POWERS.get(String(second)) : undefined;
      const exponent = raised ? [{ text: raised }] : [{ text: "^" }, ...wordsOf(second, POWER)];
      return bracketed(POWER, [...wordsOf(first, POWER), ...exponent]);
    }
    const binding = args.length > 1 ? BINDINGS.get(name) : undefined;
    if (binding === undefined)
      return [
        { text: `${name}(` },
        ...joined(
          args.map((each) => wordsOf(each, 0)),
          ", ",
        ),
        { text: ")" },
      ];
    const operands = args.map((each, at) => wordsOf(each, at === 0 && binding !== COMPARISON ? binding - 1 : binding));
    return bracketed(binding, joined(operands, OWN_SIGNS.get(name) ?? SIGNS.get(name) ?? name));
  };
  return wordsOf(syntax, 0);
}

function joined(parts: readonly Word[][], text: string): Word[] {
  return parts.flatMap((words, at) => (at === 0 ? words : [{ text }, ...words]));
}
