import { expect, it } from "vitest";
import { calculationOf } from "../../src/core/calculation/calculation.js";
import { resultOf } from "../../src/core/calculation/results/result-of.js";
import { fixesFor } from "../../src/core/document/fixes.js";
import { previewEdits } from "../../src/core/edits/preview.js";
import { bookOf, entered } from "./plans.js";

const book = bookOf(entered("a;10;1", "b;20;2", "a;30;3"));
const result = (formula) =>
  resultOf(calculationOf(book).resolver, formula, { sheet: book.sheets[0], cell: { row: 9, column: 0 } });

it.each([
  ["=-B1^2+50%", 100.5],
  ["=ROUND(1.005,2)+ROUNDUP(-1.1,0)", -0.99],
  ['=IF(B1>B2,1/0,"ok")', "ok"],
  ['=VLOOKUP("B",A1:C3,3,FALSE)+INDEX(C1:C3,MATCH(25,B1:B3))', 4],
  ['=SUMIF(A1:A3,"a",B1:B3)+SUMPRODUCT(B1:B2,C2:C3-C1:C2)', 70],
  ["=LET(x,B1,x*SUM(C:C))", 60],
])("works out %s", (formula, expected) =>
  expect(result(formula)).toEqual(typeof expected === "number" ? expect.closeTo(expected, 12) : expected),
);

it.each(["=1/0", "=A1+1", "=BESSELJ(1,1)", '=SUMIF(B1:B3,">10")', "=IFERROR(BESSELJ(1,1),0)", "=B1:B3", "=(("])(
  "leaves %s to Excel",
  (formula) => expect(result(formula)).toBeUndefined(),
);

it("shows a suggestion's formula and result, before and after", () => {
  const wrong = bookOf(entered("**t", "all", "F;L;M", "kN;mm;kNm", "3;500;=A5*B5 → 1500"));
  const [{ edits }] = fixesFor(wrong, wrong.sheets[0].problems[0]);
  expect(previewEdits(edits, wrong, "Sheet1", 1).cells).toEqual([
    { address: "C5", before: "=A5*B5", after: "=A5*B5/1000", result: { before: "1500 kNm", after: "1.5 kNm" } },
  ]);
});
