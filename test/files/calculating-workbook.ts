import { sheetData, workbook } from "./workbook-fixture.js";

const number = (value: number) => `<c><v>${value}</v></c>`;
const formula = (text: string, result: number, style = 0) => `<c s="${style}"><f>${text}</f><v>${result}</v></c>`;
const HEAD = [["**loads"], ["all"], ["F", "arm", "moment", "total", "reach"], ["kN", "mm", "kNm", "kNm", "m"]];

const values = (force: number, arm: number) =>
  `<row>${[
    number(force),
    number(arm),
    formula("Loads[[#This Row],[F]]*Loads[[#This Row],[arm]]", force * arm, 1),
    formula("SUM(Loads[F])", 30),
    formula("longest", 500),
  ].join("")}</row>`;

/**
 * An Excel table without a header row over a table's values, and a name that the sheet defines otherwise than the workbook.
 * Each of the three calculated columns has the wrong unit, which shows only through these.
 */
export const CALCULATING_WORKBOOK = workbook({
  sheets: {
    Calc: sheetData(...HEAD) + values(10, 200) + values(20, 500),
    Arrays: `<row><c><f t="array" ref="A1:A2">Calc!A5:A6*2</f><v>20</v></c></row><row>${number(40)}</row>`,
  },
  names:
    '<definedName name="longest">Calc!$A$5</definedName><definedName name="longest" localSheetId="0">Calc!$B$6</definedName>',
  tables: [
    `<table displayName="Loads" ref="A5:E6" headerRowCount="0"><tableColumns>${HEAD[2].map((name) => `<tableColumn name="${name}"/>`).join("")}</tableColumns></table>`,
  ],
  columns: '<col min="2" max="3" width="20"/>',
  styles: `<fonts><font/><font><b/><i val="0"/><sz val="14"/><color indexed="12"/></font></fonts>
    <fills><fill/><fill><patternFill patternType="solid"><fgColor rgb="FFFFFFFF" tint="-0.2"/></patternFill></fill></fills>
    <borders><border/><border><bottom style="medium"><color rgb="FFFF0000"/></bottom></border></borders>
    <cellXfs><xf/><xf numFmtId="2" fontId="1" fillId="1" borderId="1"><alignment horizontal="center"/></xf></cellXfs>`,
});
