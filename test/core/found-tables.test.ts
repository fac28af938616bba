import { describe, expect, it } from "vitest";
import { planAdopt } from "../../src/core/actions/adopt/plan.js";
import { candidatesIn } from "../../src/core/actions/adopt/review.js";
import { fixesFor } from "../../src/core/document/fixes.js";
import { checkedWithFound, describeFound } from "../../src/core/document/found-workbook.js";
import { addressOf, parseAddress } from "../../src/core/model/address.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { valuesOf } from "../../src/core/model/table.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { writeSheets } from "../../src/files/write.js";
import { checkFiles, readBundle } from "../../src/index.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";

const found = (text) => atOnce(checkedWithFound(bookOf(entered(...text.split("|")))));
const tablesOf = ({ sheets }) =>
  dataTables(sheets).map(({ columns }) =>
    columns.map((each) => `${each.name}[${each.unit}]${valuesOf(each)}`).join(" "),
  );
const problemsOf = ({ sheets }) => sheets[0].problems.map(({ area, rule }) => `${addressOf(area)} ${rule}`);

describe("finding", () => {
  it.each([
    ["a title and a margin", "Bolts||;id;d [mm]|;a;16|;b;20", ["id[text]a,b d[mm]16,20"]],
    ["a row of units", ";Design|id;L;F|[-];[m];kN|a;1;2|b;3;4", ["id[text]a,b L[m]1,3 F[kN]2,4"]],
    [
      "units without brackets",
      "Depth, m;Stress MPa;Cover min|1;2;3|4;5;6",
      ["Depth[m]1,4 Stress[MPa]2,5 Cover_min[]3,6"],
    ],
    ["a symbol in brackets", "Thickness (t);Mass (t)|1;2|3;4", ["Thickness_t[]1,3 Mass[t]2,4"]],
    ["a row of symbols", "Height;Depth|h;d|1;2|3;4", ["h[]1,3 d[]2,4"]],
    [
      "a unit over a group",
      ";Load [kN];;Tilt [deg]|id;min;max;min;max|a;1;2;3;4",
      ["id[text]a Load_min[kN]1 Load_max[kN]2 Tilt_min[deg]3 Tilt_max[deg]4"],
    ],
    ["a total without a label", "a [m];b [m]|1;2|3;4|=SUM(A2:A3)", ["a[m]1,3 b[m]2,4"]],
    ["neighbours that touch", "x;y;x;y|1;2;3;4|5;6;7;8|9;0", ["x[]1,5,9 y[]2,6,0", "x[]3,7 y[]4,8"]],
    ["a stack without gaps", "a [m];b [s]|1;2|c [kg];d [N]|3;4", ["a[m]1 b[s]2", "c[kg]3 d[N]4"]],
    ["words among numbers", "a [m];b [m]|1;2|3;tbc|5;6", ["a[m]1,3,5 b[text]2,tbc,6"]],
    ["a list with symbols", "Span;L;6;m|Load;q;4;kN/m", ["Span[m]6 Load[kN/m]4"]],
    ["a list with its units first", "Item;Unit;Value|Span;m;6|Mass;t;4", ["Span[m]6 Mass[t]4"]],
    ["a list of cases", "Case;A;B|Span [m];6;7|Load [kN];4;5", ["Case[text]A,B Span[m]6,7 Load[kN]4,5"]],
    ["a unit given twice", "L [m];F [kN]|m;kN|1;2", ["L[m]1 F[kN]2"]],
    [
      "dates that show their order",
      "L [m];on|1;05/03/2031|2;16/03/2031",
      ["L[m]1,2 on[datetime]2031-03-05 00:00:00,2031-03-16 00:00:00"],
    ],
    ["dates that do not", "L [m];on|1;05/03/2031|2;06/03/2031", ["L[m]1,2 on[text]05/03/2031,06/03/2031"]],
    [
      "a unit that is not the values'",
      "Density at 15 °C;Load per m2;Area m2|1;2;3",
      ["Density_at_15_C[]1 Load_per_m2[]2 Area[m2]3"],
    ],
    ["a scale beside a unit", "I (mm4) x10^6;W (10^3 mm3);y (mm)|1;2;3", ["I_mm4_x10_6[]1 W[10^3 mm3]2 y[mm]3"]],
    ["min as the least", "Flow (min);Flow (max);Time (min)|1;2;3", ["Flow_min[]1 Flow_max[]2 Time[min]3"]],
    ["symbols after a list", "Span;6;L|Depth;0.5;h|Thickness;0.02;t", ["Span[]6 Depth[]0.5 Thickness[]0.02"]],
    ["letters that are units", "Span;6;m|Mass;4;t|Period;3;s", ["Span[m]6 Mass[t]4 Period[s]3"]],
    ["labels side by side", "b;3;h;5", []],
    ["prose", "Notes|Revision;2|See the drawing.", []],
    ["a StarTable beside", "**t|all|a|m|1||z [m];q [kPa]|1;2", ["a[m]1", "z[m]1 q[kPa]2"]],
  ])("takes %s", (_, text, tables) => expect(tablesOf(found(text))).toEqual(tables));

  it("takes an Excel table of words, under its own name", () => {
    const excelTables = [
      { name: "Crew", sheet: entered().name, body: parseAddress("A2:B3"), columns: ["who", "role"] },
    ];
    const { sheets } = atOnce(checkedWithFound({ ...bookOf(entered("who;role", "a;b", "c;d")), excelTables }));
    expect(dataTables(sheets).map(({ name }) => name)).toEqual(["Crew"]);
  });

  it("is an option of the library, which a file without tables mentions", async () => {
    const file = { name: "soil.csv", data: "z [m];n\n0,5;2\n1,5;3\n" };
    expect((await checkFiles(file))[0].message).toContain("--find-tables");
    expect(await checkFiles(file, { findTables: true })).toEqual([]);
    const [table] = await readBundle(file, { findTables: true });
    expect([table.name, table.rows()]).toEqual([
      "soil",
      [
        { z: 0.5, n: 2 },
        { z: 1.5, n: 3 },
      ],
    ]);
  });

  it.each([",", ";", "\t"])("sees that %j separates the cells of an ordinary CSV file", async (separator) => {
    const data = "Soil, as found\nz [m]|q [kPa]\n0.5|2\n1.5|3\n".replaceAll("|", separator);
    const [table] = await readBundle({ name: "soil.csv", data }, { findTables: true });
    expect(table.rows()[1]).toEqual({ z: 1.5, q: 3 });
  });

  it.each([
    ["id;a [m];b [m]|x;1;2||y;3;4", ["It ends in row 2, so the like rows from 4 on are neither taken nor checked."]],
    [
      "id;a [m];b [m]|x;1;2|Subtotal;1;2|Deck|y;3;4",
      ["It ends in row 2, so the like rows from 5 on are neither taken nor checked."],
    ],
    ["a [m];b [m]|1;2|3;tbc|5;6", ["B3 is no number, so b is taken as text, without its unit m."]],
    ["id;a [m];b [m]|x;1;2|y;3;4||Total;4;6", []],
    ["a [m];b [m]|1;2|3;4||=SUM(A2:A3) → 4;=SUM(B2:B3) → 6", []],
    ["a [m];b [m]|1;2||c [m];d [m]|3;4", []],
  ])("says what it is unsure of in %s", async (text, doubts) => {
    const { warnings } = await writeSheets(found(text).sheets, "json");
    expect(warnings).toEqual(doubts.map((doubt) => `Table "Sheet1": ${doubt}`));
  });

  it("writes neighbours one below the other, as StarTables that read back", async () => {
    const { data, warnings } = await writeSheets(found("at;z [m];;n;F [kN]|top;1;;2;3|;4;;5;6|Note").sheets, "csv");
    expect(await checkFiles({ name: "a.csv", data })).toEqual([]);
    expect(String(data)).toMatch(/top;1\s+-;4[^]*\?;kN/);
    expect(warnings.join()).toContain("No unit was found for 1 column");
  });
});

describe("checking", () => {
  const areas = (t) => `x [m];y [m];;D [m];${t};A [m2]|1;2;;3;40;=D2*E2|3;4;;5;60;=D3*E3`;

  it("names a wrong unit at its cell, and offers to change only the unit in the header", () => {
    const book = found(areas("t [mm]"));
    const [problem] = book.sheets[0].problems;
    expect(problemsOf(book)).toEqual(["F2:F3 formula-scale"]);
    expect(problem.message).not.toContain("accept");
    expect(describeFound(book.sheets)).toBe("Found 2 tables. 1 formula has the wrong unit.");
    expect(fixesFor(book, problem).at(-1).edits).toMatchObject([
      { row: 0, column: 5, content: expect.stringMatching(/^A \[(?!m2).+\]$/) },
    ]);
  });

  it("doubts a value only under a unit", () => {
    const walls = (header) => `${header};n|78;1|80;1|0.084;1|96;1|92;1|80;1`;
    expect(problemsOf(found(walls("wall [mm]")))).toEqual(["A4 suspicious-value"]);
    expect(problemsOf(found(walls("wall")))).toEqual([]);
  });

  it.each([
    ["a column without a unit", areas("t")],
    ["pounds for a force", "q;50;psf|w;4;ft|V;=B1*B2;lbs/ft"],
    ["an empirical root", "fc;3000;psi|v;=2*SQRT(B1);psi"],
    ["a strip of a foot", "t;8;in|A;=12*B1;in2"],
  ])("is silent on %s", (_, text) => expect(problemsOf(found(text))).toEqual([]));
});

describe("making StarTables", () => {
  const adopted = (text) => {
    const book = found(text);
    return carryOut(book, () => planAdopt(book, atOnce(candidatesIn(book))));
  };

  it("keeps the old header, the formulas and a total, and proposes a formula's unit", () => {
    const book = adopted("Beams|;id;L [m];q [kN/m];F;n|;a;2;3;=C3*D3;1|;;4;5;=C4*D4|;Total;;;=SUM(E3:E4)");
    expect(linesOf(book)).toEqual(
      "Beams|id;L [m];q [kN/m];F;n|**Beams|all|id;L;q;F;n|text;m;kN/m;kN;?|a;2;3;=B7*C7;1|-;4;5;=B8*C8;-||Outside the table:|Total;;;=SUM(D7:D8)".split(
        "|",
      ),
    );
    expect(problemsOf(book)).toEqual([]);
  });

  it("turns a list round, with its old labels beside it", () => {
    const book = adopted("Deck|Clear span;6;m;see plan|Half;=B2/2;m||Pier|;Top level;z;4;m");
    expect(linesOf(book)).toEqual(
      "Deck|**Deck*|all|Clear_span;m;6;;Clear span;;see plan|Half;m;=C4/2||Pier|**Pier*|all|Top_level;m;4;;Top level z".split(
        "|",
      ),
    );
    expect(problemsOf(book)).toEqual([]);
  });

  it.each([
    ["a [m];b [m];;c [m];d [m]|1;2;;3;4||=SUM(A2:E2)", /formula in A4 reads A2:E2/],
    ['Clear span;6;m||=VLOOKUP("Clear span",A1:B1,2,0)', /formula in A3 reads A1:B1/],
    ["a [m];b [m]|1;2|3;||=B3*2", /formula in A5 reads B3/],
    ["a [m];b [m]|1;2|3;|5;6||=B2*2|=B3*2|=B4*2", /formula in A7 reads B3/],
  ])("leaves %s alone", (text, words) => {
    expect(atOnce(candidatesIn(found(text)))[0].obstacle).toMatch(words);
    expect(() => adopted(text)).toThrow(words);
  });

  it("gives no unit to shares that are shown in per cent", () => {
    const grid = entered("a [m];share (%)", "1;0", "2;0");
    const rows = grid.rows.map((cells, row) => (row > 0 ? [cells[0], { kind: "percent", value: 0.5 }] : cells));
    const book = atOnce(checkedWithFound(bookOf({ ...grid, rows })));
    expect(problemsOf(carryOut(book, () => planAdopt(book, atOnce(candidatesIn(book)))))).toEqual([]);
  });

  it("refuses a table that changed since the review", () => {
    const seen = atOnce(candidatesIn(found("a [m];b [m]|1;2")));
    expect(() => atOnce(planAdopt(found("a [m];b [mm]|1;2"), seen))).toThrow(/changed in the meantime/);
  });
});

describe("searching again", () => {
  const sheet = (name, text) => ({ ...entered(...text.split("|")), name });
  const search = (book) => dataTables(atOnce(checkedWithFound(book)).sheets);
  const [cans, loads] = [sheet("Cans", "Tower|D [m];t [mm]|8;80|7;70"), sheet("Loads", "Tower|F;M|kN;kNm|1;2|3;4")];

  it("keeps the tables of a sheet that was not edited", () => {
    const [before, after] = [search(bookOf(cans, loads)), search(bookOf(cans, sheet("Loads", "F [kN];M [kNm]|5;6")))];
    expect(after[0]).toBe(before[0]);
    expect(valuesOf(after[1].columns[0])).toEqual([5]);
  });

  it("names them afresh when another sheet gives up a name", () => {
    expect(search(bookOf(cans, loads)).map(({ name }) => name)).toEqual(["Tower", "Tower_2"]);
    expect(search(bookOf(loads)).map(({ name }) => name)).toEqual(["Tower"]);
  });

  it("knows a unit that another sheet has since defined", () => {
    const stock = sheet("Stock", "sand (bags);depth (m)|1;2|3;4");
    const policy = sheet("Units", "**unit_policy|all|unit;reference;slope|text;text;-|bags;kg;25");
    expect(search(bookOf(stock))[0].columns[0].unit).toBe("");
    expect(search(bookOf(stock, policy))[0].columns[0].unit).toBe("bags");
  });
});
