import { plainNumber } from "../text/plain-number.js";
import { DEEPEST_NESTING, ExpressionError, Name, STRING, tooDeep, unquote, type Syntax } from "./expression.js";

const TOKEN = new RegExp(`${STRING}|[()'"]|[^\\s()'"]+`, "g");

export function parseLisp(source: string): Syntax {
  const matches = [...source.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  let at = 0;
  const read = (depth: number): Syntax => {
    const token = tokens[at++];
    if (token === undefined) throw new ExpressionError("A ) is missing.");
    if (token === ")") throw new ExpressionError("There is a ) too many.");
    if (token === '"') throw new ExpressionError("A quote is not closed.");
    if (token !== "(" && token !== "'") return atom(token, matches[at - 1]!.index);
    if (depth >= DEEPEST_NESTING) throw tooDeep();
    if (token === "'") return [new Name("quote"), read(depth + 1)];
    const items: Syntax[] = [];
    while (tokens[at] !== ")") items.push(read(depth + 1));
    at++;
    return items;
  };
  const syntax = read(0);
  if (at < tokens.length)
    throw new ExpressionError(tokens[at] === ")" ? "There is a ) too many." : "There is more after the closing ).");
  return syntax;
}

function atom(token: string, at: number): Syntax {
  if (token.startsWith('"')) return unquote(token);
  if (token === "#t" || token === "#f") return token === "#t";
  const number = plainNumber(token);
  return Number.isNaN(number) ? new Name(token, at) : number;
}
