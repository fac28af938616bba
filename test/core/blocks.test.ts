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
