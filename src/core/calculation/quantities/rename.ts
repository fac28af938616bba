import { ExpressionError } from "../../syntax/expression.js";
import { replaceSpans, type Span } from "../../syntax/formula-parser.js";
import { usesIn } from "../../syntax/parse-expression.js";
import { parseInfix } from "../../syntax/parse-infix.js";
import { spelledName } from "./names.js";

/** Each place where an expression over quantities names a column. One that cannot be read names none. */
export function namesInCheck(source: string): (Span & { readonly name: string })[] {
  try {
    const uses = usesIn(parseInfix(source, { hasQuantities: true }));
    return uses.map(({ text, at }) => ({ name: text.replaceAll("`", ""), start: at, end: at + text.length }));
  } catch (error) {
    if (error instanceof ExpressionError) return [];
    throw error;
  }
}

/** `rename` gives a column's new name, after its table's if it has one, or nothing to leave it. */
export function withNames(source: string, rename: (name: string) => readonly string[] | undefined): string {
  const replacements = namesInCheck(source).flatMap((use) => {
    const parts = rename(use.name);
    return parts ? { ...use, text: parts.map(spelledName).join(".") } : [];
  });
  return replaceSpans(source, replacements);
}
