import { keyOf } from "../../src/core/model/address.js";
import { typedColumn } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a unit": { sheet: { ...typedColumn("m3", 1), partlyRaised: new Set([keyOf({ row: 3, column: 1 })]) }, at: "B4" },
    "a text": {
      sheet: { ...typedColumn("text", "103"), partlyRaised: new Set([keyOf({ row: 4, column: 1 })]) },
      at: "B5",
    },
  },
  silent: {
    "a raised character": "**t|all|a|m³|1",
  },
} satisfies Cases;
