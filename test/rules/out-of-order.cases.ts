import type { Cases } from "./cases.js";
import { column, held } from "./constraints.js";

export default {
  alsoAsCsv: true,
  raises: {
    "the later of two equal values": { sheet: held(column("m", 1, 2, 2, 5, "-", 6), ":v.order;increasing"), at: "B7" },
    "one high value, and not all after it": {
      sheet: held(column("m", 1, 2, 30, 4, 5, 6), ":v.order;increasing"),
      at: "B7",
    },
    "one low value among falling ones": {
      sheet: held(column("m", 9, 0, 8, 8, 7), ":v.order;non-increasing"),
      at: "B6",
    },
  },
  silent: {
    "times in two zones": held("**t|all|on|datetime|2031-03-05T14:00+02:00|2031-03-05T13:00Z", ":on.order;increasing"),
    "P2 before P10": held(column("text", "P2", "P10"), ":v.order;increasing"),
    "an order that there is not": { sheet: held(column("m", 2, 1), ":v.order;up"), also: ["B8 bad-template-value"] },
  },
} satisfies Cases;
