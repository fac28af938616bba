import { checkSheets } from "../../src/core/document/check.js";
import { writeSheets } from "../../src/files/write.js";
import { text } from "../core/sheets.js";
import { relationships, sheetData, workbookParts } from "../files/workbook-fixture.js";

const SHEETS = checkSheets([
  text(
    ...["author:;KL", "", "**piles", "all north", "id;z;on;at", "text;m;onoff;datetime"],
    ...["P1;1.5;1;2031-03-05 08:00:00.5+01:00", 'P"2;{{2*3}};0;-', "", ":id.choice;P1", ""],
    ...["**site*", "all", "depth;m;30", "child;text;piles", "", "***gotables", "version;1", "types;site;child *Table"],
  ),
]);

/** A small valid file, as we write it. */
export const sample = async (format) => (await writeSheets(SHEETS, format, { keys: ["id"] })).data;

export const GOT_TYPES = String.raw`[[Set]]
# A comment
[a]
i u b r s t c f
int8 uint64 []byte rune string time.Time *Table float32
-0x1F 18446744073709551615 [1 2] '\u00e9' "x\t\x41\101" 2031-03-05T08:00:00Z [b] 1e3

[b]
on bool = true
`;

export const XLSX_PARTS = workbookParts({
  properties: '<workbookPr date1904="1"/>',
  strings: "<si><t>all</t></si><si><r><t>a_x000D_&amp;</t></r><r><t>&#233;</t></r><rPh><t>x</t></rPh></si>",
  styles:
    '<numFmts><numFmt numFmtId="164" formatCode="[Red]yyyy\\-mm&quot;x&quot;"/></numFmts>' +
    '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="9"/></cellXfs>',
  sheets: {
    Piles:
      sheetData(["**t"], ["all"], ["a", "b", "c"], ["text", "datetime", "-"]) +
      '<row r="5"><c r="A5" t="s"><v>1</v></c><c r="B5" s="1"><v>47912.5</v></c>' +
      '<c r="C5" s="2"><f t="shared" si="0" ref="C5:C6">$A5+B$5</f><v>0.5</v></c></row>' +
      '<row r="6"><c r="A6" t="e"><v>#N/A</v></c><c r="B6" t="d"><v>2031-03-05T08:00:00</v></c>' +
      '<c r="C6"><f t="shared" si="0"/></c><c t="b"><f t="array" ref="D6:E7">_xlfn.X(1)</f><v>1</v></c></row>',
  },
});

export const wordCell = (content: string) => `<w:tc><w:p><w:r><w:t>${content}</w:t></w:r></w:p></w:tc>`;

/** A document whose table `t` ends in these rows. */
export const wordParts = (rows: string) => ({
  "_rels/.rels": relationships(["officeDocument", "word/document.xml"]),
  "word/document.xml": `<w:document xmlns:w="w"><w:body><w:tbl>${["**t", "all", "a", "m"]
    .map((content) => `<w:tr>${wordCell(content)}</w:tr>`)
    .join("")}${rows}</w:tbl></w:body></w:document>`,
});

export const DOCX_PARTS = wordParts(
  '<w:tr><w:trPr><w:gridBefore w:val="1"/></w:trPr><w:tc><w:tcPr><w:gridSpan w:val="2"/><w:vMerge/></w:tcPr><w:p>' +
    '<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>3</w:t><w:tab/><w:sym w:font="Symbol" w:char="F06D"/></w:r>' +
    `<w:del><w:r><w:delText>1</w:delText></w:r></w:del></w:p><w:tbl><w:tr>${wordCell("**u")}</w:tr></w:tbl></w:tc></w:tr>`,
);
