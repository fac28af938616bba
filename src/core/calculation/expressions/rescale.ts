import { ExpressionError } from "../../syntax/expression.js";
import { parseSource, usesIn } from "../../syntax/parse-expression.js";
import { parseInfix } from "../../syntax/parse-infix.js";
import { parseLisp } from "../../syntax/parse-lisp.js";
import { withoutNoise, type Linear } from "../../units/linear.js";
import { keepsScale } from "./scale.js";

/** A factor that an expression may have already, and the one that must take its place. */
export interface Swap {
  readonly old: Linear;
  readonly fresh: Linear;
}

/** What a change of unit asks of an expression that reads the value, or that gives it. */
export interface Rescaling {
  /** From the old unit to the new. */
  readonly linear: Linear;
  readonly swaps: readonly Swap[];
  /** Rounds a value that was read to this many decimals, where doubles would not give it back exactly. */
  readonly decimals?: number;
}

/** What stands before and after an operand. */
interface Frame {
  readonly before: string;
  readonly after: string;
}

/** A stretch of the source, and the conversion that it must apply to its operand. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly linear: Linear;
}

const ONE_TOKEN = /^[\p{L}\p{N}_.]+$/u;

/**
 * An expression that gives the same quantity after some parameters, and perhaps its own column, change their units.
 * Only factors are put in or taken out; the rest keeps its spelling.
 */
export function rescaled(cell: string, parameters: ReadonlyMap<string, Rescaling>, result?: Rescaling): string {
  const [, open = "", source = "", close = ""] = /^(\s*\{\{\s*)([^]*\S)(\s*\}\}\s*)$/.exec(cell) ?? [];
  const { syntax, inLisp } = parseSource(source);
  const { body, linear } = result ? unwrapped(source, result, inLisp) : { body: source, linear: undefined };
  const read = withReadsRescaled(body, parameters, inLisp);
  const whole = linear && !linear.isIdentity ? wrapped(read, linear, inLisp) : read;
  const needsNothing = keepsScale(syntax, (name) => parameters.get(name)?.linear, result?.linear);
  return needsNothing && whole.length >= source.length ? cell : open + whole + close;
}

function frameOf({ slope, intercept }: Linear, inLisp: boolean): Frame {
  const written = (value: number): string => String(withoutNoise(value));
  const [times, over] = [written(slope), written(1 / slope)];
  const scaling = over.length < times.length ? { sign: "/", number: over } : { sign: "*", number: times };
  const shift = { sign: intercept > 0 ? "+" : "-", number: written(Math.abs(intercept)) };
  return [...(slope === 1 ? [] : [scaling]), ...(intercept === 0 ? [] : [shift])].reduce<Frame>(
    ({ before, after }, { sign, number }) =>
      inLisp
        ? { before: `(${sign} ${before}`, after: `${after} ${number})` }
        : { before, after: `${after} ${sign} ${number}` },
    { before: "", after: "" },
  );
}

/** Matches a frame's text however it is spaced. */
function pattern(text: string): string {
  return text.replace(/[()*+.]/g, "\\$&").replaceAll(" ", "\\s*");
}

function wrapped(body: string, linear: Linear, inLisp: boolean): string {
  const { before, after } = frameOf(linear, inLisp);
  return before + (inLisp || ONE_TOKEN.test(body) ? body : `(${body})`) + after;
}

/** Takes off the conversion that the whole expression has round it, if any, and says which one it then needs. */
function unwrapped(source: string, { linear, swaps }: Rescaling, inLisp: boolean): { body: string; linear: Linear } {
  for (const { old, fresh } of swaps) {
    const { before, after } = frameOf(old, inLisp);
    const operand = inLisp ? String.raw`([^]*\S)(?=\s)` : String.raw`(?:\(([^]+)\)|([\p{L}\p{N}_.]+))`;
    const match = new RegExp(`^${pattern(before)}${operand}${pattern(after)}$`, "u").exec(source);
    const body = match?.[1] ?? match?.[2];
    if (body !== undefined && isWhole(body, inLisp)) return { body, linear: fresh };
  }
  return { body: source, linear };
}

/** `(a) + (b) / 1000` starts and ends like a conversion, but `a) + (b` is no expression. */
function isWhole(source: string, inLisp: boolean): boolean {
  try {
    (inLisp ? parseLisp : parseInfix)(source);
    return true;
  } catch (error) {
    if (error instanceof ExpressionError) return false;
    throw error;
  }
}

function withReadsRescaled(source: string, parameters: ReadonlyMap<string, Rescaling>, inLisp: boolean): string {
  const uses = usesIn((inLisp ? parseLisp : parseInfix)(source)).sort((a, b) => b.at - a.at);
  return uses.reduce((text, { text: name, at }) => {
    const rescaling = parameters.get(name);
    if (!rescaling) return text;
    const { start, end, linear } = stretchAround(text, at, at + name.length, rescaling, inLisp);
    const outside = { before: text.slice(0, start), after: text.slice(end) };
    return outside.before + spelt(name, linear, rescaling.decimals, outside, inLisp) + outside.after;
  }, source);
}

function spelt(name: string, linear: Linear, decimals: number | undefined, outside: Frame, inLisp: boolean): string {
  if (linear.isIdentity) return name;
  const { before, after } = frameOf(linear, inLisp);
  const plain = before + name + after;
  if (decimals !== undefined) return inLisp ? `(round ${plain} ${decimals})` : `round(${plain}, ${decimals})`;
  return inLisp || needsNoBrackets(linear, outside) ? plain : `(${plain})`;
}

/** A name with the conversion that it has already, or else the name alone. */
function stretchAround(text: string, start: number, end: number, rescaling: Rescaling, inLisp: boolean): Stretch {
  const [left, right] = [text.slice(0, start), text.slice(end)];
  for (const { old, fresh } of rescaling.swaps) {
    const frame = frameOf(old, inLisp);
    const [before, after] = [pattern(frame.before), pattern(frame.after)];
    // A user's own rounding has few decimals, and stays.
    const rounded = inLisp
      ? { before: String.raw`\(round ${before}`, after: String.raw`${after} (?:[6-9]|\d\d)\)` }
      : { before: String.raw`(?<![\p{L}\p{N}_])round\(`, after: String.raw`${after}, (?:[6-9]|\d\d)\)` };
    const bracketed = { before: String.raw`(?<![\p{L}\p{N}_]\s*)\(`, after: String.raw`${after}\)` };
    const bare = { before, after: inLisp ? after : String.raw`${after}(?![\d.eE])` };
    for (const form of inLisp ? [rounded, bare] : [rounded, bracketed, bare]) {
      const tail = new RegExp(`^${form.after}`, "u").exec(right);
      const head = tail && new RegExp(`${form.before}$`, "u").exec(left);
      if (!head) continue;
      const outside = { before: left.slice(0, head.index), after: right.slice(tail[0].length) };
      if (inLisp || form !== bare || needsNoBrackets(old, outside))
        return { start: head.index, end: end + tail[0].length, linear: fresh };
    }
  }
  return { start, end, linear: rescaling.linear.inverse() };
}

/** Whether the infix operators on both sides bind loosely enough. */
function needsNoBrackets({ intercept }: Linear, { before, after }: Frame): boolean {
  if (intercept !== 0) return /(?:^|[(,<>=])\s*$/.test(before) && /^\s*(?:$|[-+),<>=!])/.test(after);
  return !/(?:[/%^]|\*\*)[\s+−-]*$/.test(before) && !/^\s*(?:\^|\*\*)/.test(after);
}
