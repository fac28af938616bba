import { chmodSync, lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { table, useCommandLine } from "./command-line.js";

const folder = useCommandLine();
const good = table("piles", "north south", "z", "m", "1.5");
const bad = table("soil", "north", "z", "m", "oops", "2");
const broken = table("loads", "east", "z");
const names = (json: string) => JSON.parse(json).map(({ name }: { name: string }) => name);

test("the reading options reach the readers", async () => {
  const content = Buffer.from(
    table("t", "all", "a b c", "text m datetime", "\xdf 1,250 03/04/2031").replaceAll(" ", "#"),
    "latin1",
  );
  const args = "convert in.csv --to json --separator # --encoding windows-1251 --decimal , --date-order mdy";
  const { exit, stdout } = await folder({ "in.csv": content }).run(args);
  expect(exit).toBe(0);
  expect(JSON.parse(stdout)[0].columns).toMatchObject({
    a: { values: ["Я"] },
    b: { values: [1.25] },
    c: { values: ["2031-03-04 00:00:00"] },
  });
});

test("the ending of -o implies the format, and nothing else is left behind", async () => {
  const { run, read, list } = folder({ "in.csv": good, "out.JSON": "old" });
  expect(await run("convert in.csv -o out.JSON")).toEqual({ exit: 0, stdout: "", stderr: "" });
  expect(names(read("out.JSON"))).toEqual(["piles"]);
  expect(list()).toEqual(["in.csv", "out.JSON"]);
});

test.skipIf(process.platform === "win32")("an output keeps its permissions and the link to it", async () => {
  const { run, read, path } = folder({ "in.csv": good, "real.json": "old" });
  chmodSync(path("real.json"), 0o600);
  symlinkSync("real.json", path("link.json"));
  await run("convert in.csv -o link.json");
  expect(names(read("real.json"))).toEqual(["piles"]);
  expect(statSync(path("real.json")).mode & 0o777).toBe(0o600);
  expect(lstatSync(path("link.json")).isSymbolicLink()).toBe(true);
});

test("errors stop it and leave the old output alone", async () => {
  const { run, read } = folder({ "in.csv": bad, "out.json": "precious" });
  expect(await run("convert in.csv -o out.json")).toEqual({
    exit: 1,
    stdout: "",
    stderr: expect.stringMatching(/A5[^]*--force/),
  });
  expect(read("out.json")).toBe("precious");
});

test("--force goes on, and says what is missing", async () => {
  const { exit, stdout, stderr } = await folder({ "in.csv": bad + broken }).run("convert in.csv --to json --force");
  expect(exit).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([{ name: "soil", columns: { z: { values: [null, 2] } } }]);
  expect(stderr).toMatch(/"loads" at A8 of in\.csv is left out/);
});

test.each([
  ["--table PILES", ["piles"]],
  ["--destination South", ["piles"]],
  ["--table soil --table piles --force", ["piles", "soil"]],
  ["--table soil --table piles --destination south", ["piles"]],
])("%s picks tables, and other tables' errors do not count", async (options, expected) => {
  // With no blank row between them, the broken table's error lies on the next table's marker.
  const { run } = folder({ "in.csv": `${broken.trimEnd()}\n${good}${bad}` });
  const { exit, stdout } = await run(`convert in.csv --to json ${options}`);
  expect([exit, names(stdout)]).toEqual([0, expected]);
});

test("a picked table's error counts even where it lies below the table", async () => {
  const { run } = folder({ "in.csv": `${broken.trimEnd()}\n${good}` });
  expect(await run("convert in.csv --to json --table loads")).toMatchObject({ exit: 1, stdout: "" });
});

test.each([
  ["", /add --to csv, xlsx/],
  ["-o out.pdf", /out\.pdf.*--to/],
  ["-o absent/out.json", /Cannot write absent\/out\.json/],
  ["--to json -o ./in.csv", /also an input/],
  ["--to json --table pile", /"pile".*piles or soil/],
  ["--to json --table soil --destination south", /both/],
  ["absent.csv --to json --force", /absent\.csv/],
])("%j cannot run and writes nothing", async (options, cause) => {
  const content = good + bad.replace("oops", "1");
  const { run, read, list } = folder({ "in.csv": content });
  expect(await run(`convert in.csv ${options}`)).toEqual({ exit: 2, stdout: "", stderr: expect.stringMatching(cause) });
  expect([list(), read("in.csv")]).toEqual([["in.csv"], content]);
});

test("--reference-units names the columns that it leaves alone", async () => {
  const { run } = folder({ "in.csv": "**t\nall\na;b;c\nwidgets;ton;mm\n1;2;3\n" });
  const { exit, stdout, stderr } = await run("convert in.csv --reference-units --to json");
  expect([exit, JSON.parse(stdout)[0].columns.c.values]).toEqual([0, [0.003]]);
  expect(stderr).toMatch(/Left alone: "a" of "t"\. "widgets"[^]*Left alone: "b" of "t"\. "ton" may mean/);
});

test("expressions follow an included parameter, and --set is in the units of the input", async () => {
  const { run } = folder({
    "in.csv": "***include\np.csv\n\n**t\nall\nv\nmm\n{{t + 5}}\n",
    "p.csv": "**parameters*\nall\nt;mm;30\n",
  });
  const result = async (args) =>
    JSON.parse((await run(`convert ${args} --table t --to json`)).stdout)[0].columns.v.values;
  await run("convert in.csv --reference-units -o out.csv");
  expect(await result("out.csv --evaluate")).toEqual([0.035]);
  expect(await result("in.csv --reference-units --set t=40")).toEqual([0.045]);
  expect(await result("in.csv --reference-units")).toEqual(["{{(t + 5) / 1000}}"]);
});
