import { expect, test } from "vitest";
import { CALCULATING_WORKBOOK } from "../files/calculating-workbook.js";
import { sheetData, workbook } from "../files/workbook-fixture.js";
import { table, useCommandLine } from "./command-line.js";

const folder = useCommandLine();
const good = table("t", "all", "a;b", "text;m", "x;1");
const bad = table("u", "all", "a;b", "Text;m", "x;oops", "y;oops");

test("a valid file passes, and counts once when named twice", async () => {
  const result = await folder({ "in.csv": good }).run("check in.csv ./in.csv");
  expect(result).toEqual({ exit: 0, stdout: "No problems in 1 table.\n", stderr: "" });
});

test("problems are listed under their file and sheet, with a summary", async () => {
  const book = workbook({ sheets: { Soil: sheetData(["**v"], ["all"], ["z"], ["m"], ["deep"]) } });
  const { exit, stdout } = await folder({ "a.csv": good, "b.csv": bad, "c.xlsx": book }).run(
    "check a.csv b.csv c.xlsx",
  );
  expect(exit).toBe(1);
  expect(stdout.split("\n")).toEqual([
    "b.csv",
    expect.stringMatching(/^ {2}A4 {5}warning {2}\S.* {2}type-word-case$/),
    expect.stringMatching(/^ {2}B5:B6 {2}error {4}.*oops.* {2}not-a-number$/),
    "",
    "c.xlsx, sheet Soil",
    expect.stringMatching(/^ {2}A5 {2}error {2}.*deep/),
    "",
    "2 errors and 1 warning in 3 tables.",
    "",
  ]);
});

test("the JSON report has the file's own problems too, in the order of their cells", async () => {
  const { run } = folder({ "in.csv": Buffer.from(bad.replace("x;", "ø;"), "latin1") });
  const problem = (cell: string, severity: string, rule: string) => ({
    file: "in.csv",
    sheet: "",
    cell,
    severity,
    rule,
    message: expect.any(String),
  });
  expect(JSON.parse((await run("check in.csv --format json")).stdout)).toEqual({
    problems: [
      problem("A4", "warning", "type-word-case"),
      problem("A5", "info", "encoding-guessed"),
      problem("B5:B6", "error", "not-a-number"),
    ],
  });
});

test("warnings fail only under --strict", async () => {
  const { run } = folder({ "in.csv": good.replace("text", "Text") });
  expect((await run("check in.csv")).exit).toBe(0);
  expect((await run("check in.csv --strict")).exit).toBe(1);
});

test("a file with no tables is not called free of problems", async () => {
  const { run } = folder({ "in.csv": "a,b\n1,2" });
  expect(await run("check in.csv")).toMatchObject({ exit: 0, stdout: expect.stringMatching(/A1 .* no-table/) });
  expect((await run("check in.csv --strict")).exit).toBe(1);
});

test.each([
  ["--decimal ,", "v\nm\n1.25", "v\nm\n\n:v.choice;1,250", "--decimal ."],
  ["--date-order dmy", "v\ndatetime\n2031-04-03", "v\ndatetime\n\n:v.choice;03/04/2031", "--date-order mdy"],
  ["--separator !", "a!b\nm!m\n1!2", "a!b\nm!m", ""],
  ["--encoding windows-1251", "v\n\xec\n1", "v\n\xec", ""],
])("%s reaches the template file", async (option, data, pattern, wrong) => {
  const file = (text) => Buffer.from(table("t", "all", text), "latin1");
  const { run } = folder({
    "in.csv": file(data.replace("1.25", "1,250")),
    "plain.csv": file(data),
    "t.csv": file(pattern),
  });
  expect((await run(`check in.csv --template t.csv ${option}`)).exit).toBe(0);
  if (wrong) expect((await run(`check plain.csv --template t.csv ${wrong}`)).exit).toBe(1);
});

test("an unreadable file hides no other file's problems, and there is no verdict", async () => {
  const { exit, stdout, stderr } = await folder({ "b.csv": bad, "c.xlsx": "" }).run("check a.csv b.csv c.xlsx");
  expect(exit).toBe(2);
  expect(stdout).toMatch(/not-a-number\n\n$/);
  expect(stderr).toMatch(/^.*a\.csv.*no such file.*\n.*c\.xlsx is empty.*\n$/);
});

test.each([
  "",
  "chek in.csv",
  "check",
  "check in.csv --format xml",
  "check in.csv --decimal x",
  "check in.csv --separator ab",
])("the wrong usage %j exits 2", async (args) => {
  const result = await folder({ "in.csv": good }).run(args);
  expect(result).toEqual({ exit: 2, stdout: "", stderr: expect.stringMatching(/usage/i) });
});

test("help and version exit 0", async () => {
  const { run } = folder({});
  expect(await run("check --help")).toMatchObject({ exit: 0, stdout: expect.stringContaining("--date-order") });
  expect(await run("--version")).toMatchObject({ exit: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+/) });
});

test.each([
  "check in.csv",
  "check in.csv --format json",
  "convert in.csv --to json --force",
  "check \u001b[2J",
  "check --\u001b[2J",
])("control characters do not reach the terminal from %j", async (args) => {
  const text = "\u001b[2J\u009b\u202e";
  const { stdout, stderr } = await folder({ "in.csv": table("t", "all", "a;b", "text;m", `${text};${text}`) }).run(
    args,
  );
  expect(stdout + stderr).toContain("\\u001b[2J");
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test("colours can be forced", async () => {
  expect((await folder({ "in.csv": bad }).run("check in.csv", { colour: true })).stdout).toContain("\u001b[31merror");
});

test("a reader that stops early changes neither the exit code nor standard error", async () => {
  const result = await folder({ "in.csv": bad }).run("check in.csv", { stopReading: true });
  expect(result).toMatchObject({ exit: 1, stderr: "" });
});

test("--ignore leaves a rule out, and refuses one that does not exist", async () => {
  const { run } = folder({ "in.csv": bad });
  expect(await run("check in.csv --ignore not-a-number --ignore type-word-case")).toMatchObject({
    exit: 0,
    stdout: "No problems in 1 table.\n",
  });
  expect(await run("check in.csv --ignore not-a-numbr")).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining('"not-a-number"'),
  });
});

test("the reports say what became of each calculated column", async () => {
  const { run } = folder({ "in.xlsx": CALCULATING_WORKBOOK });
  expect((await run("check in.xlsx")).stdout).toContain("0 of 3 calculated columns have the right unit; 3 do not.\n");
  expect(JSON.parse((await run("check in.xlsx --format json")).stdout).calculatedColumns[0]).toEqual({
    file: "in.xlsx",
    sheet: "Calc",
    cell: "C5:C6",
    table: "loads",
    column: "moment",
    status: "wrong",
  });
});
