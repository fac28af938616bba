import fc from "fast-check";
import { expect, test } from "vitest";
import { columnLetters } from "../../src/core/model/address.js";
import { check, formula, typed } from "../core/sheets.js";

/** Each unit's powers of force and length, and its size in N and m as a power of ten. */
const UNITS = {
  m: [0, 1, 0],
  mm: [0, 1, -3],
  "m^2": [0, 2, 0],
  "mm^2": [0, 2, -6],
  N: [1, 0, 0],
  kN: [1, 0, 3],
  MN: [1, 0, 6],
  kPa: [1, -2, 3],
  MPa: [1, -2, 6],
  kNm: [1, 1, 3],
  Nmm: [1, 1, -3],
};
const unit = fc.constantFrom(...Object.keys(UNITS));

/** A product of inputs, to which an input in the result's own unit may be added. */
const calculations = fc.record({
  factors: fc.array(fc.record({ unit, power: fc.constantFrom(1, 1, -1, 2) }), { minLength: 1, maxLength: 3 }),
  coefficient: fc.constantFrom("1.35", "PI()", "8"),
  form: fc.constantFrom("_", "ABS(_)", "_+@", "MAX(_,@)", "IF(@>0,_,0)"),
  convertsEach: fc.boolean(),
});

const scaled = (text: string, tens: number) =>
  tens === 0 ? text : `${text}${tens > 0 ? "*" : "/"}${10 ** Math.abs(tens)}`;

/** The formula gives kN and m. `units` are those that the inputs' columns declare. */
function sheetOf({ factors, coefficient, form, convertsEach }, units) {
  const total = (of) => factors.reduce((sum, { unit, power }) => sum + of(UNITS[unit]) * power, 0);
  const tensOf = ([force, , size]) => size - 3 * force;
  const powers = Object.entries({ kN: total(([force]) => force), m: total(([, length]) => length) });
  const result = powers.flatMap(([name, power]) => (power === 0 ? [] : `${name}^${power}`)).join("*") || "-";
  const parts = factors.map(({ unit, power }, index) => {
    const input = `(${scaled(`${columnLetters(index)}5`, convertsEach ? tensOf(UNITS[unit]) : 0)})`;
    return `${power < 0 ? "/" : "*"}${input}${power === 2 ? "^2" : ""}`;
  });
  const product = scaled(coefficient + parts.join(""), convertsEach ? 0 : total(tensOf));
  const text = `=${form.replace("_", product).replace("@", `${columnLetters(factors.length)}5`)}`;
  const names = [...factors.map((_, index) => `x${index}`), "other", "result"];
  const { problems, calculatedColumns } = check(
    typed([["**t"], ["all"], names, [...units, result, result], [...units.map(() => 2), 2, formula(text, 2)]]),
  );
  return { text, rules: problems.map(({ rule }) => rule), status: calculatedColumns[0].status };
}

const unitsOf = ({ factors }) => factors.map(({ unit }) => unit);
const RUNS = { seed: 1, numRuns: 100, includeErrorInReport: true };

test("a right calculation with its factors written in gets no warning", () => {
  fc.assert(
    fc.property(calculations, (drawn) => {
      const { text, ...found } = sheetOf(drawn, unitsOf(drawn));
      expect(found, text).toEqual({ rules: [], status: "right" });
    }),
    RUNS,
  );
});

test("the same with one input's unit changed gets one", () => {
  fc.assert(
    fc.property(calculations, fc.nat(), unit, (drawn, pick, other) => {
      const units = unitsOf(drawn);
      fc.pre(units[pick % units.length] !== other);
      const { text, rules } = sheetOf(drawn, units.with(pick % units.length, other));
      expect(rules, text).toEqual([expect.stringMatching(/^formula-(scale|dimension)$/)]);
    }),
    RUNS,
  );
});
