import { isExpression } from "../../model/table.js";
import { ExpressionError, isList, Name, type Syntax } from "../../syntax/expression.js";
import { parseExpression } from "../../syntax/parse-expression.js";
import { didYouMean } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import { BUILT_INS, describe, isTrue, Procedure, type Datum, type Spend } from "./built-ins.js";
import type { Binding } from "../parameters.js";

interface Scope {
  readonly names: Map<string, Datum>;
  readonly outer?: Scope;
}

const DEEPEST_CALLS = 1000;
const TOO_DEEP = "It calls too deep. Look for a function that calls itself without end.";
const STEPS_A_CELL = 1_000_000;
/** Once this much is spent in all, each further cell gets only a little, so that many runaways cannot add up to a hang. */
const STEPS_IN_ALL = 20_000_000;
const STEPS_THEREAFTER = 500;

/** Evaluates expressions against one set of names. A name's own expression is worked out when first needed, once. */
export class Interpreter {
  private readonly known = new Map<string, Datum>();
  /** A parameter that fails, or is a function, is worked out again for each use, but need not be parsed again. */
  private readonly parsed = new Map<string, Syntax>();
  private readonly pending = new Set<string>();
  private depth = 0;
  private spent = 0;
  private limit = 0;

  constructor(private readonly bindings: ReadonlyMap<string, Binding>) {}

  run(cell: string): Datum {
    this.limit = this.spent + (this.spent < STEPS_IN_ALL ? STEPS_A_CELL : STEPS_THEREAFTER);
    this.depth = 0;
    this.pending.clear();
    try {
      return this.evaluate(parseExpression(cell), { names: new Map() });
    } catch (error) {
      // Calls through map and apply use more of the stack, and a webview may have less.
      throw error instanceof RangeError ? new ExpressionError(TOO_DEEP) : error;
    }
  }

  private readonly spend: Spend = (steps) => {
    if ((this.spent += steps) > this.limit)
      throw new ExpressionError("It takes too long. Look for a function that calls itself without end.");
  };

  private evaluate(syntax: Syntax, scope: Scope): Datum {
    this.spend(1);
    if (syntax instanceof Name) return this.lookUp(syntax.text, scope);
    if (!isList(syntax)) return syntax;
    if (++this.depth > DEEPEST_CALLS) throw new ExpressionError(TOO_DEEP);
    const result = this.evaluateList(syntax, scope);
    this.depth--;
    return result;
  }

  /** The parser has checked the shape of each special form. */
  private evaluateList(list: readonly Syntax[], scope: Scope): Datum {
    const [head, first, second] = list as readonly [Syntax, Syntax, Syntax];
    const name = head instanceof Name ? head.text : "";
    switch (name) {
      case "quote":
        return first;
      case "if":
        return this.evaluate(isTrue(this.evaluate(first, scope)) ? second : list[3]!, scope);
      case "and":
        return list.slice(1).every((part) => isTrue(this.evaluate(part, scope)));
      case "or":
        return list.slice(1).some((part) => isTrue(this.evaluate(part, scope)));
      case "begin":
        return this.sequence(list.slice(1), scope);
      case "define":
      case "set!": {
        const [target, value] = [(first as Name).text, this.evaluate(second, scope)];
        if (name === "set!") this.lookUp(target, scope);
        // A parameter is only ever shadowed, so no cell can change another's result.
        let home = scope;
        while (name === "set!" && !home.names.has(target) && home.outer) home = home.outer;
        home.names.set(target, value);
        return value;
      }
      case "lambda": {
        const names = first as readonly Name[];
        return new Procedure("The function", [names.length, names.length], (args) =>
          this.sequence(list.slice(2), {
            names: new Map(names.map(({ text }, index) => [text, args[index]!])),
            outer: scope,
          }),
        );
      }
    }
    // A parameter called length or gamma must not hide the function.
    const builtIn = localTo(scope, name) === undefined ? BUILT_INS.get(name) : undefined;
    const procedure = builtIn instanceof Procedure ? builtIn : this.evaluate(head, scope);
    if (!(procedure instanceof Procedure))
      throw new ExpressionError(
        `${name ? quote(name) : "What comes first"} is ${describe(procedure)}, not a function.`,
      );
    const args: Datum[] = [];
    for (let index = 1; index < list.length; index++) args.push(this.evaluate(list[index]!, scope));
    return procedure.call(args, this.spend);
  }

  private sequence(parts: readonly Syntax[], scope: Scope): Datum {
    let result: Datum = false;
    for (const part of parts) result = this.evaluate(part, scope);
    return result;
  }

  private lookUp(name: string, scope: Scope): Datum {
    const found = localTo(scope, name) ?? this.known.get(name) ?? this.bound(name) ?? BUILT_INS.get(name);
    if (found !== undefined) return found;
    const near = this.bindings.size > 2000 ? "" : didYouMean(name, [...this.bindings.keys(), ...BUILT_INS.keys()]);
    throw new ExpressionError(
      `There is no ${quote(name)}.${near || " Add it to a one-row table parameters, or give it a value."}`,
    );
  }

  private bound(name: string): Datum | undefined {
    const binding = this.bindings.get(name);
    if (binding instanceof ExpressionError) throw binding;
    if (typeof binding !== "string" || !isExpression(binding)) return binding;
    if (this.pending.has(name)) {
      const path = [...this.pending, name];
      throw new ExpressionError(`The parameters go in a circle: ${path.slice(path.indexOf(name)).join(" → ")}.`);
    }
    if (!this.parsed.has(name)) this.parsed.set(name, [new Name("begin"), parseExpression(binding)]);
    this.pending.add(name);
    const value = this.evaluate(this.parsed.get(name)!, { names: new Map() });
    this.pending.delete(name);
    // A function is made anew for each use, as it may carry names that it changes.
    if (typeof value !== "object") this.known.set(name, value);
    return value;
  }
}

function localTo(scope: Scope, name: string): Datum | undefined {
  for (let each: Scope | undefined = scope; each; each = each.outer)
    if (each.names.has(name)) return each.names.get(name);
  return undefined;
}
