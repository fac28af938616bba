import { writeFileSync } from "node:fs";
import { inputRows, MILLION, type Shape } from "./input.js";
import { megabytes, ms, print, times } from "./measure.js";
import { bestTimes, checkCost, runProcess, runStartable, withInputFile } from "./processes.js";

const PYTHON = process.env.STARTABLE_PYTHON;
const NO_PROBLEMS = /^No problems in 100 tables\.$/;

const PDTABLE_READS = `
import sys, pdtable
read = pdtable.read_excel if sys.argv[1].endswith(".xlsx") else pdtable.read_csv
print(sum(block.df.size for kind, block in read(sys.argv[1]) if kind == pdtable.BlockType.TABLE))`;
const NODE_PARSES = `console.log(JSON.parse(fs.readFileSync(process.argv[1], "utf8")).length)`;

const CASES: { what: string; shape: Shape; isWorkbook?: boolean; target: number }[] = [
  { what: "CSV", shape: MILLION, target: 3.5 },
  { what: "CSV with a date column", shape: { ...MILLION, kind: "dates" }, target: 9 },
  { what: "xlsx", shape: MILLION, isWorkbook: true, target: 9 },
];

function bestProcessTime(runs: number, ...run: Parameters<typeof runProcess>): number {
  return Math.min(...Array.from({ length: runs }, () => runProcess(...run).time));
}

export function benchStart(): void {
  withInputFile({ tables: 1, rows: 4 }, (file) => {
    const [bare = NaN, time = NaN] = bestTimes(40, [
      () => runProcess(process.execPath, ["-e", "0"], /^$/),
      () => runStartable(["check", file], /^No problems in 1 table\.$/),
    ]);
    print({
      what: "Eight lines",
      result: `${ms(time)}, ${times(time / bare)} the ${ms(bare)} of node -e 0`,
      target: "at most 1.5×",
      isMet: time / bare <= 1.5,
    });
  });
}

/** Whole process against whole process: each side's time includes its start and its imports. */
export function benchCheck(): void {
  if (PYTHON) {
    const start = bestProcessTime(2, PYTHON, ["-c", "import pdtable"], /^$/);
    print({ what: "Python's start and import of pdtable, included below", result: ms(start) });
  } else {
    print({ what: "pdtable", result: "not compared. Set STARTABLE_PYTHON to a Python that can import it." });
  }
  for (const { what, shape, isWorkbook, target } of CASES)
    withInputFile(shape, (csv) => {
      const [file, json] = [isWorkbook ? `${csv}.xlsx` : csv, `${csv}.json`];
      if (isWorkbook) runStartable(["convert", csv, "-o", file], /^$/);
      writeFileSync(json, JSON.stringify(inputRows(shape, { typed: Boolean(isWorkbook) })));

      const { time, memory } = checkCost(file, NO_PROBLEMS, 5);
      const baseline = bestProcessTime(3, process.execPath, ["-e", NODE_PARSES, json], /^\d+$/);
      print({
        what: `A million cells as ${what}`,
        result: `${ms(time)}, ${times(time / baseline)} the ${ms(baseline)} of a Node that only parses them as JSON`,
      });
      print({ what: "  its memory", result: megabytes(memory), target: "under 300 MB", isMet: memory < 300e6 });
      if (!PYTHON) return;
      const [ours = NaN, peer = NaN] = bestTimes(4, [
        () => runStartable(["check", file], NO_PROBLEMS),
        () => runProcess(PYTHON, ["-c", PDTABLE_READS, file], /^1000000$/),
      ]);
      print({
        what: "  against pdtable reading it",
        result: `${ms(ours)} and ${ms(peer)}, so ${times(peer / ours)} faster`,
        target: `${target}×`,
        isMet: peer / ours >= target,
      });
    });
}
