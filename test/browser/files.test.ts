import { buffer } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { readBundle } from "../../src/index.js";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const file = (name, lines, encoding: BufferEncoding = "utf8") => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(lines.replaceAll("|", "\r\n"), encoding),
});
const chosen = (label) => excel.pane.getByLabel(label).locator("option:checked").first().innerText();

async function pick(...files) {
  await pane.tab("Files");
  await excel.pane.getByLabel("Files to import").setInputFiles(files);
}

describe("import", () => {
  it("shows what it found, lets the user settle the rest, and keeps text as text", async () => {
    await excel.open({ Input: [] });
    await pick(
      file(
        "søren.csv",
        "Author:\tSøren||**t|all|id\tz\tat|text\tm\tdatetime|007\t2,5\t03/04/2031|1-2\toops\t-",
        "latin1",
      ),
    );
    await pane.expectText(/2 errors/);
    expect([await chosen("Encoding"), await chosen("Separator"), await chosen("Decimal mark")]).toEqual([
      "windows-1252 (found)",
      "tab (found)",
      "comma (found)",
    ]);
    await pane.choose("Date order", "day first");
    await pane.expectText(/007\s+2.5\s+2031-04-03/);
    await pane.expectUndoable(async () => {
      await pane.press("Import");
      const rows = trimmed(await excel.values("søren"));
      expect([rows[0], ...rows.slice(6)]).toEqual([
        ["Author:", "Søren"],
        ["007", 2.5, 47941],
        ["1-2", "oops", "-"],
      ]);
    });
  });

  it("resolves includes among the picked files, and names a file that is broken", async () => {
    await excel.open({ Input: [] });
    await pick(
      file("main.csv", "***include|parts/Input.csv"),
      file("Input.csv", "**t|all|z|m|1"),
      file("old.xlsx", "PK"),
    );
    await pane.expectText(/old.xlsx[^]*The first is t/);
    expect(await pane.press("Import")).toBe("Done: import 2 sheets.");
    expect([Object.keys((await excel.snapshot()).sheets), (await excel.values("main"))[0]]).toEqual([
      ["Input", "Input (2)", "main"],
      ["***included"],
    ]);
  });

  it("waits for a decision on a file with both decimal marks", async () => {
    await excel.open({ Input: [] });
    await pick(file("mixed.csv", "**t|all|z|m|2,5|3.5|1.250"));
    await pane.expectText(/written both ways/);
    expect(await pane.button("Import").getAttribute("aria-disabled")).toBe("true");
  });
});

describe("export", () => {
  const book = {
    Input: [["Author:", "KL"], [], ...piles(), [], ["**loads_a"], ["north"], ["F"], ["kN"], ["=2*3"]],
    More: [["**loads_b"], ["south"], ["F"], ["kN"], ["oops"]],
  };
  async function downloaded() {
    const [download] = await Promise.all([excel.page.waitForEvent("download"), pane.press("Download")]);
    return { name: download.suggestedFilename(), data: await buffer(await download.createReadStream()) };
  }
  async function openExport() {
    await excel.open(book);
    await pane.tab("Files");
    await pane.button("Export tables").click();
  }

  it.each([
    ["CSV", "Input.csv"],
    ["Excel workbook", "Input.xlsx"],
    ["JSON", "Input.json"],
  ])("downloads the sheet as %s", async (format, name) => {
    await openExport();
    await pane.choose("Format", format);
    const saved = await downloaded();
    const bundle = await readBundle(saved);
    expect([saved.name, bundle.get("piles").values("length"), bundle.get("loads_a").rows()]).toEqual([
      name,
      [31, 28.5, 30],
      [{ F: 6 }],
    ]);
  });

  it("downloads a FlatBuffer sorted by a key with its schema, and imports it again", async () => {
    await openExport();
    await pane.choose("Format", "FlatBuffers");
    await pane.choose("Sort by key", "length");
    const schema = excel.page.waitForEvent("download", (download) => download.suggestedFilename() === "Input.fbs");
    const saved = await downloaded();
    expect(String(await buffer(await (await schema).createReadStream()))).toContain(
      'length: [double] (unit: "m", sorted);',
    );
    await pane.button("Back").click();
    await pick({ name: saved.name, mimeType: "application/octet-stream", buffer: saved.data });
    await pane.expectText(/2 tables/);
    await pane.press("Import");
    expect(trimmed(await excel.values("Input (2)")).slice(0, 7)).toEqual(
      piles(["P2", 28.5, 0], ["P3", 30, 1], ["P1", 31, 1]),
    );
  });

  it("takes a header text, a separator and number formats", async () => {
    await openExport();
    await pane.fill("Header text", "For review");
    await pane.choose("Separator", "comma");
    await pane.fill("Number formats", "length=0.00");
    expect(String((await downloaded()).data)).toMatch(/^For review[^]*P1,31.00,1/);
  });

  it("warns of a table that would be left out, although its rule is switched off", async () => {
    await excel.open({ Input: [...piles(), [], ["**t"], ["all"], ["z", "z"], ["m", "m"]] });
    await pane.fix("B11", "Switch this rule off");
    await pane.tab("Files");
    await pane.button("Export tables").click();
    await pane.expectText(/1 error[^]*Input!B11[^]*Export anyway/);
  });

  it("warns first about errors in the matching tables, and gives text to copy", async () => {
    await openExport();
    await pane.choose("What", "Tables by name or destination");
    await pane.fill("Name", "LOADS*");
    await pane.expectText(/2 tables: loads_a and loads_b[^]*More!A5: "oops"/);
    expect(await pane.button("Download").getAttribute("aria-disabled")).toBe("true");
    await pane.fill("Destination", "south");
    await excel.pane.getByLabel("Export anyway").check();
    await excel.frame.evaluate(
      () => void (navigator.clipboard.writeText = async (text) => void (document.title = text)),
    );
    expect(await pane.press("Copy as text")).toBe("Copied.");
    expect((await excel.frame.title()).replaceAll(";", "")).toBe("**loads_b south F kN -");
  });
});
