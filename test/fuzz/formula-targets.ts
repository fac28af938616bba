import assert from "node:assert/strict";
import fc from "fast-check";
import { calculationOf } from "../../src/core/calculation/calculation.js";
import { inWords } from "../../src/core/calculation/in-words.js";
import { resultOf } from "../../src/core/calculation/results/result-of.js";
import { checkSheets } from "../../src/core/document/check.js";
import { compareSheets } from "../../src/core/document/compare.js";
import { fixesFor } from "../../src/core/document/fixes.js";
import { editsOf } from "../../src/core/edits/plan.js";
import { area } from "../../src/core/model/address.js";
import { nodesIn, parseFormula } from "../../src/core/syntax/formula-tree.js";
import { formulaCopier } from "../../src/core/syntax/references.js";
import { bookOf } from "../core/plans.js";
import { formula, typed } from "../core/sheets.js";
import type { Family } from "./families.js";
import { target } from "./target.js";
import { formulaText, mutated, oneOf, words } from "./texts.js";

const READS =
  words(`A5 A5 B5 B5 C5 C4 A6 $A$5 C13 $C$13 A5:A9 $A$5:$A$9 A$5:A5 $B$5:$B$10 A:A $A$5:$B$10 E5 $E$6 Sheet1!B5
  Gone!A1 [1]S!A1 top loop Loads[a] Loads[@b] [@a] Loads x`);
const FUNCTIONS =
  words(`SUM MIN MAX AVERAGE PRODUCT SUMPRODUCT SUMSQ SUMIF SUMIFS COUNTIF IF IFS IFERROR CHOOSE SWITCH AND
  SQRT POWER ABS ROUND MOD EXP LN SIN ATAN2 RADIANS DEGREES VLOOKUP HLOOKUP XLOOKUP LOOKUP INDEX MATCH FORECAST SLOPE
  CONVERT OFFSET INDIRECT LAMBDA LET UNKNOWN`);
const ATOMS = [...READS, ...words('0 1 2 0.5 1000 9.81 1e308 1e-308 "x" ">5" TRUE #REF! {1,2;3,4} PI()')];

const { calculation } = fc.letrec<{ calculation: string }>((tie) => {
  const part = tie("calculation");
  return {
    calculation: fc.oneof(
      { maxDepth: 3 },
      oneOf(ATOMS),
      fc.tuple(part, oneOf(words("+ - * * / / ^ & = < :")), part).map((parts) => parts.join("")),
      fc
        .tuple(oneOf(["(_)", "-_", "_%", "LET(x,_,x*x)", "SUM(_)"]), part)
        .map(([form, inner]) => form.replace("_", () => inner)),
      fc
        .tuple(oneOf(FUNCTIONS), fc.array(fc.oneof(part, oneOf(["", ...READS])), { maxLength: 4 }))
        .map(([name, args]) => `${name}(${args.join(",")})`),
    ),
  };
});

const sound = calculation.map((text) => `=${text}`);
const anyFormula = fc.oneof(
  { arbitrary: sound, weight: 6 },
  formulaText,
  sound.chain((text) => mutated(text.slice(1), READS)).map((text) => `=${text}`),
);
const unit = oneOf(words("m mm m m^2 kN kNm - % deg °C Hz text datetime own"));

const workbooks = fc.record({
  units: fc.tuple(unit, unit, unit),
  ruling: anyFormula,
  odd: fc.option(fc.oneof(anyFormula, fc.constant(7)), { freq: 2 }),
  loose: anyFormula,
  named: anyFormula,
});

const HOME = { row: 4, column: 2 };

/** A formula filled down C5:C10, perhaps with another cell in C8. Loose formulas stand in E, and parameters below. */
function gridOf({ units, ruling, odd, loose, named }) {
  const [copy, copyLoose] = [formulaCopier(ruling, HOME), formulaCopier(loose, { row: 4, column: 4 })];
  const values = [4, 5, 6, 7, 8, 9].map((row) => {
    const own = row === 7 && odd !== null ? odd : copy({ row, column: 2 });
    return [
      row,
      row * 1.5,
      typeof own === "string" ? formula(own, 3) : own,
      "",
      formula(copyLoose({ row, column: 4 }), 2),
    ];
  });
  const parameters = [["**p*"], ["all"], ["f", "-", 1.35], ["g", "mm", 8]];
  const definitions = {
    names: [
      { name: "top", formula: named },
      { name: "loop", formula: "=loop*top" },
    ],
    excelTables: [{ name: "Loads", sheet: "Sheet1", body: area(4, 0, 6, 3), columns: ["a", "b", "c"] }],
  };
  return { ...typed([["**t"], ["all"], ["a", "b", "c"], units, ...values, ...parameters]), definitions };
}

/** Checks, and asks for the fixes of the first few problems. */
function walk(grid, tally?) {
  const book = bookOf(grid);
  const problems = book.sheets[0].problems.filter(({ rule }) => rule.startsWith("formula-"));
  for (const problem of problems.slice(0, 5)) {
    tally?.add(problem.rule);
    assert.doesNotMatch(problem.message, /undefined|\[object /);
    for (const { edits, title } of fixesFor(book, problem))
      for (const { content } of editsOf(edits, "cell"))
        if (content?.kind === "formula" && !parseFormula(content.formula))
          assert(![...grid.formulas.values()].every(parseFormula), `"${title}" writes ${content.formula}`);
  }
  return book;
}

export const FORMULA_TARGETS = [
  target("formula trees", anyFormula, (text) => {
    const tree = parseFormula(text);
    for (const { start, end } of tree ? nodesIn(tree) : [])
      assert(start >= 0 && start <= end && end <= text.length, `A part spans ${start} to ${end}`);
  }),
  target(
    "formula rules",
    workbooks,
    (input, tally) => {
      const book = walk(gridOf(input), tally);
      const [{ resolver }, home] = [calculationOf(book), { sheet: book.sheets[0], cell: HOME }];
      inWords(resolver, input.ruling, home);
      const result = resultOf(resolver, input.ruling, home);
      assert(typeof result !== "number" || Number.isFinite(result), `The result is ${result}`);
      assert.deepEqual(compareSheets(book.sheets, checkSheets([gridOf(input)]), { formulas: true }), []);
    },
    ["formula-dimension", "formula-differs", "formula-overwritten", "formula-drifts"],
  ),
];

const HEAD = [["**t"], ["all"], ["a", "b"], ["m", "m"]];
/** `make` is given each row's number on the sheet. */
const lines = (size: number, make) => Array.from({ length: size }, (_, index) => make(index + 5));
const column = (size: number, make) => [...HEAD, ...lines(size, (row) => [row, formula(make(row))])];

const SHEETS: Record<string, (size: number) => unknown[][]> = {
  "one long run": (n) => column(n, (row) => `=A${row}*1000`),
  "many runs": (n) => column(n, (row) => (row % 3 ? `=A${row}` : `=A${row}*A${row}`)),
  "many distinct formulas": (n) => column(n, (row) => `=A${row}*A${row}+${row}`),
  "many short ranges": (n) => column(n, (row) => `=SUM($A$5:$A$${n + 3})+${row}`),
  "many overwritten cells": (n) => [...HEAD, ...lines(n, (row) => [row, row % 3 ? formula(`=A${row}`) : 1])],
  "many loose formulas": (n) => [...HEAD, ...lines(n, (row) => [row, 1, "", formula(`=A${row}+A${row}^2*${row}`)])],
  "a chain of loose formulas": (n) => [
    ...HEAD,
    ...lines(n, (row) => [row, formula(`=D${n + 4}`), "", formula(`=D${row - 1}+A5`)]),
  ],
  "many calculating tables": (n) =>
    lines(n >> 2, (row) => [[`**t${row}`], ...HEAD.slice(1), [1, formula(`=A${(row - 4) * 5}^2`)]]).flat(),
};

export const FORMULA_FAMILIES: Family[] = Object.entries(SHEETS).map(([name, make]) => ({
  name: `formulas: ${name}`,
  largest: 2000,
  prepare(size) {
    const grid = typed(make(size));
    return () => {
      const { sheets } = walk(grid);
      compareSheets(sheets, checkSheets([{ ...grid }]), { formulas: true });
    };
  },
}));
