import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { planAddConverted } from "../../src/core/actions/add-converted.js";
import { planRenameColumn } from "../../src/core/actions/edit-columns.js";
import { fixesFor } from "../../src/core/document/fixes.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { COMMON } from "../../src/core/units/definitions.js";
import { nearMisses } from "../../src/core/units/near-miss.js";
import { Units } from "../../src/core/units/units.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";
import { faults, text } from "./sheets.js";

const units = new Units();
const convert = (value, from, to, by = units) => by.conversion(from, to).apply(value);

describe("units as engineers write them", () => {
  it.each([
    [1, "kN m", "N.m", 1000],
    [1, "kN-m", "kN⋅m", 1],
    [1, "Nmm", "Nm", 0.001],
    [1, "kNms/rad", "N*m*s/rad", 1000],
    [1, "m s-2", "m/s²", 1],
    [1, "s⁻¹", "1/min", 60],
    [1, "kN/m/m", "kPa", 1],
    [1, "W/m2K", "W/(m**2*K)", 1],
    [1, "kJ/kgK", "J/(kg °C)", 1000],
    [1, "(m/s)^2", "J/kg", 1],
    [1, "cm4", "mm^4", 1e4],
    [1, "Pas", "mPa*s", 1000],
    [3, "Kilometres", "meter", 3000],
    [1, "μm", "um", 1],
    [1, "ftlbf", "lbf*in", 12],
    [1, "ft", "in", 12],
    [1, "mm/m", "%", 0.1],
    [1, "Hz", "1/s", 1],
    [1, "rev", "°", 360],
    [-40, "deg C", "°F", -40],
    [0, "degF", "degR", 459.67],
    [1, "1/degF", "1/K", 1.8],
    [273.15, "K", "°C", 0],
    [1.1, "mm", "m", 0.0011],
    [4.35, "m", "cm", 435],
    [0.3048, "m", "ft", 1],
  ])("%s %s is in %s %s, with no noise", (value, from, to, expected) =>
    expect(convert(value, from, to)).toBe(expected),
  );

  it("knows every unit that it offers", () =>
    expect(COMMON.filter((unit) => !units.knows(unit) || units.readingsOf(unit).length > 0)).toEqual([]));
  it.each(["mLAT", "widgets", "items", "KN", "m0", "m/", "(m", "2m", "constructor", "m^99"])(
    "does not guess at %s",
    (unit) => expect(units.knows(unit)).toBe(false),
  );
  it.each([
    ["ton/m3", "t/m3"],
    ["C", "degC"],
    ["kg/m*s", "kg/(m*s)"],
  ])("asks about %s", (unit, first) => {
    expect(units.readingsOf(unit)[0]).toBe(first);
    expect(units.readingsOf(unit).filter((reading) => !units.converts(reading, units.referenceOf(reading)))).toEqual(
      [],
    );
  });
  it.each([
    ["deg", "%"],
    ["rad/s", "1/s"],
    ["lb", "kN"],
    ["onoff", "-"],
  ])("refuses %s to %s", (from, to) => expect(units.converts(from, to)).toBe(false));
  it("hints at near misses", () =>
    expect(["KN/m", "Mpa", "mw", "mLAT"].map(nearMisses)).toEqual([["kN/m"], ["MPa"], ["mW", "MW"], []]));
  it("finds coherent SI", () => {
    expect(
      ["kNm", "N/mm2", "t/m3", "kWh", "°C", "rpm", "%", "deg", "kg/m3", "MNm/rad", "widgets", "text"].map((unit) =>
        units.referenceOf(unit),
      ),
    ).toEqual(["N*m", "Pa", "kg/m^3", "J", "K", "Hz", "-", "rad", "kg/m3", "N*m/rad", "widgets", "text"]);
  });
});

describe("there and back", () => {
  const pairs = COMMON.flatMap((from) => COMMON.filter((to) => units.converts(from, to)).map((to) => [from, to]));
  it("returns any value to within its last digits", () => {
    const property = fc.property(
      fc.constantFrom(...pairs),
      fc.double({ min: -1e12, max: 1e12, noNaN: true }),
      ([from, to], value) => {
        const slack = 1e-13 * (Math.abs(value) + (units.conversion(from, to).intercept ? 500 : 0)) + 1e-290;
        return Math.abs(convert(convert(value, from, to), to, from) - value) <= slack;
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
  it("returns a typed value exactly, between metric units", () => {
    const typed = fc
      .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.nat(6))
      .map(([digits, decimals]) => Number(`${digits}e-${decimals}`));
    const metric = fc.constantFrom(["mm", "km"], ["kNm", "Nmm"], ["MPa", "kPa"], ["degC", "K"], ["%", "-"]);
    fc.assert(
      fc.property(metric, typed, ([from, to], value) => convert(convert(value, from, to), to, from) === value),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe("a policy", () => {
  const policy = new Units([
    { unit: "ton", reference: "kg", slope: 1000 },
    { unit: "mLAT", reference: "mMSL", intercept: -1.8 },
    { unit: "mCD", aliasOf: "mLAT" },
    { unit: "m", reference: "mm", slope: 1000 },
  ]);
  it("wins, reaches into compounds, and goes on through the built-ins", () => {
    expect([
      convert(2, "ton/m3", "g/cm3", policy),
      convert(10, "mCD", "mMSL", policy),
      convert(1, "ton", "t", policy),
      policy.referenceOf("ft"),
    ]).toEqual([2, 8.2, 1, "mm"]);
  });
  it.each([
    ["a;m;2;0|a;m;3;0", "A6 unit-policy"],
    ["a;m;2;0|b;a;3;0", "A6 unit-policy"],
    ["b;a;3;0|a;m;2;0", "A6 unit-policy"],
    ["a;a;2;0", "A5 unit-policy"],
    ["a;m;0;0", "A5 unit-policy"],
    ["mm;m;1000;0", "A5 unit-redefined"],
  ])("is flagged for %s", (rows, fault) =>
    expect(
      faults(text("**unit_policy", "all", "unit;reference;slope;intercept", "text;text;-;-", ...rows.split("|"))),
    ).toEqual([fault]),
  );
});

describe("converting in a sheet", () => {
  const book = (lines) => bookOf(entered(...lines.split("|")));
  const of = (column, index, unit, to, row = 0, name = "t") => ({
    ref: { sheet: "Sheet1", row, name, column, index },
    unit,
    to,
  });
  const after = (lines, plan, ...conversions) =>
    linesOf(carryOut(book(lines), (fresh) => plan(fresh, conversions))).join("|");

  it("keeps formulas and missing values, takes choices along, and unwraps on the way back", () => {
    const before = '**t|all|z|mm|42|-|=(1)+(2)*1000|=IF(Z9,"-",1)||:z.choice;42';
    const there = after(before, planConvertInPlace, of("z", 0, "mm", "m"));
    expect(there).toBe('**t|all|z|m|0.042|-|=((1)+(2)*1000)/1000|=IF(Z9,"-",1/1000)||:z.choice;0.042');
    expect(after(there, planConvertInPlace, of("z", 0, "m", "mm"))).toBe(before);
  });

  it("refuses an unread value", () =>
    expect(() => after("**t|all|z|mm|12 cm", planConvertInPlace, of("z", 0, "mm", "m"))).toThrow(
      /A5 is not a plain number/,
    ));

  it("takes expressions along", () => {
    expect(after("**t|all|z|mm|{{1}}", planConvertInPlace, of("z", 0, "mm", "m"))).toBe("**t|all|z|m|{{1 / 1000}}");
    expect(
      after("**parameters*|all|z;mm;5|w;m;{{2*z}}", planConvertInPlace, of("z", 0, "mm", "m", 0, "parameters")),
    ).toBe("**parameters*|all|z;m;0.005|w;m;{{2*z * 1000}}");
  });

  it("adds several columns in one plan", () => {
    const added = after(
      "**t*|all|a;mm;1||**t|all|a;b|mm;mm|2;=1",
      planAddConverted,
      of("a", 0, "mm", "m"),
      of("a", 0, "mm", "m", 4),
      of("b", 1, "mm", "m", 4),
    );
    expect(added).toBe("**t*|all|a;mm;1|a_m;m;=C3/1000||**t|all|a;a_m;b;b_m|mm;m;mm;m|2;=A10/1000;=1;=C10/1000");
  });

  it("lets the home unit follow a rename", () => {
    const stored = new Map(
      atOnce(planConvertInPlace(book("**t|all|z|mm"), [of("z", 0, "mm", "m")])).edits.flatMap(({ key, value }) =>
        key ? [[key, value]] : [],
      ),
    );
    expect(planRenameColumn({ ...book("**t|all|z|m"), stored }, of("z", 0).ref, "depth").edits.at(-1).value).toMatch(
      /"column":"depth","now":"m","home":"mm"/,
    );
  });

  it.each([
    ["**t|all|z|m|12 mm|0.5m", "Enter as a number in m", [0.012, 0.5]],
    ["**t|all|z|Mpa", "Enter MPa", ["MPa"]],
    ["**t|all|z|mm|5||**t|all|z|m||::.is_template", "Convert the values to m", ["m", 0.005]],
  ])("offers a fix for %s", (lines, title, contents) => {
    const workbook = book(lines);
    const [fix] = fixesFor(workbook, workbook.sheets[0].problems[0]);
    expect([fix.title, fix.edits.flatMap(({ content }) => content ?? [])]).toEqual([title, contents]);
  });
});
