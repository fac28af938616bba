import { describe, expect, it } from "vitest";
import { Bundle, checkFiles, readBundle, Table, UnitPolicy } from "../../src/index.js";

const csv = (lines, name = "in.csv") => ({ name, data: lines.replaceAll("|", "\n") });
const read = (lines, options = {}) => readBundle(csv(lines), options);
const calculation = (parameters, unit, expression) =>
  read(`**parameters*|all|${parameters}||**t|all|id;v|text;${unit}|a;{{${expression}}}`);
const valueOf = (bundle) => bundle.get("t").values("v")[0];
const written = async (bundle) => String((await bundle.write("csv")).data);

describe("expressions follow a conversion, there and back", () => {
  it.each([
    ["t;mm;30", "-", "t / 60", "t * 1000 / 60"],
    ["t;mm;30", "-", "60/t  + t^2", "60/(t * 1000)  + (t * 1000)^2"],
    ["t;mm;30", "-", "2^-t", "2^-(t * 1000)"],
    ["t;mm;30", "-", "0 < t <= 30 and 1", undefined, "onoff"],
    ["t;mm;30", "m", "t / 1000 + 1", "t + 1"],
    ["t;mm;30", "mm", "2 * t", "2 * t"],
    ["t;mm;30|b;mm;60", "-", "t / b", "t / b"],
    ["t;mm;30", "mm2", "pi * t^2 / 4", "pi * t^2 / 4"],
    ["t;mm;30", "mm", "t + 3", "(t * 1000 + 3) / 1000"],
    ["t;mm;30", "mm", "round(t / 7)", "(round(t * 1000 / 7)) / 1000"],
    ["t;mm;30", "-", "(/ t 60)", "(/ (* t 1000) 60)"],
    ["t;mm;30", "kN", "(+ t 1)", "(* (+ (* t 1000) 1) 1000)"],
    ["t;mm;30", "-", "((lambda (t) (+ t 1)) t)", "((lambda (t) (+ t 1)) (* t 1000))"],
    ["t;mm;30", "-", "(begin (define t (+ t 1)) t)", "(begin (define t (+ (* t 1000) 1)) t)"],
    ["t;mm;30", "-", `(length (list 't "t" t))`, `(length (list 't "t" (* t 1000)))`],
    ["t;°C;20", "-", "2 * t", "2 * (t - 273.15)"],
    ["t;°C;20", "°C", "t", "t"],
    ["t;°C;20", "°C", "2 * t", "(2 * (t - 273.15)) + 273.15"],
    ["t;°F;68", "-", "(+ t 1)", "(+ (round (- (* t 1.8) 459.67) 9) 1)"],
    ["t;°C;0.1", "-", "t * 10", "round(t - 273.15, 9) * 10"],
    ["t;mm;1001", "-", "floor(t)", "floor(round(t * 1000, 8))"],
    ["t;ft;7", "-", "t + 1", "t / 0.3048 + 1"],
    ["t;mm;30|b;cm;{{t + 1}}|c;-;{{b * t}}", "-", "b + c", "b * 100 + c"],
  ])("%s into %s: %s", async (parameters, unit, expression, rewritten, type = unit) => {
    const before = await calculation(parameters, type, expression);
    const after = before.convertUnits("reference");
    if (rewritten) expect(valueOf(after)).toBe(`{{${rewritten}}}`);
    expect(valueOf(after.evaluate())).toBe(valueOf(before.evaluate().convertUnits("reference")));
    expect(await written(after.convertUnits("home"))).toBe(await written(before));
  });

  it("keeps one factor over several units, with no memory of the first", async () => {
    let bundle = await calculation("t;mm;30", "mm", "60 / t");
    for (const unit of ["m", "in", "cm", "mm"])
      bundle = await read(await written(bundle.convertUnits({ t: unit, v: unit })));
    expect(valueOf(bundle)).toBe("{{60 / t}}");
  });

  it("reaches other files, and names that are given later", async () => {
    const files = [csv("**parameters*|all|t;mm;30", "p.csv"), csv("**t|all|v|-|{{k * t}}")];
    expect(valueOf((await readBundle(files)).convertUnits({ t: "m" }).evaluate({ k: 2 }))).toBe(60);
  });

  it("refuses what it cannot keep", async () => {
    const bundle = await calculation("t;mm;30", "-", "(begin (if 0 (define t 1) 0) t)");
    expect(() => bundle.convertUnits({ t: "m" })).toThrow(/B9 of "t" would get another result/);
  });
});

describe("columns that are left alone", () => {
  const piles =
    "**piles|all|D;L|m;m|6;1||:D.use_template;pile;pile_||**pile_6|all|x|-|1||**pile|all|x|-||::pile.is_template";

  it("are named with their reasons", async () => {
    const bundle = await read("**t|all|id;a;b;c;d;e|text;widgets;ton;mm;mm;m|r;1;2;{{k}};4;5");
    for (const converted of [bundle.convertUnits("reference"), bundle.get("t").convertUnits("reference")])
      expect(converted.unconverted.map(({ column, reason }) => `${column} ${reason}`)).toEqual([
        expect.stringMatching(/^a "widgets" is no unit/),
        expect.stringMatching(/^b "ton" may mean .*short_ton/),
        expect.stringMatching(/^c D5 holds an expression with "k"/),
      ]);
  });

  it("include one that links tables, which is refused by name", async () => {
    const bundle = await read(piles.replace("m;m", "mm;mm"));
    const converted = bundle.convertUnits("reference");
    expect(converted.get("piles").row(0)).toEqual({ D: 6, L: 0.001 });
    expect(converted.unconverted).toMatchObject([{ table: "piles", column: "D", unit: "mm" }]);
    for (const each of [bundle, bundle.get("piles")])
      expect(() => each.convertUnits({ D: "m" })).toThrow(/"D" of "piles".*use_template/);
  });

  it("keep their pattern's column with them", async () => {
    const bundle = await read("**t|all|z|mm||::t.is_template||**t|all|z|mm|{{k}}");
    expect(await checkFiles(csv(await written(bundle.convertUnits("reference"))))).toEqual([]);
  });
});

it("converts choices each time, in the lines and in the columns", async () => {
  const bundle = await read("**t|all|v|m|2||:v.choice;2|:.choice;3");
  const twice = bundle.convertUnits({ v: "mm" }).convertUnits({ v: "cm" });
  expect(await written(twice)).toMatch(/:v.choice;200\s+:.choice;300/);
  expect(twice.get("t").columns[0].choices).toEqual([200, 300]);
  expect(bundle.get("t").convertUnits({ v: "mm" }).columns[0].choices).toEqual([2000, 3000]);
});

describe("a table taken from a bundle", () => {
  const lengths = "**unit_policy|all|unit;reference;slope|text;text;-|ft;m;0.3||**t|all|id;v|text;ft|a;10||::t;Lengths";
  const metres = new Table({ name: "t", columns: [{ name: "v", unit: "m", values: [3] }] });

  it("keeps the policy and its description through every operation", async () => {
    const table = (await read(lengths)).filter({ name: "t" }).get("t");
    const made = [
      table,
      table.sort("v"),
      table.evaluate(),
      table.unique(["id"]).table,
      table.merge(table, ["id"]).table,
      table.append(metres),
    ];
    for (const each of made.map((each) => each.convertUnits({ v: "m" })))
      expect([each.values("v").at(-1), each.description]).toEqual([3, "Lengths"]);
    expect(metres.append(table).values("v")).toEqual([3, 3]);
    expect(new Bundle([table]).get("t").description).toBe("Lengths");
  });

  it("takes a policy that is given instead", async () =>
    expect((await read(lengths)).get("t").convertUnits({ v: "m" }, new UnitPolicy()).values("v")).toEqual([3.048]));

  it("keeps home units when appended to", () =>
    expect(metres.convertUnits({ v: "mm" }).append(metres).convertUnits("home").values("v")).toEqual([3, 3]));
});

it("tells of an ignored error that costs a value, and of no other", async () => {
  const bundle = await read("**t|all|v|m|12 mm|3||:v.choice;2", { ignore: ["not-a-number", "not-a-choice"] });
  expect(bundle.problems.map(({ cell, rule }) => [cell, rule])).toEqual([["A5", "not-a-number"]]);
});
