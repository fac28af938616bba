import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "values past either end": {
      sheet: held(column("mm", 10, 9.9, 150, 151, "-"), ":v.minimum;10", ":.maximum;150"),
      at: "B6 B8",
      says: '9.9 mm is out of range: "v" must be at least 10 mm.',
      fixes: {},
    },
    "the ends of exclusive limits": {
      sheet: held(column("-", 0, 0.5, 1), ":v.exclusive_minimum;0", ":.exclusive_maximum;1"),
      at: "B5 B7",
    },
    "millimetres under m": {
      sheet: held(column("m", 0.08, 90), ":v.maximum;200;mm"),
      at: "B6",
      says: "at most 200 mm",
      fixes: { "Read it in mm, and convert it": held(column("m", 0.08, 0.09), ":v.maximum;200;mm") },
    },
    "a temperature in another scale": { sheet: held(column("K", 273, 274), ":v.minimum;0;degC"), at: "B5" },
    "an early date": {
      sheet: held(column("datetime", "2030-01-01", "2029-12-31"), ":v.minimum;2030-01-01"),
      at: "B6",
      says: "on or after 2030-01-01",
    },
  },
  silent: {
    "a limit on a difference": held("**t|all|dT|degC|20", ":dT.maximum;30;K"),
    "the whole of a last day": held("**t|all|on|datetime|2031-03-05 14:00", ":on.maximum;2031-03-05"),
    "a limit met exactly in another unit": held(column("m", 0.07, 0.029), ":v.maximum;70;mm", ":.minimum;29;mm"),
    "a limit of another dimension": { sheet: held(column("m", 5), ":v.maximum;2;kN"), also: ["B7 bad-template-value"] },
    "a limit that is no number": { sheet: held(column("m", 5), ":v.maximum;low"), also: ["B7 bad-template-value"] },
    "a limit on text": { sheet: held(column("text", "a"), ":v.maximum;2"), also: ["B7 bad-template-value"] },
  },
} satisfies Cases;
