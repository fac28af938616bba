import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { addressOf, positionOfKey } from "../../src/core/model/address.js";
import { FileError } from "../../src/core/model/errors.js";
import { formulaCopier } from "../../src/core/syntax/references.js";
import { gridsOf, relationships, sheetData, workbook, workbookParts, zip } from "./workbook-fixture.js";

const read = (bytes: Uint8Array) => gridsOf(bytes);
const sheet = (data: string, more = {}) => read(workbook({ sheets: { S: data }, ...more }))[0]!;
const row = (cells: string, more = {}) => sheet(`<row r="1">${cells}</row>`, more).rows[0];
const simple = () => workbookParts({ sheets: { S: sheetData(["a", 1234]) } });
const date = (serial: number, value: string | null) => ({ kind: "date", serial, value });

describe("sheets", () => {
  test("come in the workbook's order, with their names and file", () => {
    expect(read(workbook({ sheets: { "Soil &amp; rock": sheetData([1]), Empty: "" } }))).toMatchObject([
      { name: "Soil & rock", file: "in.xlsx", typed: true, rows: [[1]] },
      { name: "Empty", rows: [] },
    ]);
  });

  test("keep only the cells that hold something, however far away", () => {
    const { rows } = sheet(
      '<row r="2"><c r="B2"><v>1</v></c><c><v>2</v></c></row><row r="9"><c r="A9" s="1"/></row>' +
        '<row r="1048576"><c r="XFD1048576"><v>3</v></c></row>',
    );
    expect(Object.entries(rows).map(([index, cells]) => [index, { ...cells }])).toEqual([
      ["1", { 1: 1, 2: 2 }],
      ["1048575", { 16383: 3 }],
    ]);
  });

  test("are read in strict OOXML, with prefixes, odd paths and a chart sheet", () => {
    const strict = (xml: string) =>
      xml.replaceAll("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument");
    const bytes = zip({
      "_rels/.rels": strict(relationships(["officeDocument", "/book/main.xml"])),
      "book/main.xml": `<x:workbook><x:sheets><x:sheet name="Plot" q:id="r0"/><x:sheet name='S' state="hidden" q:id="r1"/></x:sheets></x:workbook>`,
      "book/_rels/main.xml.rels": strict(relationships(["chartsheet", "plot.xml"], ["worksheet", "../Data/One.xml"])),
      "data\\one.xml":
        "\ufeff<x:worksheet><x:sheetData><x:row>\n <x:c>\n <x:v>7</x:v>\n </x:c></x:row></x:sheetData></x:worksheet>",
    });
    expect(read(bytes).map(({ name, rows }) => [name, rows])).toEqual([["S", [[7]]]]);
  });

  test.each([0, 6] as const)("survive being unpacked in pieces (level %i)", (level) => {
    const texts = Array.from({ length: 9000 }, (_, i) => `风😀${Math.sin(i)}`);
    const data = texts.map((text) => `<row note="${">".repeat(40)}"><c t="str"><v>${text}</v></c></row>`).join("");
    expect(read(zip(workbookParts({ sheets: { S: data } }), level))[0]!.rows.flat()).toEqual(texts);
  });
});

describe("cells", () => {
  test.each([
    ["plain", "<t> a </t>", " a "],
    ["rich", "<r><rPr><b/></rPr><t>M</t></r>\n<r><t>max</t></r>", "Mmax"],
    ["phonetic", '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>', "東京"],
    ["entities", "<t>&lt;&amp;lt;&#128512;&#xE6;<![CDATA[&amp;]]></t>", "<&lt;😀æ&amp;"],
    ["escapes", "<t>a_x000D_\r\nb _x005F_x000D_ _xD83D__xDE00_</t>", "a\r\nb _x000D_ 😀"],
  ])("%s text, shared and inline", (_, xml, text) => {
    const cells = `<c t="s"><v>1</v></c><c t="inlineStr"><is>${xml}</is></c>`;
    expect(row(cells, { strings: `<si><t/></si><si>${xml}</si>` })).toEqual([text, text]);
  });

  test("numbers, booleans, errors, and text where a number belongs", () => {
    expect(
      row('<c><v>-2.5E-3</v></c><c t="b"><v>1</v></c><c t="b"><v>0</v></c><c t="e"><v>#N/A</v></c><c><v>INF</v></c>'),
    ).toEqual([-0.0025, true, false, { kind: "error", code: "#N/A" }, "INF"]);
  });

  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm"/><numFmt numFmtId="165" formatCode="0 &quot;mm&quot;"/></numFmts>' +
    '<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
    `<cellXfs>${[0, 14, 164, 165, 10, 31].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs>` +
    '<dxfs><dxf><numFmt numFmtId="165" formatCode="0%"/></dxf></dxfs>';

  test("the number format tells dates and percentages", () => {
    const noon = date(36526.5, "2000-01-01 12:00:00");
    const cells = [0, 1, 2, 3, 4, 5].map((style) => `<c s="${style}"><v>36526.5</v></c>`).join("");
    expect(row(cells, { styles })).toEqual([36526.5, noon, noon, 36526.5, { kind: "percent", value: 36526.5 }, noon]);
  });

  test("the 1904 date system holds despite an extension's element of the same name", () => {
    const properties = '<workbookPr date1904="1"/><x15:workbookPr chartTrackingRefBase="1"/>';
    expect(row('<c s="1"><v>35064</v></c>', { styles, properties })).toEqual([date(35064, "2000-01-01 00:00:00")]);
  });

  test.each([
    ["2000-01-01", date(36526, "2000-01-01 00:00:00")],
    ["2000-01-01T11:59:59.99999979Z", date(36526.5, "2000-01-01 12:00:00")],
    ["2000-01-01T12:00:00+01:00", date(36526.5, "2000-01-01 12:00:00+01:00")],
    ["1899-12-29", date(-1, "1899-12-29 00:00:00")],
    ["06:00:00", { ...date(0.25, null), isTime: true }],
    ["2023-02-29", "2023-02-29"],
  ])("the ISO date cell %s", (text, cell) => {
    expect(row(`<c t="d"><v>${text}</v></c>`)).toEqual([cell]);
  });
});

describe("formulas", () => {
  test("one with no stored result differs from one that gives empty text", () => {
    const cells = '<c><f>1+1</f></c><c><f>1+1</f><v/></c><c t="str"><f>""</f><v></v></c><c><f>1+1</f><v>2</v></c>';
    expect(row(cells)).toEqual([{ kind: "uncalculated" }, { kind: "uncalculated" }, undefined, 2]);
  });

  test("are given as Excel shows them, for every cell of a filled range", () => {
    const { formulas } = sheet(
      '<row><c r="B1"><f t="shared" ref="B1:B2" si="0">A1&amp;$A$1</f><v>1</v></c></row>' +
        '<row><c r="B2"><f t="shared" si="0"/><v>1</v></c><c><f>_xlfn.CONCAT("_xlfn.")</f></c></row>',
    );
    expect([...formulas!].map(([key, formula]) => `${addressOf(positionOfKey(key))} ${formula}`)).toEqual([
      "B1 =A1&$A$1",
      "B2 =A2&$A$1",
      'C2 =CONCAT("_xlfn.")',
    ]);
  });

  test.each([
    ["=SUM(A1:$B2,C$3,Z:Z,4:$5)", "=SUM(B3:$B4,D$3,AA:AA,$5:6)"],
    ['=LOG10(A1)&"A1"&1E5', '=LOG10(B3)&"A1"&1E5'],
    ["='Q1 A1'!A1+LC1!A1+Loads[[#All],[F1]]+load_A1", "='Q1 A1'!B3+LC1!B3+Loads[[#All],[F1]]+load_A1"],
  ])("copying %s moves only its relative references", (formula, copied) => {
    expect(formulaCopier(formula, { row: 0, column: 0 })({ row: 2, column: 1 })).toBe(copied);
  });
});

describe("files that cannot be read", () => {
  function compoundFile(stream: string) {
    const bytes = Buffer.alloc(1024);
    bytes.write("d0cf11e0a1b11ae1", "hex");
    bytes.write(stream, 640, "utf16le");
    return bytes;
  }
  function patched(patch: (bytes: Buffer) => void) {
    const bytes = Buffer.from(zip(simple(), 0));
    patch(bytes);
    return bytes;
  }
  const claimHugeSize = (bytes: Buffer) => bytes.writeUInt32LE(3e9, bytes.lastIndexOf("PK\x01\x02") + 24);

  test.each([
    ["empty", new Uint8Array(), /is empty/],
    ["text", Buffer.from("**t;\nall"), /not an Excel workbook.*\.csv/],
    ["old", compoundFile("Workbook"), /97-2003.*save it as/],
    ["encrypted", compoundFile("EncryptedPackage"), /password/],
    ["cut short", zip(simple()).subarray(0, 300), /damaged: it is cut short/],
    ["one digit changed", patched((bytes) => bytes.write("9", bytes.indexOf("1234"))), /sheet1.xml is corrupt/],
    ["absurdly large", patched(claimHugeSize), /over 1 GB/],
    ["bad XML", workbook({ sheets: { S: "<row><c></row>" } }), /not well-formed/],
    ["lost text", workbook({ sheets: { S: '<row><c r="C4" t="s"><v>3</v></c></row>' } }), /text of C4/],
    ["outside the sheet", workbook({ sheets: { S: '<row><c r="XFE1"><v>3</v></c></row>' } }), /outside the sheet/],
    ["lost sheet", zip({ ...simple(), "xl/_rels/workbook.xml.rels": relationships() }), /sheet "S" is missing/],
    ["binary", zip({ "_rels/.rels": relationships(["officeDocument", "xl/workbook.bin"]) }), /\.xlsb/],
    ["OpenDocument", zip({ "content.xml": "<a/>" }), /OpenDocument/],
    [
      "Word",
      zip({ "_rels/.rels": relationships(["officeDocument", "d.xml"]), "d.xml": "<w:document/>" }),
      /not a workbook/,
    ],
    ["plain zip", zip({ "a.csv": "" }), /Unpack it/],
  ])("%s", (_, bytes, cause) => {
    expect(() => read(bytes)).toThrow(FileError);
    expect(() => read(bytes)).toThrow(new RegExp(`^in\\.xlsx .*${cause.source}`));
  });

  test("any changed byte gives the same cells or a FileError", () => {
    const original = zip(simple());
    const property = fc.property(fc.nat(original.length - 1), fc.nat(255), (at, byte) => {
      const bytes = original.slice();
      bytes[at] = byte;
      let outcome;
      try {
        outcome = read(bytes).map(({ rows }) => rows);
      } catch (error) {
        outcome = error;
      }
      if (!(outcome instanceof FileError)) expect(outcome).toEqual([[["a", 1234]]]);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
