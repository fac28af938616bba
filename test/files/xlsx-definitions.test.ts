import { expect, test } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { addressOf, area, positionOfKey } from "../../src/core/model/address.js";
import { SPILLED } from "../../src/core/model/grid.js";
import { readXlsx } from "../../src/files/xlsx/read.js";
import { CALCULATING_WORKBOOK } from "./calculating-workbook.js";
import { workbook } from "./workbook-fixture.js";

const read = async (fixture) => (await readXlsx(workbook({ sheets: { A: "", B: "" }, ...fixture }), "in.xlsx"))[0];
const formulasIn = ({ formulas }) =>
  Object.fromEntries([...formulas].map(([key, formula]) => [addressOf(positionOfKey(key)), formula]));

test("defined names come with their sheet and as Excel shows them, less Excel's own", async () => {
  const { definitions } = await read({
    names: `<definedName name="g">9.81</definedName>
      <definedName name="_xlnm.Print_Area" localSheetId="0">A!$A$1</definedName>
      <definedName name="top" localSheetId="1">_xlfn.MAXIFS(B!$A:$A,B!$A:$A,"&lt;5")</definedName>`,
  });
  expect(definitions.names).toEqual([
    { name: "g", formula: "=9.81" },
    { name: "top", formula: '=MAXIFS(B!$A:$A,B!$A:$A,"<5")', scope: "B" },
  ]);
});

test("an Excel table's body is without its header and totals, and a table with no range is left out", async () => {
  const columns = '<tableColumns><tableColumn name="F &amp; G"/><tableColumn name="a_x000a_b"/></tableColumns>';
  const { definitions } = await read({
    tables: [
      `<table name="Table1" displayName="Loads" ref="B2:C6" totalsRowCount="1">${columns}</table>`,
      `<table displayName="Lost" ref="#REF!">${columns}</table>`,
    ],
  });
  expect(definitions.excelTables).toEqual([
    { name: "Loads", sheet: "A", columns: ["F & G", "a\nb"], body: area(2, 1, 3, 2) },
  ]);
});

test("units are followed through Excel tables and a sheet's own names", async () => {
  const [{ problems }] = checkSheets(await readXlsx(CALCULATING_WORKBOOK, "in.xlsx"));
  expect(problems.map(({ area, rule }) => `${addressOf(area)} ${rule}`)).toEqual([
    "C5:C6 formula-scale",
    "D5:D6 formula-dimension",
    "E5:E6 formula-scale",
  ]);
});

test("an array formula stands in its first cell, and the others are marked as filled by it", async () => {
  const [, arrays] = await readXlsx(CALCULATING_WORKBOOK, "in.xlsx");
  expect(formulasIn(arrays)).toEqual({ A1: "=Calc!A5:A6*2", A2: SPILLED });
  expect(arrays.rows).toEqual([[20], [40]]);
});

test("newer functions lose their prefixes, also where filled down, and text keeps them", async () => {
  const stored = '_xlfn.LET(_xlpm.x,_xlfn._xlws.SORT(B1),_xlpm.x&amp;"_xlfn.")';
  const grid = await read({
    sheets: {
      A: `<row><c><f t="shared" si="0" ref="A1:A2">${stored}</f><v>1</v></c></row><row><c><f t="shared" si="0"/><v>1</v></c></row>`,
    },
  });
  expect(formulasIn(grid)).toEqual({ A1: '=LET(x,SORT(B1),x&"_xlfn.")', A2: '=LET(x,SORT(B2),x&"_xlfn.")' });
});
