import fc from "fast-check";
import { zipSync } from "fflate";
import { checkSheets, checkTogether } from "../../src/core/document/check.js";
import { readSheets } from "../../src/files/read.js";
import { FORMATS, writeSheets } from "../../src/files/write.js";
import { zip } from "../files/workbook-fixture.js";
import { gridsOf, sheets } from "./grids.js";
import { DOCX_PARTS, GOT_TYPES, sample, XLSX_PARTS } from "./samples.js";
import { target, unlessRefused } from "./target.js";
import { mutated, mutatedBytes, oneOf, reshaped, soup, words } from "./texts.js";

const bytesOf = (data) => (typeof data === "string" ? new TextEncoder().encode(data) : data);

export async function readAndCheck(name: string, data: string | Uint8Array) {
  const read = await unlessRefused(() => readSheets(bytesOf(data), name));
  if (read) checkTogether(read.sheets, {});
}

const file = (title: string, name: string, ...inputs: fc.Arbitrary<string | Uint8Array>[]) =>
  target(title, fc.oneof(...inputs), (data) => readAndCheck(name, data));

const XML = words(
  "<![CDATA[ ]]> <!-- --> <? ?> <!DOCTYPE &#x110000; &#0; &x; _xD800_ </ /> <a> XFD1048576 A0 ZZZZ1 ..",
);

/** One part is damaged, and the archive around it is sound. */
const insideArchive = (title: string, name: string, parts: Record<string, string>) =>
  target(
    title,
    fc.oneof(
      ...Object.entries(parts).map(([part, xml]) => ({
        weight: xml.length,
        arbitrary: fc.tuple(fc.constant(part), mutated(xml, XML)),
      })),
    ),
    ([part, xml]) => readAndCheck(name, zip({ ...parts, [part]: xml }, 0)),
  );

/** An archive holds the time of its making, which would make one seed give other inputs on each run. */
function archive(parts: Record<string, string>) {
  const files = Object.entries(parts).map(([name, xml]) => [name, bytesOf(xml)]);
  return mutatedBytes(zipSync(Object.fromEntries(files), { mtime: "2031-03-05T08:00" }));
}

const [csv, json, got, gotJson, flat] = await Promise.all(words("csv json got got-json flatbuffers").map(sample));
const CSV = [...words('; ; , | " " "" sep= **t all 1,5 \' ='), "\t", "\n", "\n", "\r\n", "\ufeff"];
const JSON_PIECES = words(String.raw`null true [] {} \u \ud800 "x": 1e999 -`);
const GOT = words(String.raw`[t] [[s]] = int string rune []byte *Table time.Time 0x 0b2 1_ \U00110000 \x \777 +Inf`);
const utf16 = new Uint8Array(Buffer.from(`\ufeff${csv}`, "utf16le"));

export const FILE_TARGETS = [
  file("csv", "in.csv", mutated(csv, CSV), soup(CSV, 40), mutatedBytes(bytesOf(csv)), mutatedBytes(utf16)),
  file("json", "in.json", mutated(json, JSON_PIECES), reshaped(json)),
  file("gotables text", "in.got", mutated(got, GOT), mutated(GOT_TYPES, GOT)),
  file("gotables json", "in.json", mutated(gotJson, JSON_PIECES), reshaped(gotJson)),
  file("flatbuffers", "in.stb", mutatedBytes(flat)),
  file("xlsx archive", "in.xlsx", archive(XLSX_PARTS)),
  insideArchive("xlsx parts", "in.xlsx", XLSX_PARTS),
  file("word archive", "in.docx", archive(DOCX_PARTS)),
  insideArchive("word parts", "in.docx", DOCX_PARTS),
  target("writers", fc.tuple(sheets, oneOf(Object.keys(FORMATS))), async ([book, format]) => {
    const written = await unlessRefused(() => writeSheets(checkSheets(gridsOf(book)), format));
    // What we wrote ourselves may not be refused.
    if (written) await readSheets(bytesOf(written.data), `out${FORMATS[format].ending}`);
  }),
];
