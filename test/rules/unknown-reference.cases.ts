import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

const loads = (...piles) =>
  held(["**piles|all|id|text|P1|P2||**loads|all|pile|text", ...piles].join("|"), ":pile.references;piles;id");

export default {
  alsoAsCsv: true,
  raises: {
    "another letter case": {
      sheet: loads("P1", "p2"),
      at: "A13",
      says: 'Did you mean "P2"?',
      fixes: { "Enter P2": loads("P1", "P2") },
    },
    "another number, which is no slip": { sheet: loads("P9"), at: "A12", fixes: {} },
    "no such table, once": {
      sheet: held(column("text", "P1", "P2"), ":v.references;piles;id"),
      at: "B8",
      says: 'There is no table "piles".',
    },
  },
  silent: {
    "a missing value": loads("P2", "-"),
    "the same length in another unit": held(`**sizes|all|D|mm|70||${column("m", 0.07)}`, ":v.references;sizes;D"),
  },
} satisfies Cases;
