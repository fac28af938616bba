import { once } from "../support/once.js";
import { ExpressionError, isList, Name, type Syntax } from "./expression.js";
import { isOperator, parseInfix } from "./parse-infix.js";
import { parseLisp } from "./parse-lisp.js";

/** The forms and functions that take an operator as a value, as in `(apply + xs)`. */
const TAKES_OPERATORS = new Set(["apply", "map", "quote", "list", "cons", "procedure?", "eq?", "equal?"]);
/** A name with arithmetic inside it, such as `x+1`. A hyphen may be part of a Lisp name. */
const glued = once(() => /[\p{L}\p{N}_][*/+^,<>=]|[*/+^,<>=][\p{L}\p{N}_]|,/u);
const STARTS_LIKE_LISP = /^\(\s*(?:[-+*/<>=]+\s|\(lambda|[^\s()]+\s+[^-+*/^<>=%\s])/;

/** Reads the text of a `{{…}}` cell, in Lisp or in infix. Throws an `ExpressionError` that says what is wrong. */
export function parseExpression(cell: string): Syntax {
  return parseSource(cell.trim().slice(2, -2).trim()).syntax;
}

/** The same for what stands between the braces, and says which notation that is in. */
export function parseSource(source: string): { syntax: Syntax; inLisp: boolean } {
  if (source === "") throw new ExpressionError("It is empty.");
  if (!source.startsWith("(")) return { syntax: checked(parseInfix(source)), inLisp: false };
  let lispFault: unknown;
  try {
    const lisp = parseLisp(source);
    if (isLisp(lisp)) return { syntax: checked(lisp), inLisp: true };
  } catch (error) {
    lispFault = error;
  }
  try {
    return { syntax: checked(parseInfix(source)), inLisp: false };
  } catch (error) {
    throw lispFault instanceof Error && STARTS_LIKE_LISP.test(source) ? lispFault : error;
  }
}

/** Why an expression cannot be read, if it cannot. */
export function syntaxFault(cell: string): string | undefined {
  try {
    parseExpression(cell);
    return undefined;
  } catch (error) {
    if (error instanceof ExpressionError) return error.message;
    throw error;
  }
}

/** `(- x -1)` is Lisp; `(x - 1)`, `(x+1)` and `(x)` are infix in brackets. */
function isLisp(syntax: Syntax): boolean {
  const isGlued = (part: Syntax): boolean =>
    isList(part) ? part.some(isGlued) : part instanceof Name && glued().test(part.text);
  if (!isList(syntax) || isGlued(syntax)) return false;
  const [head, second] = syntax;
  if (second === undefined) return isList(head) && isLisp(head) && head[0] instanceof Name && head[0].text === "lambda";
  const takesOperators = isList(head)
    ? head[0] instanceof Name && head[0].text === "lambda"
    : head instanceof Name && TAKES_OPERATORS.has(head.text);
  return typeof head !== "number" && (takesOperators || !(second instanceof Name && isOperator(second.text)));
}

const isName = (part: Syntax | undefined): boolean => part instanceof Name;

/** Each special form's shape, and the words for it. */
const FORMS = new Map<string, readonly [(parts: readonly Syntax[]) => boolean, string]>([
  ["if", [(parts) => parts.length === 3, "a test and two results"]],
  ["quote", [(parts) => parts.length === 1, "one thing"]],
  ["define", [(parts) => parts.length === 2 && isName(parts[0]), "a name and a value"]],
  ["set!", [(parts) => parts.length === 2 && isName(parts[0]), "a name and a value"]],
  [
    "lambda",
    [([names, body]) => isList(names) && names.every(isName) && body !== undefined, "a list of names and a result"],
  ],
  ["begin", [(parts) => parts.length > 0, "at least one expression"]],
]);

function checked(syntax: Syntax): Syntax {
  const seen = new Set<Syntax>();
  const check = (part: Syntax): void => {
    if (!isList(part) || seen.size === seen.add(part).size) return;
    const [head, ...parts] = part;
    if (head === undefined) throw new ExpressionError("There is nothing between ( and ).");
    const name = head instanceof Name ? head.text : "";
    const form = FORMS.get(name);
    if (form && !form[0](parts)) throw new ExpressionError(`${name} takes ${form[1]}.`);
    if (name !== "quote") (name === "lambda" ? parts.slice(1) : part).forEach(check);
  };
  check(syntax);
  return syntax;
}

/** The names that an expression uses as values and does not bind itself. */
export function namesIn(syntax: Syntax): string[] {
  return [...new Set(usesIn(syntax).map(({ text }) => text))];
}

/** Each place where an expression reads a name from outside. */
export function usesIn(syntax: Syntax): Name[] {
  const [uses, seen] = [new Set<Name>(), new Set<Syntax>()];
  const visit = (part: Syntax, bound: Set<string>): void => {
    if (part instanceof Name && !bound.has(part.text)) uses.add(part);
    if (!isList(part) || seen.size === seen.add(part).size) return;
    const [head, first, ...rest] = part;
    const name = head instanceof Name ? head.text : "";
    const binds = name === "lambda" || name === "define" || name === "set!";
    const names = binds ? (isList(first) ? first : [first]).map((each) => (each as Name).text) : [];
    const scope = name === "lambda" ? new Set([...bound, ...names]) : bound;
    if (name !== "quote") for (const each of binds ? rest : part.slice(name ? 1 : 0)) visit(each, scope);
    // Only from here on: in (define t (* 2 t)) the second t is still the parameter.
    for (const each of names) scope.add(each);
  };
  visit(syntax, new Set());
  return [...uses];
}
