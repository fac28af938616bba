import { MILLION, type Shape } from "./input.js";
import { megabytes, ms, print, printGrowth, type Cost } from "./measure.js";
import { checkCost, withInputFile } from "./processes.js";

/** Each is a million cells. */
const CASES: Record<string, Shape> = {
  "100 tables": MILLION,
  "1,000 small tables": { tables: 1000, rows: 100 },
  "10,000 small tables": { tables: 10_000, rows: 10 },
  "every cell wrong, each column in one way": { ...MILLION, kind: "wrong" },
  "every cell wrong, as 800,000 separate problems": { ...MILLION, kind: "scattered" },
};

function costOf(shape: Shape, runs: number): Cost {
  // Among thousands of short random columns, a few have a suspicious value.
  const verdict = shape.kind ? "errors.*" : "(?:^No problems|\\n\\d+ warnings?)";
  const ending = new RegExp(`${verdict} in ${shape.tables.toLocaleString("en")} tables\\.$`);
  return withInputFile(shape, (file) => checkCost(file, ending, runs));
}

export function benchScaling(): void {
  for (const [what, shape] of Object.entries(CASES)) {
    const small = costOf(shape, 3);
    print({
      what: `A million cells, ${what}`,
      result: `${ms(small.time)}, ${megabytes(small.memory)}`,
      target: "under 300 MB",
      isMet: small.memory < 300e6,
    });
    // The headers of 100,000 tables would take the file past the most cells that one may have.
    if (shape.tables > 1000) continue;
    printGrowth("  ten times as many tables", small, costOf({ ...shape, tables: shape.tables * 10 }, 2));
  }
}
