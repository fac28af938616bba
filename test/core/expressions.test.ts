import { describe, expect, it } from "vitest";
import { evaluator } from "../../src/core/calculation/expressions/evaluate.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { syntaxFault } from "../../src/core/syntax/parse-expression.js";
import { check, text } from "./sheets.js";

function result(source, unit = "-", ...parameters) {
  const tables = dataTables([
    check(
      text("**t", "all", "v", unit, `{{${source}}}`, "", "**parameters*", "all", "x;m;3", "length;m;7", ...parameters),
    ),
  ]);
  const [{ value, failure }] = evaluator(tables, new Map([["y", 4]]))(tables[0]);
  return failure ?? value;
}

describe("results", () => {
  it.each([
    ["(- x -1)", 4],
    ["(abs -3)", 3],
    ["(x - 1)", 2],
    ["(x+1)", 4],
    ["(-x)", -3],
    ["((x + 1) * 2)", 8],
    ["(2 * (x))", 6],
    ["(max(x, y))", 4],
    ["2^-1", 0.5],
    ["-7 % 3", 2],
    ["8/2/2", 2],
    ["0.1 + 0.2", 0.3],
    ["if(1 < x <= 3 and not y == 5, 1, 1/0)", 1],
    ["(apply + (map * '(1 2) (list 3 4)))", 11],
    ["(length (append (cons 1 '()) '(2)))", 2],
    ["length * 2", 14],
    ["(max (list 1 5))", 5],
    ["(begin (define my-fact (lambda (n) (if (< n 2) 1 (* n (my-fact (- n 1)))))) (my-fact 10))", 3628800],
    ["round(0.5) + round(1.5)", 2],
    ["round(2.675, 2)", 2.67],
    ["round(0.125, 2)", 0.12],
    ["round(250, -2)", 200],
    ["(mod 1 -3)", -2],
    ["cosd(90) + tand(45)", 1],
    ["comb(52, 5)", 2598960],
    ["log(8, 2)", 3],
  ])("%s is %s", (source, value) => expect(result(source)).toBe(value));

  // From Python's math module.
  it.each([
    ["erf(0.5)", 0.5204998778130465],
    ["erfc(3)", 2.2090496998585438e-5],
    ["gamma(-1.5)", 2.3632718012073544],
    ["lgamma(100.5)", 361.4355404677776],
  ])("%s", (source, value) => expect(result(source) / value).toBeCloseTo(1, 12));

  it("fit the column's type", () => {
    expect([result("x > y", "onoff"), result('if(x, "P 1", "")', "text"), result('"2031-03-05"', "datetime")]).toEqual([
      false,
      "P 1",
      "2031-03-05 00:00:00",
    ]);
  });

  it("take parameters lazily, and given names first", () =>
    expect(result("a + y", "-", "a;m;{{b + 1}}", "b;m;{{x}}", "y;m;{{1/0}}", "unused;m;{{nothing}}")).toBe(8));
});

describe("failures", () => {
  it.each([
    ["lenght", /Did you mean "length"/],
    ["__proto__", /no "__proto__"/],
    ["(toString 1)", /no "toString"/],
    ["1 / (1 / 0)", /divides by zero/],
    ["sqrt(-1)", /no finite result/],
    ["inf", /finite number/],
    ["x > 1", /gives true/],
    ["(x 1)", /"x" is 3, not a function/],
    ["(sin 1 2)", /takes 1 argument/],
    ["(set! z 1)", /no "z"/],
    ["gap", /"gap" has no value/],
    ["a", /circle: a → b → a/],
    ["(begin (define f (lambda (n) (+ 1 (f n)))) (f 1))", /too deep/],
    ["(begin (define f (lambda (n) (if (< n 1) 1 (+ (f (- n 1)) (f (- n 1)))))) (f 60))", /too long/],
    ["(begin (define f (lambda (l) (f (append l l)))) (f '(1)))", /too long/],
    ["(begin (define f (lambda (g) (map apply (list f) (list (list g))))) (f 1))", /too deep/],
  ])("%s", (source, words) => expect(result(source, "-", "gap;m;-", "a;m;{{b}}", "b;m;{{a}}")).toMatch(words));

  it.each([
    ["", /empty/],
    ["(+ 1 2", /\) is missing/],
    ["(+ 1 2))", /\) too many/],
    ["1,5 * x", /Decimals take a point/],
    ["x +", /ends too soon/],
    ["(if x 1)", /if takes/],
    ["(lambda x 1)", /lambda takes/],
    [`${"(".repeat(201)}1${")".repeat(201)}`, /nested more than 200/],
    [`${"(+ 1 ".repeat(201)}1${")".repeat(201)}`, /nested more than 200/],
    [`${"-".repeat(9999)}1`, /nested more than 200/],
  ])("are found in %.20s without evaluating", (source, words) => expect(syntaxFault(`{{${source}}}`)).toMatch(words));

  it("are not found at the limit", () =>
    expect([result(`${"(+ 1 ".repeat(200)}1${")".repeat(200)}`), result(Array(900).fill(1).join("+"))]).toEqual([
      201, 900,
    ]));
});
