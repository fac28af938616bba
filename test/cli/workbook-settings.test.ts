import { expect, it } from "vitest";
import { settingsPart, sheetData, workbookParts, zip } from "../files/workbook-fixture.js";
import { table, useCommandLine } from "./command-line.js";

const folder = useCommandLine();
const stored = (value, version = 1) => JSON.stringify({ version, value });
const off = { "startable.ignoredRules": stored(["not-a-number"]) };
const template = (unit, ...lines) => {
  const rows = [["**piles"], ["all"], ["L"], [unit], [], ...lines].map((cells, row) => [row, cells]);
  return { "startable.template": stored({ file: "team.csv", sheets: [{ name: "", typed: false, rows }] }) };
};

/** A table in metres with a word in A5, and a part for each add-in. */
const book = (...addIns) =>
  zip({
    ...workbookParts({ sheets: { In: sheetData(["**piles"], ["all"], ["L"], ["m"], ["long"]) } }),
    ...Object.fromEntries(
      addIns.map((part, index) => [
        `xl/webextensions/webextension${index + 1}.xml`,
        typeof part === "string" ? part : settingsPart(part),
      ]),
    ),
  });

async function check(files, args) {
  const { exit, stdout, stderr } = await folder(files).run(`check --format json --ignore repeated-table ${args}`);
  return { exit, stderr, found: stdout && JSON.parse(stdout).problems.map(({ file, rule }) => `${file} ${rule}`) };
}

it("honours the settings with the flag, and only mentions them without", async () => {
  const files = { "a.xlsx": book({ other: { a: 1 } }, { ...off, ...template("kN") }) };
  expect(await check(files, "a.xlsx --workbook-settings")).toMatchObject({ stderr: "", found: ["a.xlsx wrong-unit"] });
  expect(await check(files, "a.xlsx")).toEqual({
    exit: 1,
    stderr: expect.stringMatching(/a template and 1 switched-off rule in a.xlsx.*--workbook-settings/),
    found: ["a.xlsx not-a-number"],
  });
});

it("says nothing of settings that change no check", async () => {
  const idle = { "startable.ignoredRules": stored([]), "startable.template": stored(null), "startable.theme": "{" };
  expect((await check({ "a.xlsx": book(idle) }, "a.xlsx")).stderr).toBe("");
});

it("switches a rule off in its own workbook only", async () => {
  const { found } = await check({ "a.xlsx": book(off), "b.xlsx": book() }, ". --workbook-settings");
  expect(found).toEqual(["b.xlsx not-a-number"]);
});

it("takes a given template over stored ones, and otherwise refuses two that differ", async () => {
  const files = {
    "a.xlsx": book({ ...off, ...template("kN") }),
    "b.xlsx": book({ ...off, ...template("s") }),
    "t.csv": table("piles", "all", "L", "m"),
  };
  const args = "a.xlsx b.xlsx --workbook-settings";
  expect(await check(files, args)).toMatchObject({ exit: 2, stderr: expect.stringMatching(/different templates/) });
  expect(await check(files, `${args} --template t.csv`)).toEqual({ exit: 0, stderr: "", found: [] });
});

it("mentions the stored template's own faults", async () => {
  const files = { "a.xlsx": book({ ...off, ...template("m", [":Length", "A slip"]) }) };
  expect((await check(files, "a.xlsx --workbook-settings")).stderr).toMatch(/template in a.xlsx has 1 problem/);
});

it.each([
  [/switched-off rules in a.xlsx is damaged. Choose it again/, [{ "startable.ignoredRules": "{cut" }]],
  [/template file in a.xlsx is damaged/, [{ "startable.template": stored({ file: 3 }) }]],
  [/comes from a newer StarTable/, [{ "startable.template": stored(null, 2) }]],
  [/settings in a.xlsx are damaged.*not well-formed/, [settingsPart(off).slice(0, -30)]],
  [/differs between two installations/, [off, { "startable.ignoredRules": stored([]) }]],
])("gives no verdict with settings that it cannot use: %s", async (words, addIns) => {
  const files = { "a.xlsx": book(...addIns) };
  const stderr = expect.stringMatching(words);
  expect(await check(files, "a.xlsx --workbook-settings")).toEqual({ exit: 2, stderr, found: "" });
  expect(await check(files, "a.xlsx")).toEqual({ exit: 1, stderr, found: ["a.xlsx not-a-number"] });
});
