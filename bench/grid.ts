import { checkSheets } from "../src/core/document/check.js";
import { tableBlocks } from "../src/core/model/blocks.js";
import type { Row } from "../src/core/model/grid.js";
import { inputRows, MILLION, type Shape } from "./input.js";
import { bestTime, ms, print, times } from "./measure.js";

const CASES: { what: string; shape: Shape; typed: boolean }[] = [
  { what: "as Excel gives them", shape: MILLION, typed: true },
  { what: "all text, as from CSV", shape: MILLION, typed: false },
  { what: "all text, with a date column", shape: { ...MILLION, kind: "dates" }, typed: false },
];

export async function benchGrid(): Promise<void> {
  for (const { what, shape, typed } of CASES) {
    const json = JSON.stringify(inputRows(shape, { typed }));
    const grid = { name: "Loads", typed, rows: JSON.parse(json) as Row[] };
    const [sheet] = checkSheets([grid]);
    if (sheet?.problems.length !== 0 || tableBlocks(sheet).length !== shape.tables)
      throw new Error("The grid was not read as written.");

    const [parsing, checking] = [
      await bestTime(() => JSON.parse(json), 7),
      await bestTime(() => checkSheets([grid]), 7),
    ];
    print({
      what: `Parse and validate a million cells, ${what}`,
      result: `${ms(checking)} against ${ms(parsing)} for JSON.parse, ${times(checking / parsing)} its time`,
      target: "at most 1×",
      isMet: checking <= parsing,
    });
  }
}
