import { DataError } from "../model/errors.js";

/** An expression that cannot be read or has no usable result. */
export class ExpressionError extends DataError {
  override name = "ExpressionError";
}

export class Name {
  /** `at` is where it starts in the source, if it stands there. */
  constructor(
    readonly text: string,
    readonly at = -1,
  ) {}
}

/** Both notations are read into Lisp's: a list is a call, or a special form such as `if`. */
export type Syntax = number | string | boolean | Name | readonly Syntax[];

export const DEEPEST_NESTING = 200;

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

export function tooDeep(): ExpressionError {
  return new ExpressionError(`It is nested more than ${DEEPEST_NESTING} deep. Split it into parameters.`);
}

export const STRING = String.raw`"(?:[^"\\]|\\.)*"`;

export function unquote(literal: string): string {
  return literal.slice(1, -1).replace(/\\(.)/g, "$1");
}
