import { describe, expect, it } from "vitest";
import { calculationOf } from "../../src/core/calculation/calculation.js";
import { explain } from "../../src/core/calculation/explain.js";
import { textOf } from "../../src/core/calculation/in-words.js";
import { addressOf, parseAddress } from "../../src/core/model/address.js";
import { bookOf, entered } from "./plans.js";

function explained(address, ...lines) {
  const book = bookOf(entered(...lines));
  const explanation = explain(calculationOf(book), { sheet: book.sheets[0], cell: parseAddress(address) });
  return explanation && { ...explanation, line: [explanation.name, ...explanation.steps.map(textOf)].join(" = ") };
}

describe("a formula", () => {
  const inD5 = (unit, formula) =>
    explained("D5", "**cans", "all", "D;t;F;x", `m;mm;kN;${unit}`, `8;80;-5;${formula}`, "7;70;6;-");

  it.each([
    [
      "m2",
      "=PI()*(A5-B5/1000)*B5/1000 → 1.99",
      "x = π × (D − t/1000) × t/1000 = π × (8 m − 0.08 m) × 0.08 m = 1.99 m²",
    ],
    ["kN/m2", "=2*C5/A5^2 → -0.16", "x = 2 × F/D² = 2 × (−5 kN)/(8 m)² = −0.16 kN/m²"],
    ["m", "=SUM(A5:A6) → 15", "x = SUM(D) = SUM({8 m; 7 m}) = 15 m"],
    ["m", "=A6 → 7", "x = next(D) = 7 m"],
    ["-", "=A5/B5*1000 → 100", "x = D/t × 1000 = 8 m/(80 mm) × 1000 = 100"],
    ["MNm", "=C5*A5/1000 → -0.04", "x = F × D/1000 = −5 kN × 8 m/1000 = −0.04 MNm"],
  ])("under %s, %s", (unit, formula, line) => expect(inD5(unit, formula).line).toBe(line));

  it("takes no number for a conversion where the units do not bear it out", () => {
    const { line, unit } = inD5("mm", "=B5/1000*A5/A6 → 0.09");
    expect(line).toContain("= 80 mm/1000 × 8 m/(7 m) =");
    expect(unit.status).toBe("wrong");
  });

  it("says why a unit could not be followed", () => {
    expect(inD5("m", "=A5*H1 → 0").unit.text).toBe(
      "The unit could not be followed. It reads H1, which is in no table and so has no unit.",
    );
    expect(inD5("m", "=A5*(( → 0").unit.text).toMatch(/cannot be parsed/);
  });

  it("calls no unit right that is only typed", () => expect(inD5("m", "=2*2.1 → 4.2").unit).toBeUndefined());
});

describe("an expression", () => {
  const lines = (cell) => ["**parameters*", "all", "D;m;8", "r;m;{{D / 2}}", "", "**out*", "all", `A;m2;${cell}`];

  it.each([
    ["{{pi * r^2}}", "A = π × r² = π × (4 m)² = 50.2655 m²"],
    ["{{(* D (- D (- r 1)))}}", "A = D × (D − (r − 1)) = 8 m × (8 m − (4 m − 1)) = 40 m²"],
    ["{{((lambda (x) (* x x)) D)}}", "A = {{((lambda (x) (* x x)) D)}} = 64 m²"],
  ])("%s", (cell, line) => expect(explained("C8", ...lines(cell)).line).toBe(line));

  it("says why it has no result", () =>
    expect(explained("C8", ...lines("{{D * d}}")).failure).toMatch(/There is no "d"/));

  it("counts as a reader of its parameters", () =>
    expect(textOf(explained("C4", ...lines("{{r * r}}")).readers)).toBe("out.A"));
});

it("lists each reader of a column once, and nothing for a column that nothing reads", () => {
  const lines = ["**t", "all", "a;b;c", "m;m;m", "1;=A5 → 1;0", "2;=2*A6 → 4;0", "", "Sum;=SUM(A5:A6) → 3"];
  const { readers } = explained("A6", ...lines);
  expect(readers.map(({ text, range }) => `${text} ${addressOf(range.area)}`)).toEqual(["b B5", "B8 B8"]);
  expect(explained("C5", ...lines)).toBeUndefined();
});
