import { expect, test } from "vitest";
import { contents, faults, load } from "./documents.js";
import { relationships, zip } from "./workbook-fixture.js";

const run = (text, properties = "") => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const cell = (text) =>
  text.startsWith("<w:tc>") ? text : `<w:tc><w:p>${text.startsWith("<") ? text : run(text)}</w:p></w:tc>`;
const row = (...cells) => `<w:tr>${cells.map(cell).join("")}</w:tr>`;
const table = (...rows) => `<w:tbl>${rows.join("")}</w:tbl>`;
const block = (...rows) => table(row("**t"), row("all"), row("s", "z"), row("text", "m"), ...rows);
const docx = (body) =>
  zip({
    "_rels/.rels": relationships(["officeDocument", "word/document.xml"]),
    "word/document.xml": `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`,
  });
const read = async (body) => (await load({ unnamed: docx(body) })).sheets;

test("table blocks are read with trimmed cells, and other tables and text are skipped", async () => {
  const sheets = await read(
    `<w:p>${run("**no")}</w:p>${table(row("Revision", "A"))}${block(row(run(" P") + run("1 "), "2,5"))}`,
  );
  expect(contents(sheets)).toMatchObject([
    {
      name: "t",
      columns: [
        ["s", "text", "P1"],
        ["z", "m", 2.5],
      ],
    },
  ]);
});

test("tracked changes are read as accepted", async () => {
  const deletedRow = row("gone", "1").replace("<w:tr>", "<w:tr><w:trPr><w:del/></w:trPr>");
  const edited = `<w:del><w:r><w:delText>1</w:delText></w:r></w:del><w:moveFrom>${run("3")}</w:moveFrom><w:ins>${run("2")}</w:ins>`;
  expect(contents(await read(block(deletedRow, row("a", edited))))[0].columns[1]).toEqual(["z", "m", 2]);
});

test("a raised digit and a merged cell do not pass for other values", async () => {
  const merged = `<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr><w:p>${run("b")}</w:p></w:tc>`;
  const raised = run("10") + run("3", '<w:vertAlign w:val="superscript"/>');
  expect(faults(await read(block(row("a", raised), row(merged, "7"))))).toEqual([
    "B5 not-a-number",
    "B6 empty-cell",
    "C6 value-past-last-column",
  ]);
});

test("a block inside a layout table is found", async () => {
  expect(contents(await read(table(row(`<w:tc>${block(row("a", "1"))}</w:tc>`))))).toHaveLength(1);
});

test.each([
  [docx("").slice(0, 60), /damaged/],
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1), /97-2003/],
  ["text", /not a Word document/],
])("an unreadable document %# names the cause", async (bytes, cause) => {
  expect((await load({ "in.docx": bytes })).failures).toEqual([expect.stringMatching(cause)]);
});
