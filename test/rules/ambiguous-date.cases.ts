import { column } from "../core/sheets.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "both orders in a column": {
      sheet: column("datetime", "28/4/2031", "29/4/2031", "4/30/2031", "3/4/2031"),
      at: "B7:B8",
      also: ["B5:B6 date-spelling"],
      reads: ["2031-04-28 00:00:00", "2031-04-29 00:00:00", null, null],
    },
    "a year without its century": { sheet: column("datetime", "28.04.31"), at: "B5", reads: [null] },
    "two dates, which are settled together": {
      sheet: "**t|all|a|datetime|3/4/2031|-|5/6/2031",
      at: "A5 A7",
      fixes: {
        "Read as day first": true,
        "Read as month first": "**t|all|a|datetime|2031-03-04 00:00:00|-|2031-05-06 00:00:00",
      },
    },
    "a formula, where a fix would only change other cells": {
      sheet: "**t|all|a|datetime|=T(1) → 3/4/2031|-|5/6/2031",
      at: "A5 A7",
      fixes: {},
    },
    "a date above such a formula": {
      sheet: "**t|all|a|datetime|5/6/2031|-|=T(1) → 3/4/2031",
      at: "A5 A7",
      fixes: { "Read as day first": true, "Read as month first": true },
    },
  },
  silent: {
    "the year first": "**t|all|a|datetime|2031-03-04",
  },
} satisfies Cases;
