import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { checkFiles } from "../../src/index.js";
import { useCommandLine } from "../cli/command-line.js";
import { escapeXml, settingsPart, workbookParts, zip } from "../files/workbook-fixture.js";
import { SAMPLE } from "../host/page/sample.js";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const folder = useCommandLine();

/** The open workbook as Excel would save it. None of the project's writers has a hand in it. */
async function saved() {
  const formats = ["General"];
  const cellXml = ([address, { value, error, formula, numberFormat = "General" }]) => {
    if (!formats.includes(numberFormat)) formats.push(numberFormat);
    const type = error ? "e" : ({ string: "str", boolean: "b" }[typeof value] ?? "n");
    const content = error ?? (type === "b" ? Number(value) : value);
    const f = formula ? `<f>${escapeXml(formula.slice(1))}</f>` : "";
    const v = content === undefined ? "" : `<v>${escapeXml(String(content))}</v>`;
    return `<c r="${address}" s="${formats.indexOf(numberFormat)}" t="${type}">${f}${v}</c>`;
  };
  const sheets = {};
  for (const [name, { cells }] of Object.entries((await excel.snapshot()).sheets)) {
    const rows = {};
    for (const cell of Object.entries(cells)) (rows[cell[0].replace(/\D+/, "")] ??= []).push(cellXml(cell));
    sheets[name] = Object.entries(rows)
      .map(([row, xml]) => `<row r="${row}">${xml.join("")}</row>`)
      .join("");
  }
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${escapeXml(code)}"/>`);
  const uses = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return zip({
    ...workbookParts({ sheets, styles: `<numFmts>${codes.join("")}</numFmts><cellXfs>${uses.join("")}</cellXfs>` }),
    "xl/webextensions/webextension1.xml": settingsPart(await excel.settings()),
  });
}

/** Holds the pane's report against the other two, and gives its rules. */
async function expectSameProblems({ workbookSettings = false } = {}) {
  const data = await saved();
  await pane.tab("Problems");
  await excel.pane.locator("select:has(option[value=workbook])").selectOption("workbook");
  await pane.button("Report").click();
  await pane.press("Write to a new sheet");
  const report = await excel.values("StarTable report");
  const inPane = report
    .slice(report.findIndex(([first]) => first === "Sheet") + 1)
    .map(([sheet, cell, severity, rule, message]) => ({ file: "in.xlsx", sheet, cell, severity, rule, message }));

  const flag = workbookSettings ? "--workbook-settings" : "";
  const { stdout } = await folder({ "in.xlsx": data }).run(`check in.xlsx --format json ${flag}`);
  expect(JSON.parse(stdout).problems).toEqual(inPane);
  expect(await checkFiles({ name: "in.xlsx", data }, { workbookSettings })).toEqual(inPane);
  return inPane.map(({ rule }) => rule);
}

const typed = (lines) => lines.map((line) => line.split(";").map((text) => text && { typed: text }));
const sheet = (text) => typed(text.split("|"));

it.each([
  ["the sample", SAMPLE, ["not-onoff", "number-as-text", "ambiguous-date", "missing-unit"]],
  [
    "the built-in templates",
    { Templates: typed(readFileSync("src/taskpane/insert/built-in-templates.csv", "utf8").split(/\r?\n/)) },
    [],
  ],
  [
    "faulty values",
    {
      Input: piles(["P1 ", "1,250", 2], ["P2", "=1/0", true], ["P3", { value: 0.5, numberFormat: "0%" }, null]),
      Dates: sheet("**t|all|day;z|datetime;m|soon;{{1 +}}|2031-03-05;12 mm"),
    },
    ["text-spaces", "excel-error", "not-a-date", "expression-syntax"],
  ],
  [
    "faults of structure, across sheets",
    {
      One: sheet("**t|all|a;a|m;m|1;2||**u|all|z|KN|1||2||::nothing;A slip"),
      Two: sheet("**u|all|z;grade|m;Text|1;S35|:grade.choice;S355||**|all"),
    },
    ["repeated-column", "repeated-table", "not-a-choice", "missing-table-name"],
  ],
])("pane, command line and library agree on %s", async (_, workbook, rules) => {
  await excel.open(workbook);
  expect(await expectSameProblems()).toEqual(expect.arrayContaining(rules));
});

it("they agree on a workbook with a template and a switched-off rule", async () => {
  await excel.open({ Input: piles(["P1 ", "x", 1]) });
  await pane.fix("A5", "Switch this rule off");
  await pane.tab("Insert");
  const team = '**piles|all|id;length;driven|text;kN;onoff|:id;A <name> & its "number", Ø||**soil|all|z|m';
  const file = { name: "team.csv", mimeType: "text/csv", buffer: Buffer.from(team.replaceAll("|", "\n")) };
  await excel.pane.getByLabel("Template file").setInputFiles(file);
  await pane.expectText(/Missing: soil/);
  const rules = await expectSameProblems({ workbookSettings: true });
  expect(rules.sort()).toEqual(["missing-table", "not-a-number", "wrong-unit"]);
});
