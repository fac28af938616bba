import { describe, expect, it } from "vitest";
import { checkSheets } from "../../src/core/document/check.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { check, contentsOf, date, faults, table, tableIn, text, typed } from "./sheets.js";

const body = ["all", "pile;length", "text;m", "P1;31", "P2;28.5"];
const piles = { pile: ["text", "P1", "P2"], length: ["m", 31, 28.5] };
const outline = (grid) => check(grid).blocks.map(({ kind, row, rows }) => `${kind} ${row + 1}+${rows}`);

describe("blocks", () => {
  it("splits a sheet by column A alone", () => {
    const grid = text(
      "Title",
      "Author:;KL",
      "",
      "Later:;a comment",
      "***history",
      "A;first",
      "**piles",
      ...body,
      ":length;Toe to top",
      "****",
      ";;aside",
    );
    expect(outline(grid)).toEqual([
      "comment 1+1",
      "metadata 2+1",
      "comment 4+1",
      "directive 5+2",
      "table 7+6",
      "template 13+1",
      "comment 14+2",
    ]);
    expect(faults(grid)).toEqual([]);
  });

  it("ends metadata at the first other block", () => {
    expect(outline(text("Author:;KL", "::t;About", "Checked:;MN"))).toEqual([
      "metadata 1+1",
      "template 2+1",
      "comment 3+1",
    ]);
  });

  it("reads both orientations to the same table, without the comments beside", () => {
    expect(contentsOf(tableIn(table("pile; length ;;a remark", "text;m", "P1;31;;see log", "P2;28.5")))).toEqual(piles);
    expect(contentsOf(tableIn(text("**t*", "all", "pile;text;P1;P2;;a remark", "length;m;31;28.5")))).toEqual(piles);
  });

  it("reads numbers and dates in a header as text", () => {
    const read = tableIn(typed([["**t"], [407], [2030, date("2031-03-05 00:00:00")], ["kg", "kg"]]));
    expect([read.destinations, read.columns.map(({ name }) => name)]).toEqual([["407"], ["2030", "2031-03-05"]]);
  });

  it("leaves tables with a broken header out of exports", () => {
    const sheets = checkSheets([text("**a", "all", "x;x", "m;m", "", "**b", ...body)]);
    expect(dataTables(sheets).map(({ name }) => name)).toEqual(["b"]);
  });

  it("is not slowed or misled by a stray cell in the sheet's last corner", () => {
    const rows = [...table("a", "m", "1").rows];
    (rows[1_048_575] = [])[16_383] = "stray";
    expect(outline({ name: "", typed: false, rows })).toEqual(["table 1+5", "comment 1048576+1"]);
  });
});

describe("one cause gives one problem", () => {
  it.each([
    ["no name", text("**", ...body), "A1 missing-table-name"],
    ["no destinations", text("**t", "", ...body.slice(1)), "A2 missing-destinations"],
    ["the destinations row left out", text("**t", ...body.slice(1)), "A2 missing-destinations"],
    ["that row left out, over words", text("**t", "a;b", "m;text", "1;x", "2;y"), "A2 missing-destinations"],
    ["no unit row", text("**t", "all", "a;b"), "A4 missing-unit"],
    ["a blank first unit", table("a;b", ";m", "x;1", "y;2"), "A4 missing-unit"],
    ["a blank unit above bad values", table("a;b", "text;", "x;oops", "y;"), "B4 missing-unit"],
    ["a blank unit in a transposed table", text("**t*", "all", "a;;oops"), "B3 missing-unit"],
    ["a repeated column", table("a;a ", "m;m", "1;2"), "B3 repeated-column"],
    ["a repeated destination", text("**t", "a b a", ...body.slice(1)), "A2 repeated-destination"],
    ["two header rows forgotten", text("**t", "z;q", "1;10", "2;20", "3;30"), "A3 forgotten-header"],
    ["the unit row forgotten", table("z;q", "2.5;10", "3;20"), "A4 forgotten-header"],
    ["a blank first cell", table("a;b", "text;m", "x;1", ";2", "z;3"), "A6 cut-off-rows"],
    ["two blank rows", table("a;b", "text;m", "x;1", "", "", "z;3"), "A6 cut-off-rows"],
    ["a blank first name", text("**t", "all", ";b", "text;m", "x;1"), "A3 cut-off-rows"],
    ["a blank row in a transposed table", text("**t*", "all", "a;m;1", "", "b;kg;2"), "A4 cut-off-rows"],
    ["a blank column in a transposed table", text("**t*", "all", "a;m;1;;3", "b;kg;2;;4"), "D3 cut-off-rows"],
    ["columns beyond a gap", table("a;;c", "m;;kg", "1;;2"), "B3 ignored-columns"],
    ["a last column without a name", table("a;", "m;kg", "1;2"), "B3 ignored-columns"],
    ["a table in column C", text(...["**t", ...body].map((line) => `;;${line}`)), "C1 misplaced-table"],
    ["a table beside another", text("**t;;**u", "all;;all", "a;;b c d e", "m;;m", "1;;2"), "C1 misplaced-table"],
    ["a space before the marker", text(" **t", ...body), "A1 misplaced-table"],
    ["colons", table("a;b", "text;m", "x:;1", "y:;2"), "A5:A6 colon-ends-table"],
    ["a type word in capitals", table("a", "ONOFF", "1"), "A4 type-word-case"],
    ["names that are no symbols", table("2nd;a b;ø_1", "m;m;m"), "A3:B3 unusual-name"],
    ["a withdrawn line", text(":::;About the file"), "A1 withdrawn-template-line"],
    ["a table twice", text("**t", ...body, "", "**t", ...body), "A8 repeated-table"],
  ])("%s", (_, grid, fault) => expect(faults(grid)).toEqual([fault]));

  it("says an unusual destination once a sheet", () => {
    expect(faults(text("**a", "loads.C01", "", "**b", "loads.C01"))).toEqual(["A2 unusual-name"]);
  });
});

describe("a valid sheet gets no warning", () => {
  it.each([
    ["a remark below", text("**t", ...body, "", "From the spring survey")],
    ["a remark below a single text column", table("name", "text", "x", "", "Checked")],
    ["a remark with a number under a number column", table("z;q", "m;kN", "1;2", "", "Safety factor;1.35")],
    ["a total with its label", text("**t", ...body, "", "Total:;59.5")],
    ["a remark on two lines beside the header", table("a;;measured twice", "m;;in May", "1")],
    ["remarks beside each parameter", text("**t*", "all", "a;m;1;;from survey", "b;kg;2;;estimate")],
    ["bold text in a comment", text(";**Note**", ";one", ";two", ";three")],
    ["one name for other destinations", text("**t", "north", "", "**t", "south")],
  ])("%s", (_, grid) => expect(faults(grid)).toEqual([]));
});
