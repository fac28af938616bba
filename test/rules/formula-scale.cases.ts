import { calc, DESIGN, GRADES, moments } from "./calculations.js";
import type { Cases } from "./cases.js";

const ring = (formula) => calc(["D m", "t mm"], "m2", formula);
const corrected = (inputs, unit, wrong, right) => ({
  sheet: calc(inputs, unit, wrong),
  at: inputs.length === 1 ? "C5:C10" : "D5:D10",
  fixes: { "Correct the formula": calc(inputs, unit, right) },
});

export default {
  raises: {
    "kN times mm under kNm": {
      sheet: calc(["F kN", "L mm"], "kNm", "=B#*C#"),
      at: "D5:D10",
      says: "Gives kN·mm, but the column says kNm: 1,000 times too large.",
      fixes: {
        "Correct the formula": calc(["F kN", "L mm"], "kNm", "=B#*C#/1000"),
        "Keep the numbers, and change the unit to Nm": calc(["F kN", "L mm"], "Nm", "=B#*C#"),
      },
    },
    "mm taken from m": {
      sheet: ring("=PI()*(B#-C#)*C#/1000"),
      at: "D5:D10",
      says: "Subtracts t (mm) from D (m): t counts 1,000 times too large",
      fixes: { "Correct the formula": ring("=PI()*(B#-C#/1000)*C#/1000") },
    },
    "degrees in a sine": corrected(["F kN", "a deg"], "kN", "=B#*SIN(C#)", "=B#*SIN(RADIANS(C#))"),
    "a comparison of mm with m": corrected(["t mm", "D m"], "-", "=IF(B#>C#,1,0)", "=IF(B#>C#*1000,1,0)"),
    "a density that hides no factor": {
      sheet: calc(["H m"], "kPa", "=1025*9.81*B#"),
      at: "C5:C10",
      says: "1,000 times too large",
    },
    "degrees under rad": {
      sheet: calc(["x m", "y m"], "rad", "=ATAN(C#/B#)*180/PI()"),
      at: "D5:D10",
      says: "57.3 times too large",
    },
    "100 for 1000": { sheet: calc(["t mm"], "m", "=B#/100"), at: "C5:C10", says: "10 times too large" },
    "per cent as a fraction": {
      sheet: calc(["F kN", "share %"], "kN", "=B#*C#"),
      at: "D5:D10",
      says: "100 times too large",
    },
    "a defined name": {
      sheets: { Calc: calc(["V m3"], "t", "=B#*steel"), Design: DESIGN },
      names: [{ name: "steel", formula: "=Design!$C$3" }],
      at: "C5:C10",
    },
    "a look-up": {
      sheets: { Calc: calc(["A m2"], "kN", "=B#*VLOOKUP(A#,G!$A$5:$B$10,2,FALSE)"), G: GRADES },
      at: "C5:C10",
    },
    LET: { sheet: calc(["t mm"], "m", "=LET(x,2*B#,x+x)"), at: "C5:C10" },
    "a formula outside every table": { sheet: `${calc(["D m", "t mm"], "m", "=B#")}||note;=B5+C5`, at: "B12" },
    "an expression": { sheet: "**parameters*|all|t;mm;30||**t|all|gap|m|{{2 * t}}", at: "A9" },
    "one cause, though a typed value splits the run": {
      sheet: calc(["t mm"], "m", "=B#", { 7: "4" }),
      at: "C5:C10",
      also: ["C7 formula-overwritten"],
    },
  },
  silent: {
    "the factors written in": ring("=PI()*(B#-C#/1000)*C#/1000"),
    "a factor inside a coefficient": calc(["D mm"], "m", "=B#/2000"),
    "typed gravity": calc(["mass kg"], "kN", "=B#*9.81/1000"),
    "a typed density with its factor": calc(["A mm2"], "kg/m", "=B#*0.00785"),
    "360 as a turn": calc(["D mm", "a deg"], "mm", "=PI()*B#*C#/360*TAN(PI()/4+C#*PI()/360)"),
    "shares of a turn": calc(["n -"], "deg", "=360/B#+180/B#"),
    "working days": calc(["work h"], "d", "=B#/8"),
    "a pressure of sea water": calc(["H m"], "kPa", "=1025*9.81*B#/1000"),
    "a tip speed": calc(["n rpm", "r m"], "m/s", "=B#*2*PI()/60*C#"),
    "a difference of temperatures": calc(["a degC", "b degC"], "K", "=B#-C#"),
    "what reads a column that is right as declared": `${moments()}||**sums*|all|total;kNm;=SUM(D5:D10)`,
    "a unit that is not known": calc(["top mLAT"], "mm", "=B#"),
    "a cell that departs, which has its own warning": {
      sheet: calc(["t mm"], "m", "=B#/1000", { 7: "=B7" }),
      also: ["C7 formula-differs"],
    },
  },
} satisfies Cases;
