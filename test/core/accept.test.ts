import { describe, expect, it } from "vitest";
import { planAccept } from "../../src/core/actions/accept.js";
import { calculatedColumns, describeCoverage } from "../../src/core/document/coverage.js";
import { addressOf } from "../../src/core/model/address.js";
import { calc, moments } from "../rules/calculations.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const open = (sheet) => bookOf(entered(...sheet.split("|")));
const found = ({ sheets }) =>
  sheets[0].problems.map(({ area, severity, rule }) => `${addressOf(area)} ${severity} ${rule}`);
const empirical = (cells?) => calc(["fck MPa"], "MPa", "=SQRT(B#)", cells);

describe("an accept line", () => {
  it("makes an info of one rule's warning, with its reason, and leaves the others", () => {
    const book = open(`${empirical({ 8: "4" })}||:out.accept;formula-dimension;Empirical`);
    expect(found(book)).toEqual(["C5:C10 info formula-dimension", "C8 warning formula-overwritten"]);
    expect(book.sheets[0].problems[0].message).toMatch(/^Accepted: Empirical\. Gives/);
  });

  it("can speak for a table, or for one value", () => {
    expect(found(open(`${empirical()}||::t.accept;formula-dimension;Empirical`))).toEqual([
      "C5:C10 info formula-dimension",
    ]);
    expect(found(open(`${moments({ 6: "31", 8: "32" })}||:out.accept;formula-overwritten;Measured;31`))).toEqual([
      "D6 info formula-overwritten",
      "D8 warning formula-overwritten",
    ]);
  });

  it.each([
    ["formula-dimension", /without a reason/],
    ["formula-dimenson;Empirical", /Did you mean "formula-dimension"/],
    ["empty-cell;Later", /only warnings can be accepted/],
  ])("%s has no effect, and says so", (cells, words) => {
    const book = open(`${empirical()}||:out.accept;${cells}`);
    expect(found(book)).toEqual(["C5:C10 warning formula-dimension", "B12 warning bad-template-value"]);
    expect(book.sheets[0].problems[1].message).toMatch(words);
  });

  it("is written below each table, for all of some warnings at once", () => {
    const book = open(`${empirical()}||**u*|all|a;m;2|b;m2;=C14*12|c;m;=C14+B5`);
    const after = carryOut(book, (fresh) => planAccept(fresh, book.sheets[0].problems, { reason: " Per foot " }));
    expect(linesOf(after).filter((line) => line.startsWith(":"))).toEqual(
      ["out", "b", "c"].map((name) => `:${name}.accept;formula-dimension;Per foot`),
    );
    expect(found(after)).toEqual([
      "C5:C10 info formula-dimension",
      "C17 info formula-dimension",
      "C18 info formula-dimension",
    ]);
  });
});

it("tells checked from unknown", () => {
  const lines = [
    "a;m;2",
    "b;m2;=C3^2",
    "c;m;=C3*2",
    "d;mm;=C3",
    'e;m;=INDIRECT("x")*C3',
    "f;kN;=C3",
    "",
    ":f.accept;formula-dimension;Spring",
  ];
  const columns = calculatedColumns(open(["**u*|all", ...lines].join("|")).sheets);
  expect(describeCoverage(columns)).toBe(
    "2 of 5 calculated columns have the right unit; 1 does not; 1 is accepted; 1 could not be followed",
  );
  expect(columns[3].reason).toBe("It uses INDIRECT, which StarTable does not follow.");
});
