import { describe, expect, it } from "vitest";
import { planAddCalculated, workOutColumn } from "../../src/core/actions/calculated-column.js";
import { planRenameColumn } from "../../src/core/actions/edit-columns.js";
import { planAddRows, planDeleteRows, planJoinRows } from "../../src/core/actions/edit-rows.js";
import { planEditHeader } from "../../src/core/actions/edit-table.js";
import { planSort } from "../../src/core/actions/table-data.js";
import { editsOf } from "../../src/core/edits/plan.js";
import { previewFormulas } from "../../src/core/edits/preview-formulas.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const ref = { sheet: "Sheet1", row: 0, name: "p" };
/** Piles with a share of the whole, a chain and a running sum, and totals below them. */
function piles(...values) {
  const last = 4 + values.length;
  const rows = values.map((value, index) => {
    const row = 5 + index;
    return `${value};=B${row}/SUM($B$5:$B$${last});${index === 0 ? "=B5" : `=D${row - 1}+B${row}`};=SUM(B$5:B${row})`;
  });
  const totals = [`sum;kN;=SUM(B5:B${last})`, `end;kN;=D${last}`, `area;kN;=SUMPRODUCT(B5:B${last - 1}+B6:B${last})`];
  return ["**p", "all", "id;F;share;chain;running", "text;kN;-;kN;kN", ...rows, "", "**sums*", "all", ...totals];
}
const open = (lines) => bookOf(entered(...lines));
const THREE = ["a;1", "b;2", "c;3"];

describe("rows join the calculation", () => {
  it.each([0, 1, 2, 3])("added before row %i, as if they had been there from the start", (at) => {
    const after = carryOut(open(piles(...THREE)), (book) => planAddRows(book, ref, at, 2));
    expect(linesOf(after)).toEqual(piles(...THREE.toSpliced(at, 0, "-;", "-;")));
  });

  it.each([0, 1, 2, 3])("and leave it from row %i on with no #REF!", (at) => {
    const five = [...THREE, "d;4", "e;5"];
    expect(linesOf(carryOut(open(piles(...five)), (book) => planDeleteRows(book, ref, at, 2)))).toEqual(
      piles(...five.toSpliced(at, 2)),
    );
  });

  it("but not while a formula reads just the row that would go", () => {
    const book = open([...piles(...THREE), "one;kN;=B6"]);
    expect(() => carryOut(book, (fresh) => planDeleteRows(fresh, ref, 1, 1))).toThrow(
      /would break the formula in Sheet1!C14/,
    );
  });

  it("when they are typed under the table", () => {
    const typed = piles(...THREE).toSpliced(7, 1, "d;4", "");
    expect(linesOf(carryOut(open(typed), (book) => planJoinRows(book, ref, 3)))).toEqual(piles(...THREE, "d;4"));
  });

  it("and a defined name grows with them", () => {
    const book = { ...open(piles(...THREE)), names: [{ name: "loads", formula: "=Sheet1!$B$5:$B$7" }] };
    expect(editsOf(planAddRows(book, ref, Infinity, 1).edits, "name")).toMatchObject([
      { name: "loads", formula: "=Sheet1!$B$5:$B$8" },
    ]);
  });

  it("a sort leaves chains and running sums in their places", () => {
    expect(linesOf(carryOut(open(piles(...THREE)), (book) => planSort(book, ref, "reverse")))).toEqual(
      piles("c;3", "b;2", "a;1"),
    );
  });
});

describe("an uneven calculation", () => {
  const HEAD = ["**p", "all", "id;h;g;sv", "text;m;kN/m3;kPa"];
  const layers = (...formulas) => [...HEAD, ...formulas.map((formula, row) => `L${row};2;18;${formula}`)];
  const run = (lines, planner) => {
    const plan = planner(open(lines));
    const after = linesOf(carryOut(open(lines), () => plan));
    return { plan, after, last: after.slice(4).map((line) => line.split(";").at(-1)) };
  };
  const add = (lines, at) => run(lines, (book) => planAddRows(book, ref, at, 1));
  const remove = (lines, at) => run(lines, (book) => planDeleteRows(book, ref, at, 1));
  const PLAIN = layers("=B5*C5", "=D5+B6*C6", "=D6+B7*C7");

  it("follows the end of a running total, but not readers of that one row", () => {
    const readers = [
      "",
      "at b;=D6",
      "at c;=D7",
      "",
      "share;=B7/D7",
      "",
      "step;=D7-D6",
      "",
      "end;=D7",
      "",
      "of all;=D6/$D$7",
    ];
    expect(
      add([...PLAIN, ...readers], 3)
        .last.slice(5)
        .filter(Boolean),
    ).toEqual(["=D6", "=D7", "=B7/D7", "=D7-D6", "=D8", "=D6/$D$8"]);
    expect(() => remove([...PLAIN, ...readers.slice(0, 3)], 2)).toThrow(/would break the formula in Sheet1!B10/);
  });

  it("relinks a row that has a formula of its own", () => {
    const wet = layers("=B5*C5", "=D5+B6*C6", "=D6+B7*(C7-10)", "=D7+B8*(C8-10)", "=D8+B9*(C9-10)");
    expect(add(wet, 1).last.slice(1, 3)).toEqual(["=D5+B6*(C6-10)", "=D6+B7*C7"]);
    expect(remove(layers("=B5*C5", "=D5+B6*C6", "=D6+B7*C7", "=D7+B8*(C8-10)"), 2).last[2]).toBe("=D6+B7*(C7-10)");
  });

  it("keeps a chain's start on a parameter that has no $", () => {
    const lines = [...layers("=F1+B5*C5", "=D5+B6*C6", "=D6+B7*C7")];
    const { plan, last } = add(lines, 0);
    expect(last.slice(0, 2)).toEqual(["=F1+B5*C5", "=D5+B6*C6"]);
    expect(plan.note).not.toMatch(/formula/);
  });

  it("points out a start that is more than the chain without its link", () => {
    const dryTop = layers("=B5*C5", "=D5+B6*(C6-10)", "=D6+B7*(C7-10)", "=D7+B8*(C8-10)");
    expect(remove(dryTop, 0).plan.note).toMatch(/^sv starts in D5 with another formula/);
    expect([remove(dryTop, 1).plan.note, remove(PLAIN, 0).plan.note]).toEqual([undefined, undefined]);
  });

  it("follows the top of a total that runs upwards", () => {
    const up = (...ids) => [
      ...HEAD,
      ...ids.map((id, at) => `${id};${at === ids.length - 1 ? `=B${5 + at}` : `=D${6 + at}+B${5 + at}`}`),
      "",
      "base;=D5",
    ];
    const [a, b, c, d] = ["a;1;1", "b;2;1", "c;3;1", "d;4;1"];
    expect(add(up(a, b, c, d), 0).after).toEqual(up("-;;-", a, b, c, d));
    expect(remove(up(a, b, c, d), 0).after).toEqual(up(b, c, d));
    expect(run(up(a, b, c, d), (book) => planSort(book, ref, "reverse")).after).toEqual(up(d, c, b, a));
    const typed = up(a, b, c, d).toSpliced(8, 0, "e;5;1");
    expect(run(typed, (book) => planJoinRows(book, ref, 4)).after).toEqual(up(a, b, c, d, "e;5;1"));
  });

  it("grows the subtotal below a new row, and leaves the total of subtotals alone", () => {
    const lines = [
      "**p",
      "all",
      "id;G",
      "text;kN",
      "a;1",
      "b;2",
      "roof;=SUM(B5:B6)",
      "c;3",
      "d;4",
      "floor;=SUM(B8:B9)",
      "all;=B7+B10",
    ];
    expect(add(lines, 2).last.filter((cell) => cell.startsWith("="))).toEqual([
      "=SUM(B5:B7)",
      "=SUM(B9:B10)",
      "=B8+B11",
    ]);
    expect(add(lines, 6).last.at(-1)).toBe("=B7+B10");
  });

  it("names a formula that pairs its rows with others, and then has new results asked about", () => {
    const { plan } = add([...PLAIN, "", "sum;=SUMPRODUCT(B5:B7,G20:G22)"], 0);
    expect([plan.note, plan.newResults]).toEqual([expect.stringMatching(/In B9 these rows are paired/), undefined]);
    expect(add([...PLAIN, "", "sum;=B5+B6+B7"], 3).plan.note).toMatch(/In B9 the rows are named one by one/);
  });

  it("finds a row that was put in above the table's own total, and joins it", () => {
    const lines = [...layers("=B5*C5", "=B6*C6", "=B7*C7", "=B8*C8"), "new;3;18", "Total;-;-;=SUM(D5:D8)"];
    expect(run(lines, (book) => planJoinRows(book, ref, 4)).last.slice(4)).toEqual(["=B9*C9", "=SUM(D5:D9)"]);
    const rulesAt = (all) =>
      open(all).sheets[0].problems.flatMap(({ rule, area }) => (rule === "formula-range" ? area.row + 1 : []));
    expect(rulesAt(lines.with(8, "new;3;18;=B9*C9"))).toEqual([10]);
    expect(rulesAt(lines.with(8, "Mean;-;-;=AVERAGE(D5:D8)"))).toEqual([]);
  });

  it("keeps the dots of a range that is trimmed", () => {
    expect(add([...PLAIN, "", "sum;=SUM(B5:.B7)"], 3).last.at(-1)).toBe("=SUM(B5:.B8)");
  });

  it("names a column with no one formula to fill in", () => {
    const mixed = layers("=B5*C5", "=D5+B6*C6", "=D6+B7*C7", "=D7+B8*(C8-10)");
    expect(add(mixed, 4).plan.note).toMatch(/No formula was filled in for sv, whose rows have several/);
  });

  it("previews a starting value that moves to another row", () => {
    const lines = ["**p", "all", "id;top;h;foot", "text;m;m;m", "a;12.5;2;=B5-C5", "b;=D5;3;=B6-C6", "c;=D6;4;=B7-C7"];
    const { changed } = previewFormulas(remove(lines, 0).plan.edits, open(lines), "Sheet1");
    expect(changed).toMatchObject([{ address: "B5", before: "=D5", after: "12.5" }]);
  });
});

describe("a calculated column", () => {
  const cans = open([
    "**p",
    "all",
    "D;t;a;T",
    "m;mm;deg;degC",
    "8;80;30;20",
    "6;60;45;25",
    "",
    "**tower*",
    "all",
    "height;m;90",
  ]);
  const add = (expression, unit = "") =>
    carryOut(cans, (book) => planAddCalculated(book, ref, { name: "x", expression, unit }));

  it.each([
    ["pi * (D - t) * t", "", "m2", "=PI()*(A6-B6/1000)*B6/1000"],
    ["D / t", "", "-", "=A6/B6*1000"],
    ["tower.height * sin(a) + 3[mm]", "mm", "mm", "=($C$10*SIN(RADIANS(C6))+3/1000)*1000"],
    ["-D^2 / sum(t)", "m", "m", "=-(A6^2)/SUM($B$5:$B$6)*1000"],
    ["T", "K", "K", "=D6+273.15"],
    ["T - 5[degC]", "K", "K", "=D6-5"],
    ["D - previous(D)", "", "m", "=A6-A5"],
    ["ceil(t * 1.1, 5[mm])", "", "mm", "=CEILING(B6*1.1,5)"],
    ['if(t > 0.07[m], "thick", "thin")', "", "text", '=IF(B6>0.07*1000,"thick","thin")'],
  ])("%s in [%s] is in %s, as %s, and passes the checks", (expression, unit, chosen, formula) => {
    const after = add(expression, unit);
    expect([3, 5].map((row) => linesOf(after)[row].split(";")[4])).toEqual([chosen, formula]);
    expect(after.sheets[0].problems.filter(({ rule }) => rule.startsWith("formula-"))).toEqual([]);
  });

  it("takes a unit that the workbook uses before one of SI", () => {
    const book = open(["**p", "all", "M;Z;Fy", "kip-ft;in3;ksi", "100;40;50"]);
    expect(workOutColumn(book, ref, { expression: "M / Z", unit: "" }).unit).toBe("ksi");
  });

  it("says in the sheet which typed numbers have units, where the check could not know", () => {
    const after = add("D * 3[m]");
    expect(linesOf(after)).toContain(":x.accept;formula-dimension;Its typed numbers have units: D * 3[m]");
  });

  it.each([
    ["D + a", /adds deg to m/],
    ["D + 3", /Give the number a unit/],
    ["D * t", /does not convert to m$|does not convert to m\./],
    ["sin(D)", /takes an angle, and not m/],
    ["heigth", /no column "heigth"/],
    ["2[furlongs_x]", /furlongs_x/],
  ])("%s is refused", (expression, words) =>
    expect(() => workOutColumn(cans, ref, { expression, unit: "m" })).toThrow(words),
  );
});

describe("a rename is followed by", () => {
  it("the expressions that read a parameter", () => {
    const book = open([
      "**parameters*",
      "all",
      "t;mm;3",
      "",
      "**p",
      "all",
      "gap",
      "mm",
      "{{ t + 2*t }}",
      "{{(* t 2)}}",
    ]);
    const after = carryOut(book, (fresh) =>
      planRenameColumn(fresh, { ...ref, name: "parameters", column: "t", index: 0 }, "wall"),
    );
    expect(linesOf(after).slice(-2)).toEqual(["{{ wall + 2*wall }}", "{{(* wall 2)}}"]);
  });

  it("the values that link to a table", () => {
    const book = open([
      "**soil_A",
      "all",
      "z",
      "m",
      "1",
      "",
      "**p",
      "all",
      "soil",
      "text",
      "A",
      "",
      ":soil.use_template;layers;soil_",
    ]);
    const rename = (name) =>
      carryOut(book, (fresh) => planEditHeader(fresh, { ...ref, name: "soil_A" }, { name, destinations: "all" }));
    expect(linesOf(rename("soil_B"))[10]).toBe("B");
    expect(() => rename("clay")).toThrow(/A11 links to this table/);
  });
});
