import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { readSheets } from "../src/files/read.js";
import { writeSheets } from "../src/files/write.js";
import { usePane } from "../test/browser/pane.js";
import { CALCULATION, calculationSheets } from "./calculation-input.js";
import { inputCsv, inputLines, MILLION, type Shape } from "./input.js";
import { ms, print } from "./measure.js";
import { ownTimeOf } from "./pane-profile.js";

// Vitest only lends its browser harness here. Nothing fails on a time.

const { excel, pane } = usePane();
const rowsOf = (shape: Shape) =>
  Array.from(inputLines(shape), (cells) => cells.map((cell) => (/^-?\d/.test(cell) ? Number(cell) : cell)));
const shows = (text: RegExp) => expect.poll(pane.text, { timeout: 120_000, interval: 200 }).toMatch(text);
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

async function blocking(what: string, work: () => Promise<unknown>) {
  await excel.resetStats();
  const { longest, longestInCode, total } = await ownTimeOf(excel.page, work);
  const { largestRequest, largestResponse } = await excel.stats();
  const largest = Math.max(largestRequest, largestResponse);
  print({
    what,
    result: `blocked ${ms(longest)} at most (${ms(longestInCode)} without collection), of ${ms(total)}; largest payload ${megabytes(largest)}`,
    target: "100 ms, 4 MB",
    isMet: longest <= 100 && largest < 4e6,
  });
}

/** Spoils a cell and mends it in turns. The first edit also loads and styles the list of problems. */
async function medianEdit(address: string, turns: number) {
  const edits = [];
  for (let turn = 0; turn < turns; turn++) {
    const [value, result] = turn % 2 === 0 ? ["x", /[1-9] errors?/] : [70 + turn, /No problems/];
    await excel.idle();
    await excel.resetStats();
    const { total, totalInCode } = await ownTimeOf(excel.page, async () => {
      await excel.type(address, value);
      await shows(result);
      await excel.idle();
    });
    // Each cell is read for its value, type, formula and format.
    edits.push({ total, totalInCode, cells: (await excel.stats()).cellsRead / 4 });
  }
  const [{ total: first }] = edits;
  return { ...edits.sort((a, b) => a.total - b.total)[turns >> 1]!, first };
}

it("first load", () => {
  const folder = process.env.STARTABLE_ADDIN ?? "dist/addin";
  const page = readFileSync(join(folder, "taskpane.html"), "utf8");
  const bytes = readdirSync(folder)
    .filter((name) => name === "taskpane.html" || (name.endsWith(".js") && page.includes(name)))
    .reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0);
  print({
    what: "The pane's first load, gzipped",
    result: `${Math.round(bytes / 1000)} KB`,
    target: "250 KB",
    isMet: bytes < 250_000,
  });
});

it.each([
  ["100,000 cells in 1,000 tables", () => ({ Input: rowsOf({ tables: 1000, rows: 5 }) })],
  ["100,000 cells in 10 tables", () => ({ Input: rowsOf({ tables: 10, rows: 1000 }) })],
  [
    "50 small sheets",
    () => Object.fromEntries(Array.from({ length: 50 }, (_, sheet) => [`S${sheet}`, rowsOf({ tables: 3, rows: 20 })])),
  ],
])("round trips for %s", async (what, workbook) => {
  await excel.open(workbook(), { webLimits: true });
  await shows(/tables\)/);
  await excel.idle();
  await excel.resetStats();
  await pane.button("Check again").click();
  await excel.idle(1000);
  const { roundTrips, largestResponse } = await excel.stats();
  print({
    what: `Checking ${what}`,
    result: `${roundTrips} round trips, the largest ${megabytes(largestResponse)}`,
    target: "4, 4 MB",
    isMet: roundTrips <= 4 && largestResponse < 4e6,
  });
});

it("a million cells", async () => {
  await excel.load({ Input: rowsOf(MILLION) }, { webLimits: true });
  await blocking("Checking a million cells", () => excel.openPane().then(() => shows(/No problems in 100 tables/)));

  const { total, totalInCode, cells, first } = await medianEdit("C50000", 9);
  print({
    what: "One cell edited in a million",
    result: `${cells} read again, ${ms(total)} of our own time (${ms(totalInCode)} without collection); the first took ${ms(first)}`,
    target: "16 ms",
    isMet: total <= 16,
  });

  await pane.problem("C50000").click();
  await blocking("A fix in a million cells", () => pane.press("Mark as missing", 120_000));
  await pane.tab("Tables");
  await pane.button("Prettify").click();
  await blocking("Prettify of a million cells", () => pane.press("Prettify", 120_000));
  await pane.tab("Files");
  await pane.button("Export tables").click();
  await blocking("Exporting a million cells as CSV", () => pane.press("Download", 120_000));
  await pane.choose("Format", "Excel workbook");
  await blocking("Exporting them as xlsx", () => pane.press("Download", 120_000));
  await pane.choose("Format", "JSON");
  await blocking("Exporting them as JSON", () => pane.press("Download", 120_000));
  await pane.choose("Format", "gotables text");
  await blocking("Exporting them as gotables text", () => pane.press("Download", 120_000));
});

it("a long column", async () => {
  await excel.open(
    {
      Input: [
        ["**t"],
        ["all"],
        ["z"],
        ["mm"],
        ...Array.from({ length: 100_000 }, (_, row) => [(row * 7919) % 100_000]),
      ],
    },
    { webLimits: true },
  );
  await pane.action("A5", "Convert units");
  await pane.button("m").click();
  await blocking("Converting 100,000 rows", () => pane.press("Convert", 120_000));
  await blocking("Undoing that", () => pane.press(/^Undo/, 120_000));
  await pane.action("A5", "Sort");
  await blocking("Sorting 100,000 rows", () => pane.press("Sort", 240_000));
});

it("previews", async () => {
  await excel.open({ Input: rowsOf({ tables: 1, rows: 100_000 }) }, { webLimits: true });
  await shows(/No problems/);
  await blocking("Previewing a split of 100,000 rows", () =>
    pane.action("A5", "Split into child tables").then(() => shows(/100,000 rows in all/)),
  );
  await blocking("Suggesting rules for them", () => pane.action("A5", "Suggest rules").then(() => shows(/of its own/)));
});

it("an ordinary workbook", async () => {
  const isMarker = ([first]: unknown[]) => /^(?:\*\*|all$|text$)/.test(String(first));
  await excel.load({ Input: rowsOf(MILLION).filter((cells) => !isMarker(cells)) }, { webLimits: true });
  await blocking("Finding the tables in a million ordinary cells", () =>
    excel.openPane().then(() => shows(/Found 100 tables/)),
  );
  await blocking("Reviewing them", () =>
    pane
      .button("Make them StarTables…")
      .click()
      .then(() => shows(/100 of 100 tables ticked/)),
  );
});

it.each([10, 100])("an import of %i tables", async (tables) => {
  await excel.open({ Input: [] }, { webLimits: true });
  await pane.tab("Files");
  await blocking(`Importing ${(tables * 10_000).toLocaleString("en")} cells`, async () => {
    await excel.pane
      .getByLabel("Files to import")
      .setInputFiles({ name: "in.csv", mimeType: "text/csv", buffer: Buffer.from(inputCsv({ tables, rows: 1000 })) });
    await shows(/0 tables/);
    await pane.press("Import", 400_000);
  });
});

it.each(["xlsx", "json"] as const)("a file of %s to import", async (format) => {
  const { sheets } = await readSheets(Buffer.from(inputCsv(MILLION)), "in.csv");
  const buffer = Buffer.from((await writeSheets(sheets, format)).data as Uint8Array);
  await excel.open({ Input: [] }, { webLimits: true });
  await pane.tab("Files");
  await blocking(`Reading a million cells of ${format} to import`, async () => {
    await excel.pane
      .getByLabel("Files to import")
      .setInputFiles({ name: `in.${format}`, mimeType: "text/plain", buffer });
    await shows(/100 tables/);
  });
});

// Last, as the host keeps much garbage, whose collection would slow all that follows.
it("a calculation", async () => {
  const sheets = Object.entries(calculationSheets(CALCULATION)).map(
    ([name, rows]) =>
      [name, rows.map((row) => row.map((cell) => (typeof cell === "object" ? cell.formula : cell)))] as const,
  );
  await excel.load(sheets, { webLimits: true });
  // Before 1.11 Excel does not say which cells it calculated.
  for (const apiVersion of ["1.15", "1.9"]) {
    await excel.configure({ apiVersion });
    await blocking(`Checking a calculation at ExcelApi ${apiVersion}`, () =>
      excel.openPane().then(() => shows(/No problems in 6 tables/)),
    );
    // The host takes most of a minute to calculate after each edit.
    const { total, totalInCode, cells, first } = await medianEdit("D2500", 3);
    await excel.type("D2500", 70);
    print({
      what: "  one input edited, the median of three",
      result: `${cells} cells read again, ${ms(total)} of our own time (${ms(totalInCode)} without collection); the first took ${ms(first)}`,
      target: "under 20,000, 50 ms",
      isMet: cells < 20_000 && total <= 50,
    });
  }
});
