import { calc, GRADES, moments } from "./calculations.js";
import type { Cases } from "./cases.js";

export default {
  raises: {
    "a force plus a length": {
      sheet: calc(["F kN", "L m"], "kN", "=B#+C#"),
      at: "D5:D10",
      says: "Adds F (kN) and L (m)",
      fixes: {},
    },
    "a moment under kN": {
      sheet: calc(["F kN", "L m"], "kN", "=B#*C#"),
      at: "D5:D10",
      says: "Gives kN·m, but the column says kN: it has a length too many. It reads F (kN) and L (m).",
      fixes: { "Keep the numbers, and change the unit to kNm": moments() },
    },
    "a lost square": { sheet: calc(["D m"], "m2", "=PI()*B#/4"), at: "C5:C10", says: "it lacks a length" },
    "a strip of wall": {
      sheet: calc(["t in"], "in2", "=B#*12"),
      at: "C5:C10",
      says: "It is right if its 12 means 12 in.",
    },
    "branches of two kinds": {
      sheet: calc(["F kN", "L m"], "kN", "=IF(B#>1,B#,C#)"),
      at: "D5:D10",
      says: "in one case",
    },
    "a key of another kind": {
      sheets: { Calc: calc(["L m"], "-", "=MATCH(B#,G!$B$5:$B$10)"), G: GRADES },
      at: "C5:C10",
      says: "MATCH matches L (m) against",
    },
  },
  silent: {
    "a moment": moments(),
    "a reference value under a power": calc(["v m/s", "z m"], "m/s", "=B#*(C#/10)^0.14"),
    "a reference value under a root": calc(["s kPa"], "-", "=SQRT(100/B#)"),
    "the heat that air carries": calc(["Q L/s", "dT K"], "W", "=1.2*B#*C#"),
    "pounds throughout": calc(["w lb/ft", "L ft"], "lb-ft", "=B#*C#^2/8"),
    "pounds as a weight": calc(["q psf", "s ft", "own lb/ft"], "plf", "=B#*C#+D#"),
    "a typed allowance": calc(["z m"], "m", "=B#+0.5"),
    "an unfamiliar number, which may be any quantity": calc(["V m3"], "kN", "=B#*78.5"),
    "a function that is not followed": calc(["F kN"], "m", '=B#*INDIRECT("x")'),
    "another workbook": calc(["F kN"], "m", "=B#*[other.xlsx]Sheet1!$A$1"),
    "a formula that cannot be parsed": calc(["F kN"], "m", "=B#*(("),
    "a circle of cells outside tables": { sheets: { Calc: calc(["F kN"], "m", "=B#*Help!$A$1"), Help: "=B1;=A1" } },
    "more nesting than Excel allows": calc(["F kN"], "m", `=${"ABS(".repeat(70)}B#${")".repeat(70)}`),
  },
} satisfies Cases;
