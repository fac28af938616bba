import fc from "fast-check";
import { expect, test } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { readCsv } from "../../src/files/csv/read.js";
import { documentRows } from "./document-rows.js";

const gridOf = (text: string) => readCsv(Buffer.from(text), "in.csv", { separator: ";" }).grid;

test("cells that stay in the text read the same as rows of strings", () => {
  const cell = fc.constantFrom(
    ...["", " ", "1", "-2.50", "1e3", "1,5", "1.250", "1.250.000", "-", "x", "a:", "**u", "'-5", "2031-03-05"],
    ...['"7.5"', '"1,5"', '""', '"a""b"', '"a;\nb"', '"open'],
  );
  const line = fc.oneof(
    { weight: 6, arbitrary: fc.array(cell, { maxLength: 5 }).map((cells) => cells.join(";")) },
    fc.constantFrom("**t\nall\na;b;c\nm;text;kN", "**p*\nall\na;m;1;2,5\nb;-;3;4", "***d", ":a;note", "key:;value"),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 40, size: "max" }), fc.constantFrom("\n", "\r\n", "\r"), (lines, end) => {
      const grid = gridOf(lines.join(end));
      const [inText] = checkSheets([grid]);
      const [inRows] = checkSheets([{ ...grid }]);
      expect([Boolean(inText.grid.fields), Boolean(inRows.grid.fields)]).toEqual([true, false]);
      expect([inText.blocks, inText.problems, inText.decimal]).toEqual([
        inRows.blocks,
        inRows.problems,
        inRows.decimal,
      ]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a file is checked and laid out without making its rows", () => {
  const { fields } = gridOf("by:;me\n\n**t\nall\na;b\nm;text\n1;x;note\n\n2;y\n\n***d\nline");
  const [sheet] = checkSheets([{ name: "", typed: false, rows: [], fields }]);
  expect(sheet.problems.map(({ rule }) => rule)).toEqual(["cut-off-rows"]);
  expect(documentRows(sheet, 1900).slice(6)).toEqual([[1, "x", "note"], [], ["2", "y"], [], ["***d"], ["line"]]);
});
