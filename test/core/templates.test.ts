import { describe, expect, it } from "vitest";
import { formOf, planDescribeTable } from "../../src/core/actions/describe-table.js";
import { planDeleteColumn } from "../../src/core/actions/edit-columns.js";
import { instanceLines } from "../../src/core/actions/instance.js";
import { checkSheets } from "../../src/core/document/check.js";
import { templateProblems } from "../../src/core/document/check.js";
import { addressOf } from "../../src/core/model/address.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { planUseTemplate, templateIn } from "../../src/core/settings/stored-template.js";
import { readTemplate } from "../../src/core/templates/template-file.js";
import { BUILT_IN } from "../../src/taskpane/insert/gallery.js";
import { bookOf, carryOut, entered, linesOf } from "./plans.js";
import { check, faults, text, typed } from "./sheets.js";

const sheet = (lines) => text(...lines.split("|"));
const pile = "**pile|all|id;L;note|text;m;text||:note.is_optional";

describe("template lines", () => {
  it("join descriptions, and lean on the latest table and column", () => {
    const [{ own }] = check(
      sheet("**loads.C01|all|a.b;n|m;-||::loads.C01;One|::;Two|:a.b;Dotted|:n.choice;1|:.choice;2.0|:.case;x"),
    ).appliedSpecs.values();
    expect([
      own.description,
      own.columns.get("a.b").description,
      own.columns.get("n").choices.map(({ value }) => value),
    ]).toEqual(["One\nTwo", "Dotted", [1, 2]]);
  });

  it("may be a hundred thousand, on a table of thousands of columns", () => {
    const names = Array.from({ length: 5000 }, (_, index) => `c${index}`);
    const lines = `**t|all|${names.join(";")}|${names.map(() => "m").join(";")}||${":c4999;w|".repeat(100_000)}`;
    const [{ own }] = check({ ...text(), rows: lines.split("|").map((line) => line.split(";")) }).appliedSpecs.values();
    expect(own.columns.get("c4999").description).toHaveLength(199_999);
  });
});

describe("patterns", () => {
  it("are not data, and do not count as the table", () => {
    const sheets = checkSheets([sheet(`${pile}|::.is_template`)], { template: readTemplate([sheet(pile)]) });
    expect([dataTables(sheets), sheets[0].problems.map(({ rule }) => rule)]).toEqual([[], ["missing-table"]]);
  });

  it("with a broken header are told of, and block no other check", () => {
    const template = readTemplate([sheet(`**bad|all|a;b|m;||${pile}`)]);
    expect(templateProblems(template).map(({ area, rule }) => `${addressOf(area)} ${rule}`)).toEqual([
      "B4 missing-unit",
    ]);
    expect(faults(sheet("**bad|all|a;b|m;kg||**pile|all|id;L|text;mm"), { template })).toEqual(["B9 wrong-unit"]);
  });

  it.each(
    BUILT_IN.flatMap((pattern) => [false, true].map((transposed) => [pattern.block.table.name, transposed, pattern])),
  )("built in: %s is clean (transposed: %s)", (_, transposed, pattern) => {
    expect(faults(typed(instanceLines({ pattern, transposed }, 1900)))).toEqual([]);
  });

  it("give their rows to a new table only if those are faultless", () => {
    const rowsFrom = (lines) =>
      instanceLines({ pattern: readTemplate([sheet(lines)]).patterns[0] }, 1900).filter((row) => row[0] === "x").length;
    expect([
      rowsFrom("**t|all|a;b|text;onoff|x;1"),
      rowsFrom("**t|all|a;b|text;onoff|x;"),
      rowsFrom("**t|all|a|text|x||:a.use_template;t"),
    ]).toEqual([1, 0, 0]);
  });
});

it("rewrites only the lines that a form changed, and keeps the others on their column", () => {
  const book = bookOf(entered(..."**t|all|a;b|text;m||:a;Old|:.choice;x|:b;Kept;;a comment||**u|all".split("|")));
  const [block] = book.sheets[0].blocks;
  const shown = formOf(block, book.sheets[0].appliedSpecs.get(block).own);
  const form = {
    ...shown,
    columns: [
      { ...shown.columns[0], description: "" },
      { ...shown.columns[1], choices: "1\n2.5" },
    ],
  };
  const result = carryOut(book, (fresh, looks) =>
    planDescribeTable(fresh, looks, { sheet: "Sheet1", row: 0, name: "t" }, shown, form),
  );
  expect(linesOf(result).join("|")).toBe(
    "**t|all|a;b|text;m||:a.choice;x|:b;Kept;;a comment|:b.choice;1|:b.choice;2.5||**u|all",
  );
});

it("deletes no line that keeps a comment out of the table above it", () => {
  const book = bookOf(entered(..."**t|all|a;b|m;m|1;2|:b;Width|checked;5".split("|")));
  const ref = { sheet: "Sheet1", row: 0, name: "t" };
  const [block] = book.sheets[0].blocks;
  const shown = formOf(block, book.sheets[0].appliedSpecs.get(block).own);
  const form = { ...shown, columns: shown.columns.map((column) => ({ ...column, description: "" })) };
  const described = carryOut(book, (fresh, looks) => planDescribeTable(fresh, looks, ref, shown, form));
  expect(linesOf(described).join("|")).toBe("**t|all|a;b|m;m|1;2||checked;5");
  const narrowed = carryOut(book, (fresh) => planDeleteColumn(fresh, { ...ref, column: "b", index: 1 }));
  expect(linesOf(narrowed).join("|")).toBe("**t|all|a|m|1||checked;5");
});

describe("a stored template file", () => {
  // As released. Never edit a sample: add one for each new version.
  const VERSION_1 =
    '{"version":1,"value":{"file":"team.csv","sheets":[{"name":"","typed":false,"rows":[[1,["**t"]],[2,["all"]],[3,["a"]],[4,["m"]],[6,[":a.choice","2"]]]}]}}';

  it("opens as version 1 stored it", () => {
    const { file, required } = templateIn(new Map([["startable.template", VERSION_1]]));
    expect([file, required[0].block.row, required[0].columns.get("a").choices[0].value]).toEqual(["team.csv", 1, 2]);
  });

  it("opens with the decimal mark that version 1 may hold", () => {
    const stored =
      '{"version":1,"value":{"file":"team.csv","sheets":[{"name":"","typed":false,"decimal":",","dateOrder":"dmy","rows":[[0,["**t"]],[1,["all"]],[2,["a"]],[3,["m"]],[5,[":a.choice","1,250"]]]}]}}';
    const { required } = templateIn(new Map([["startable.template", stored]]));
    expect(required[0].columns.get("a").choices[0].value).toBe(1.25);
  });

  it("keeps the decimal mark that only the dropped values showed", () => {
    const grid = sheet(`**t|all|a|m|${"2,5|".repeat(40)}|:a.choice;1,250`);
    const [{ key, value }] = planUseTemplate(bookOf(), "team.csv", [grid]).edits;
    expect(templateIn(new Map([[key, value]])).required[0].columns.get("a").choices[0].value).toBe(1.25);
  });

  it("keeps no long table's values", () => {
    const [{ value }] = planUseTemplate(bookOf(), "team.csv", [sheet(`**t|all|a|m|${"12345|".repeat(99)}`)]).edits;
    expect(value).not.toContain("12345");
  });
});
