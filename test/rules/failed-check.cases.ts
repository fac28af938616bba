import type { Cases } from "./cases.js";
import { held } from "./constraints.js";

const PIPE = "**t|all|a;b;dT|degC;degC;degC|60;20;40";
const hot = (check) => ({ sheet: held(PIPE, `::t.check;${check}`), at: "A5" });
const unusable = (table, check) => ({ sheet: held(table, `::t.check;${check}`), also: ["B7 bad-template-value"] });
const CANS = "**t|all|id;D;wall|text;m;mm|a;8;80|b;8;60|c;6;-";

export default {
  alsoAsCsv: true,
  raises: {
    "a ratio across units": {
      sheet: held(CANS, "::t.check;D / wall <= 120;Too slender"),
      at: "B6",
      says: "Too slender: D / wall <= 120 does not hold, with D = 8 m and wall = 60 mm.",
    },
    "a literal with a unit": { sheet: held(CANS, "::t.check;0.07[m] <= wall < 1[m]"), at: "C6" },
    "a gap between layers": {
      sheet: held("**t|all|top;bottom|m;m|0;4|4.5;9", "::t.check;top = previous(bottom)"),
      at: "A6",
    },
    "two tables, once": {
      sheet: held(`**tower*|all|D;m;7||${CANS}`, "::t.check;max(t.D) = tower.D"),
      at: "B13",
      says: "max(t.D) = 8 m and tower.D = 7 m",
    },
    "a difference of temperatures": hot("abs(a - b) <= 30[degC]"),
    "a step of temperature": hot("a <= b + 30[degC]"),
    "a mean temperature": hot("(a + b) / 2 <= 30[degC]"),
    "a column that is a difference": hot("a + dT <= 90[degC]"),
    "a pattern's check": { sheet: CANS, template: "**t|all|id;D;wall|text;m;mm||::t.check;wall > 70[mm]", at: "C6" },
  },
  silent: {
    "binary noise": held("**t|all|a;b;c|m;m;mm|0.1;0.2;300", "::t.check;a + b = c", "::t.check;a + b - c = 0"),
    "a condition that does not apply": held(CANS, '::t.check;id != "a" or wall > 70[mm]'),
    "temperatures that keep to theirs": held(
      PIPE,
      "::t.check;a - b >= 30[degC]",
      "::t.check;(a + b) / 2 = 104[degF]",
      "::t.check;a - dT = b",
    ),
    "a multiple of a temperature beside one": unusable(PIPE, "a <= 0.9 * b"),
    "a bare number beside degrees": unusable("**t|all|a|deg|120", "a <= 90"),
    "a mix of dimensions": { sheet: held(CANS, "::t.check;wall > 3[kN]"), also: ["B9 bad-template-value"] },
    "what is no condition": { sheet: held(CANS, "::t.check;D / wall"), also: ["B9 bad-template-value"] },
    "comparisons nested to double at each step": {
      sheet: held(CANS, `::t.check;${"0 < if(".repeat(40)}D > wall${", 1, 0) < 2".repeat(40)}`),
      also: ["B9 bad-template-value"],
    },
  },
} satisfies Cases;
