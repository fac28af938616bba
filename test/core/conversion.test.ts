import { expect, it } from "vitest";
import { lookAhead, planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { editsOf } from "../../src/core/edits/plan.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

/** `D` is in B, `t` in C and `out` in D, with the formula in D5. */
const open = (units, formula, ...below) =>
  bookOf(entered("**p", "all", "id;D;t;out", `text;${units}`, `a;8;80;${formula}`, "b;6;60;-", "", ...below));
const wish = ({ sheets }, targets) =>
  Object.entries(targets).map(([column, to]) => {
    const index = sheets[0].blocks[0].table.columns.findIndex(({ name }) => name === column);
    return {
      ref: { sheet: "Sheet1", row: 0, name: "p", column, index },
      unit: sheets[0].blocks[0].table.columns[index].unit,
      to,
    };
  });
function convert(book, targets) {
  const plan = atOnce(planConvertInPlace(book, wish(book, targets)));
  const stored = new Map([...book.stored, ...editsOf(plan.edits, "setting").map(({ key, value }) => [key, value])]);
  return { ...carryOut(book, () => plan), stored };
}
const formulaIn = (book) => linesOf(book)[4].split(";")[3];

it.each([
  ["m;mm;m2", { t: "m" }, "=PI()*(B5-C5/1000)*C5/1000", "=PI()*(B5-C5)*C5"],
  ["m;mm;mm", { t: "m" }, "=C5+3", "=C5*1000+3"],
  ["m;mm;mm", { t: "m", out: "m" }, "=C5+3", "=C5+3/1000"],
  ["m;mm;mm", { t: "m", out: "m" }, "=2*C5+SUM(C5:C6)", "=2*C5+SUM(C5:C6)"],
  ["m;mm;mm", { t: "m" }, "=MAX(C5:C6)", "=MAX(C5:C6)*1000"],
  ["m;mm;mm", { t: "m" }, "=ROUND(C5,0)", "=ROUND(C5*1000,0)"],
  ["m;mm;m2", { t: "m" }, "=PI()*(C5/1000)^2/4", "=PI()*C5^2/4"],
  ["m;mm;m2", { t: "m" }, "=C5/1000*B5", "=C5*B5"],
  ["m;mm;m", { t: "m" }, "=C5/2000", "=C5/2"],
  ["m;mm;mm", { out: "m" }, '=IF(C5>50,C5,"-")', '=IF(C5>50,C5/1000,"-")'],
  ["m;mm;m", { t: "m" }, "=VLOOKUP(80,C5:C6,1,FALSE)/1000", "=VLOOKUP(80/1000,C5:C6,1,FALSE)"],
  ["m;mm;m", { t: "m" }, "=VLOOKUP(A5,A5:C6,2,FALSE)", "=VLOOKUP(A5,A5:C6,2,FALSE)"],
  ["m;mm;m", { t: "m" }, '=SUMIF(C5:C6,">"&B5*1000,B5:B6)', '=SUMIF(C5:C6,">"&B5,B5:B6)'],
  ["m;deg;m", { t: "rad" }, "=B5*SIN(RADIANS(C5))+COS(C5*PI()/180)", "=B5*SIN(C5)+COS(C5)"],
  ["degC;degC;K", { D: "K", t: "K" }, "=C5-B5", "=C5-B5"],
  ["m;degC;K", { t: "K" }, "=C5+273.15", "=C5"],
  ["m;degC;m", { t: "K" }, "=B5*C5", "=B5*(C5-273.15)"],
  ["ft;in;ft", { D: "m", t: "m", out: "m" }, "=B5+(C5/12)", "=B5+C5"],
  ["m;mm;-", { t: "m" }, '=COUNTIF(C5:C5,">"&50)', '=COUNTIF(C5:C5,">"&50/1000)'],
  ["m;mm;m", { t: "m" }, "=SUM(B5:INDEX(B5:B6,MATCH(C5/1000,B5:B6,1)))", "=SUM(B5:INDEX(B5:B6,MATCH(C5,B5:B6,1)))"],
  ["m;mm;m", { t: "m" }, "=LET(x,C5/1000,x+B5)", "=LET(x,C5,x+B5)"],
])("under %s with %j, %s becomes %s and comes back", (units, targets, before, after) => {
  const book = open(units, before);
  const there = convert(book, targets);
  expect(formulaIn(there)).toBe(after);
  const home = Object.fromEntries(wish(book, targets).map(({ ref, unit }) => [ref.column, unit]));
  expect(linesOf(convert(there, home))).toEqual(linesOf(book));
});

it.each([
  ['=INDIRECT("C"&ROW())', /D5 uses INDIRECT/],
  ["=SUM(B5:C6)", /D5 takes ranges together|D5 takes B5:C6 as one/],
  ['=SUMIF(C5:C6,">5",B5:B6)', /D5 has the criterion ">5"/],
  ["=BESSELJ(B5,1)*MDETERM(C5:C6)", /D5 hands a range/],
])("names what stands in the way in %s, before anything is written", (formula, words) => {
  const book = open("m;mm;m", formula);
  const { obstacles } = atOnce(lookAhead(book, wish(book, { t: "m" })));
  expect(obstacles.map(({ columns }) => columns.map(({ name }) => name))).toEqual([["t"]]);
  expect(() => convert(book, { t: "m" })).toThrow(words);
});

it("opens what version 1 stored of a formula's way back", () => {
  const key = JSON.stringify(["p", "out", "=⟦0⟧*⟦1⟧", ["t", "m", "mm"]]);
  const stored = new Map([
    ["startable.originalFormulas", JSON.stringify({ version: 1, value: [{ key, original: "=⟦0⟧/10^3*⟦1⟧" }] })],
  ]);
  expect(formulaIn(convert({ ...open("m;m;m2", "=C5*B5"), stored }, { t: "mm" }))).toBe("=C5/10^3*B5");
});

it("gives no offset to a difference of temperatures, known by its formula or its name", () => {
  const rises = (name, cell) => bookOf(entered("**p", "all", `a;b;${name}`, "°C;°C;°C", `10;40;${cell}`));
  expect(() => convert(rises("out", "=B5-A5"), { out: "K" })).toThrow(/"out" of "p": It is a difference/);
  expect(() => convert(rises("dT", "30"), { dT: "°F" })).toThrow(/"dT" of "p": It is a difference/);
  expect(linesOf(convert(rises("out", "=B5-A5"), { a: "K", b: "K" }))[4]).toBe("283.15;313.15;=B5-A5");
  expect(linesOf(convert(rises("out", "=B5-5"), { out: "K" }))[3]).toBe("°C;°C;K");
});

it("converts the one value that a line accepts", () => {
  const book = open("m;mm;mm", "=C5", ":t.accept;suspicious-value;As built;80");
  expect(linesOf(convert(book, { t: "m" }))).toContain(":t.accept;suspicious-value;As built;0.08");
});
