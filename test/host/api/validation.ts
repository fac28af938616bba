import { cellCount } from "../../../src/core/model/address.js";
import { without } from "../model/areas.js";
import { asBoolean, ExcelError } from "../model/errors.js";
import {
  checkedAlert,
  checkedPrompt,
  checkedRule,
  NO_VALIDATION,
  RULE_KINDS,
  type Validation,
} from "../model/validation.js";
import { objectType, type ObjectType, type Property } from "../wire/members.js";
import type { LiveRange } from "./live-range.js";
import { referenceText } from "./range.js";

/** The validations in a range, with `NO_VALIDATION` standing for any cells that have none. */
function validationsIn({ sheet, area: place }: LiveRange): Validation[] {
  const patches = sheet.validations.within(place);
  const isCovered = patches.reduce((sum, patch) => sum + cellCount(patch.area), 0) === cellCount(place);
  return [...patches.map((patch) => patch.item), ...(isCovered ? [] : [NO_VALIDATION])];
}

function common<K extends keyof Validation>(range: LiveRange, key: K): Validation[K] | null {
  const [first = NO_VALIDATION, ...others] = validationsIn(range);
  return others.every((other) => JSON.stringify(other[key]) === JSON.stringify(first[key])) ? first[key] : null;
}

function change({ sheet, area: place }: LiveRange, changes: Partial<Validation>): void {
  sheet.assertUnprotected();
  const patches = sheet.validations.within(place);
  const bare = patches.reduce((rest, patch) => rest.flatMap((part) => without(part, patch.area)), [place]);
  for (const { area, item } of [...patches, ...bare.map((part) => ({ area: part, item: NO_VALIDATION }))]) {
    sheet.validations.set(area, { ...item, ...changes });
  }
}

function part(key: keyof Validation, check: (value: unknown) => unknown): Property<LiveRange> {
  return { get: (range) => common(range, key), set: (range, value) => change(range, { [key]: check(value) }) };
}

function withReferences(rule: unknown): unknown {
  const details = (each: unknown) =>
    each && Object.fromEntries(Object.entries(each).map(([key, value]) => [key, referenceText(value)]));
  return Object.fromEntries(Object.entries(rule as object).map(([kind, each]) => [kind, details(each)]));
}

/** Lists are kept as in a file, whatever the region. */
const ITEM_END = ",";

function withSeparator(rule: Validation["rule"], from: string, to: string): Validation["rule"] {
  const source = rule.list?.source;
  if (typeof source !== "string" || source.startsWith("=")) return rule;
  return { list: { ...rule.list, source: source.replaceAll(from, to) } };
}

export const validationType: ObjectType<LiveRange> = objectType("DataValidation", {
  properties: {
    Type: {
      get: (range) => {
        const rule = common(range, "rule");
        if (!rule) return validationsIn(range).includes(NO_VALIDATION) ? "MixedCriteria" : "Inconsistent";
        const [kind = "none"] = Object.keys(rule);
        return kind.charAt(0).toUpperCase() + kind.slice(1);
      },
    },
    Rule: {
      get: (range, { host }) => ({
        ...Object.fromEntries(RULE_KINDS.map((kind) => [kind, null])),
        ...withSeparator(common(range, "rule") ?? {}, ITEM_END, host.switches.listSeparator),
      }),
      set: (range, rule, { host }) => {
        if (!common(range, "rule"))
          throw new ExcelError("InvalidOperation", "The range has several validations. Clear them first.");
        change(range, {
          rule: withSeparator(checkedRule(withReferences(rule)), host.switches.listSeparator, ITEM_END),
        });
      },
    },
    IgnoreBlanks: part("ignoreBlanks", asBoolean),
    Prompt: part("prompt", checkedPrompt),
    ErrorAlert: part("errorAlert", checkedAlert),
  },
  methods: {
    Clear: {
      writes: true,
      run: ({ sheet, area: place }) => {
        sheet.assertUnprotected();
        sheet.validations.clear(place);
      },
    },
  },
});
