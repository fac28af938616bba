import { cellCount } from "../../model/address.js";
import { groupBy } from "../../support/group-by.js";
import type { FormulaNode, NodeOf } from "../../syntax/formula-tree.js";
import { bracketed } from "../../syntax/scale-formula.js";
import { aggregateName, lineOf } from "../inference/calls.js";
import { roleOf, signatureOf } from "../inference/signatures.js";
import type { SheetRange } from "../resolver.js";
import {
  CannotFollow,
  commonGains,
  isSameGain,
  only,
  shortest,
  textWith,
  UNCHANGED,
  type Gain,
  type Version,
  type Versions,
} from "./versions.js";

/** What a function's arguments are rewritten by. */
export interface CallScope {
  gainOf(range: SheetRange): Gain;
  rangeOf(node: FormulaNode): SheetRange | undefined;
  spell(node: FormulaNode, parts?: ReadonlyMap<FormulaNode, string>): string;
  versionsOf(node: FormulaNode): Versions;
  proportional(node: FormulaNode): readonly Version[];
  ofPower(node: FormulaNode, base: FormulaNode, exponent: FormulaNode): Versions;
}

type Call = NodeOf<"call">;
type Parts = Map<FormulaNode, string>;

/** These keep a unit, but round in it, so they must see the numbers that they saw. */
const ROUNDS = /^(?:M?ROUND|INT$|TRUNC|EVEN|ODD|MOD$|(?:ISO\.)?CEILING|FLOOR)/;
/** These do not care how large a number is. */
const IGNORES_SIZE =
  /^(?:COUNT|COUNTA|COUNTBLANK|ROWS?|COLUMNS?|IS(?:BLANK|ERR|ERROR|NA|NUMBER|TEXT|NONTEXT|LOGICAL|FORMULA))$/;
/** These give one of their arguments, which may be text. */
const CHOOSES = /^(?:IFS?|IFERROR|IFNA|CHOOSE)$/;
/** A new zero of temperature passes through these. */
const KEEPS_ZERO =
  /^(?:IFS?|IFERROR|IFNA|CHOOSE|MIN|MAX|AVERAGE|MEDIAN|LARGE|SMALL|X?LOOKUP|FORECAST|(?:MIN|MAX|AVERAGE)IF)/;
const TAKES_CRITERIA = /IFS?$/;

export function rewriteCall(call: Call, scope: CallScope): Versions {
  const { name, args } = call;
  const [first, second] = args;
  if (name === "INDIRECT" || name === "OFFSET") throw new CannotFollow(`uses ${name}, so what it reads cannot be told`);
  if (IGNORES_SIZE.test(name))
    return only(
      scope.spell(
        call,
        new Map(args.flatMap((node) => (scope.rangeOf(node) ? [] : [[node, scope.versionsOf(node).all[0].text]]))),
      ),
    );
  if (name === "POWER" && first && second) return scope.ofPower(call, first, second);
  if ((name === "RADIANS" || name === "DEGREES") && first) return ofAngle(call, first, scope);
  if (name === "SUMPRODUCT") return ofProduct(call, scope);
  if (["VLOOKUP", "HLOOKUP", "INDEX"].includes(name)) return ofLookUp(call, scope);
  const skipped = { SUBTOTAL: 1, AGGREGATE: 2 }[name] ?? 0;
  return bySignature(call, skipped > 0 ? (aggregateName(first) ?? name) : name, args.slice(skipped), scope);
}

/** A range that a function takes whole cannot have a factor put round it. */
function argument(node: FormulaNode, scope: CallScope): Versions {
  const [versions, range] = [scope.versionsOf(node), scope.rangeOf(node)];
  const isSpeltAsRange = node.kind === "cells" && node.reference.form !== "cell";
  return range && (isSpeltAsRange || cellCount(range.area) > 1) ? { ...versions, isRigid: true } : versions;
}

function asTheyWere(nodes: readonly FormulaNode[], scope: CallScope): Parts {
  return new Map(nodes.map((node) => [node, textWith(argument(node, scope), UNCHANGED)]));
}

function bySignature(call: Call, name: string, args: readonly FormulaNode[], scope: CallScope): Versions {
  const signature = ROUNDS.test(name) ? undefined : signatureOf(name, args.length);
  if (!signature) return only(scope.spell(call, asTheyWere(args, scope)));
  const { result } = signature;
  const hasUnit = /^u(?:\^\S+)?$/.test(result);
  const roles = groupBy(args.entries(), ([index]) => {
    const role = roleOf(signature, index);
    return role.startsWith("k") || (role === "u" && hasUnit) ? role : "_";
  });
  const nodesOf = (role: string): FormulaNode[] => (roles.get(role) ?? []).map(([, node]) => node);
  const parts = asTheyWere(nodesOf("_"), scope);
  const takesCriteria = TAKES_CRITERIA.test(name) && !CHOOSES.test(name);
  const versionsIn = (role: string) =>
    nodesOf(role).map((node) => ({ node, versions: takesCriteria ? criterion(node, scope) : argument(node, scope) }));
  const spellAll = (group: ReturnType<typeof versionsIn>, gain: Gain): Parts =>
    new Map(group.map(({ node, versions }) => [node, textWith(versions, gain)]));

  for (const role of roles.keys()) {
    const group = role.startsWith("k") ? versionsIn(role) : [];
    const { slope, intercept } = shortest(
      commonGains(group.map(({ versions }) => versions)).map((gain) => ({
        ...gain,
        text: [...spellAll(group, gain).values()].join(),
      })),
    )[0];
    for (const [node, text] of spellAll(group, { slope, intercept })) parts.set(node, text);
  }
  if (!hasUnit) return { ...only(scope.spell(call, parts)), isInert: result === "text" };

  const [group, power] = [versionsIn("u"), Number(result.split("^")[1] ?? 1)];
  const spellWith = (gain: Gain): string => scope.spell(call, new Map([...parts, ...spellAll(group, gain)]));
  const gains = commonGains(group.map(({ versions }) => versions)).filter(
    ({ intercept }) => intercept === 0 || KEEPS_ZERO.test(name),
  );
  const all = shortest(
    gains.map((gain) => ({ text: spellWith(gain), slope: gain.slope ** power, intercept: gain.intercept })),
  );
  if (!CHOOSES.test(name)) return { all };
  const isInert = group.every(({ versions }) => versions.isInert);
  return {
    all,
    isInert,
    isRigid: group.some(({ versions }) => versions.isInert || versions.isRigid),
    rewrite: spellWith,
  };
}

/** `">"&C5` can take a factor, but `">5"` cannot. */
function criterion(node: FormulaNode, scope: CallScope): Versions {
  if (node.kind === "text" && /^[<>=]*\s*-?[\d.]+$/.test(node.value)) {
    const rewrite = (gain: Gain): string => {
      if (isSameGain(gain, UNCHANGED) || (gain.intercept === 0 && !/[1-9]/.test(node.value))) return scope.spell(node);
      throw new CannotFollow(`has the criterion ${scope.spell(node)}, whose number is part of a text`);
    };
    return { ...only(scope.spell(node)), isRigid: true, rewrite };
  }
  if (node.kind !== "binary" || node.operator !== "&" || node.left.kind !== "text" || !/^[<>=]+$/.test(node.left.value))
    return argument(node, scope);
  const limit = scope.versionsOf(node.right);
  const around = (text: string): string => scope.spell(node, new Map([[node.right, text]]));
  return {
    all: shortest(limit.all.map((version) => ({ ...version, text: around(version.text) }))),
    isRigid: true,
    rewrite: (gain) => around(textWith(limit, gain)),
  };
}

/** These only multiply, so they can go where the angle is converted already. */
function ofAngle(call: Call, angle: FormulaNode, scope: CallScope): Versions {
  const factor = call.name === "RADIANS" ? Math.PI / 180 : 180 / Math.PI;
  const versions = scope.proportional(angle).flatMap((version) => [
    { ...version, text: scope.spell(call, new Map([[angle, version.text]])) },
    { ...version, text: bracketed(version.text), slope: version.slope / factor },
  ]);
  return { all: shortest(versions) };
}

function ofProduct(call: Call, scope: CallScope): Versions {
  const factors = call.args.map((node) => {
    return { node, ...shortest(scope.proportional(node))[0] };
  });
  const slope = factors.reduce((product, factor) => product * factor.slope, 1);
  return only(scope.spell(call, new Map(factors.map(({ node, text }) => [node, text]))), { slope, intercept: 0 });
}

function ofLookUp(call: Call, scope: CallScope): Versions {
  const { name, args } = call;
  const key = name === "INDEX" ? undefined : args[0];
  const [table, ...rest] = args.slice(key ? 1 : 0);
  const range = table && scope.rangeOf(table);
  if (!range) return only(scope.spell(call, asTheyWere(args, scope)));
  const parts = asTheyWere(rest, scope);
  const [first, second] = rest.map((node) => (node.kind === "number" ? node.value : undefined));
  if (!key) {
    const line =
      rest.length > 1
        ? lineOf(lineOf(range, "row", first, 1), "column", second, 1)
        : lineOf(range, range.area.rows === 1 ? "column" : "row", first, 1);
    return only(scope.spell(call, parts), scope.gainOf(line));
  }
  const axis = name === "HLOOKUP" ? "row" : "column";
  parts.set(key, textWith(scope.versionsOf(key), scope.gainOf(lineOf(range, axis, 1, 1))));
  return only(scope.spell(call, parts), scope.gainOf(lineOf(range, axis, first, 2)));
}
