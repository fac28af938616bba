import fc from "fast-check";
import { expect, test } from "vitest";
import { loadNativeZip } from "../../src/cli/native-zip.js";
import { readXlsx } from "../../src/files/xlsx/read.js";
import { check } from "../core/sheets.js";
import { gridsOf, workbook } from "./workbook-fixture.js";

const nativeZip = await loadNativeZip();

const strings = "<si><t>shared</t></si>";
const styles = '<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>';
const read = (data: string) => gridsOf(workbook({ sheets: { S: data }, strings, styles }))[0]!;

test("a plainly spelt cell reads the same as through the XML parser, wherever a chunk ends", () => {
  const text = fc.constantFrom(
    "",
    " ",
    "1.5",
    "-2.5E-3",
    "1e999",
    " 45000 ",
    "a>b",
    "a&amp;b",
    "a\r\nb",
    "_x000D_",
    "æ😀",
    "NaN",
  );
  const cell = fc.oneof(
    fc
      .tuple(fc.constantFrom("", ' s="1"', ' t="str"', ' t="b"', ' s="1" t="e"'), text)
      .map(([attributes, value]) => `${attributes}><v>${value}</v></c>`),
    text.map((value) => ` t="inlineStr"><is><t>${value}</t></is></c>`),
    fc.constantFrom(' t="s"><v>0</v></c>', "><f>1+1</f><v>2</v></c>", "><f>1+1</f></c>", "/>"),
    fc.constantFrom(
      ' t="str"><f aca="false">A1&amp;"&lt;"</f><v></v></c>',
      '><f t="shared" ref="A1:L500" si="3">B2</f><v>1</v></c>',
      ' s="1"><f t="shared" si="3"/><v>45000</v></c>',
      '><f t="shared" si="8"/><v></v></c>',
    ),
  );
  const rowAttributes = fc.constantFrom("", ' spans="1:9" x14ac:dyDescent="0.25"', " ht='9'");
  fc.assert(
    fc.property(fc.array(cell, { minLength: 1, maxLength: 12 }), rowAttributes, (cells, attributes) => {
      const rows = Array.from({ length: 500 }, (_, index) => {
        const addressed = cells.map((rest, column) => `<c r="${"ABCDEFGHIJKL"[column]}${index + 1}"${rest}`);
        const unaddressed = "<c><v>7</v></c>";
        const all = [[...addressed, unaddressed], addressed, [unaddressed]][index % 3];
        return `<row r="${index + 1}"${attributes}>${all.join("")}</row>`;
      }).join("");
      expect(read(rows)).toEqual(read(rows.replaceAll("<c r=", "<c  r=")));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ["whole", -1],
  ["with a cell typed over", 40],
])("a long filled column, %s, reads and checks as if each formula were spelt out", async (_, typedRow) => {
  const header = ["**t", "all", "a", "m"].map((text, row) => {
    const cells = row < 2 ? [text] : [text, row === 2 ? "b" : "mm"];
    return `<row>${cells.map((cell) => `<c t="str"><v>${cell}</v></c>`).join("")}</row>`;
  });
  const bytesWith = (formulaIn) => {
    const rows = Array.from({ length: 70 }, (_, index) => index + 5).map(
      (row) =>
        `<row r="${row}"><c r="A${row}"><v>1</v></c><c r="B${row}">${row === typedRow ? "" : formulaIn(row)}<v>2</v></c></row>`,
    );
    return workbook({ sheets: { S: [...header, ...rows].join("") } });
  };
  const shared = bytesWith((row) =>
    row === 5 ? '<f t="shared" ref="B5:B74" si="0">A5+$A$5</f>' : '<f t="shared" si="0"/>',
  );
  const spelt = bytesWith((row) => `<f>A${row}+$A$5</f>`);
  const [[lazy], [eager]] = [await readXlsx(shared, "a.xlsx"), await readXlsx(spelt, "a.xlsx")];
  expect(new Map(lazy.formulas)).toEqual(eager.formulas);
  expect(lazy.formulas.size).toBe(eager.formulas.size);
  const { problems } = check(lazy);
  expect(problems.map(({ rule }) => rule)).toContain("formula-scale");
  expect(problems).toEqual(check(eager).problems);
});

test("a cell inside a comment, an instruction or CDATA is no cell", () => {
  const decoy = '<c r="B1"><v>9</v></c>';
  const first = '<c r="A1"><v>1</v></c>';
  expect(read(`<row>${first}<!--${decoy}--></row>`).rows).toEqual([[1]]);
  expect(read(`<row>${first}<?note ${decoy}?></row>`).rows).toEqual([[1]]);
  expect(read(`<row><c r="A1" t="str"><v><![CDATA[${decoy}]]></v></c></row>`).rows).toEqual([[decoy]]);
});

test("Node's own inflating gives the same cells across chunks, and no more than the archive states", () => {
  const texts = Array.from({ length: 20_000 }, (_, row) => `\ufeffæ😀${row}€`);
  const rows = texts.map((text, row) => `<row><c r="A${row + 1}" t="str"><v>${text}</v></c></row>`).join("");
  const bytes = Buffer.from(workbook({ sheets: { S: rows } }));
  const readNatively = () => gridsOf(bytes, { nativeZip })[0]!.rows;
  expect(readNatively()).toEqual(texts.map((text) => [text]));
  expect(read(rows).rows).toEqual(readNatively());

  bytes.writeUInt32LE(1000, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
  expect(readNatively).toThrow(/sheet1.xml is corrupt/);
});
