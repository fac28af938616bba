import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { csvLine, inputLines, type Shape } from "./input.js";
import type { Cost } from "./measure.js";

interface Run {
  readonly time: number;
  readonly probe: string;
}

/** On Linux `maxRSS` starts at the size of the parent process, so the kernel's other count is asked first. */
const MEMORY_PROBE = `
  import fs from "node:fs";
  process.on("exit", () => {
    const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
    fs.writeSync(3, /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
  });`;

/** Runs a program to its end. A run that ends otherwise than expected has measured nothing, so that throws. */
export function runProcess(program: string, args: readonly string[], ending: RegExp): Run {
  const start = performance.now();
  const { error, stdout, stderr, output } = spawnSync(program, args, {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
    // Reading those certificates would add 0.1 s to every start of Node, and flatter each ratio.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  const time = performance.now() - start;
  if (error) throw new Error(`${program} did not start: ${error.message}`);
  if (!ending.test(stdout.slice(-200).trim()))
    throw new Error(`${program} ${args.at(-1)} did not end with ${ending}.\n${stdout.slice(-200)}${stderr}`);
  return { time, probe: output[3] ?? "" };
}

/** Runs the built command line. */
export function runStartable(args: readonly string[], ending: RegExp, nodeOptions: readonly string[] = []): Run {
  return runProcess(process.execPath, [...nodeOptions, "dist/cli/startable.js", ...args], ending);
}

/** The best time of each. They take turns, so that a slow spell of the machine meets all alike. */
export function bestTimes(rounds: number, runs: readonly (() => Run)[]): number[] {
  const all = Array.from({ length: rounds }, () => runs.map((run) => run().time));
  return runs.map((_, index) => Math.min(...all.map((round) => round[index] ?? Infinity)));
}

/** The best time of several runs of `startable check`. Its memory takes one more, as the probe slows the start. */
export function checkCost(file: string, ending: RegExp, runs: number): Cost {
  const times = Array.from({ length: runs }, () => runStartable(["check", file], ending).time);
  const probe = `--import=data:text/javascript,${encodeURIComponent(MEMORY_PROBE)}`;
  return { time: Math.min(...times), memory: Number(runStartable(["check", file], ending, [probe]).probe) * 1024 };
}

export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(path.join(tmpdir(), "startable-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Gives `work` a CSV file of this shape, in a folder that is removed afterwards. */
export function withInputFile<T>(shape: Shape, work: (file: string) => T): T {
  return inTemporaryFolder((folder) => {
    const file = path.join(folder, "input.csv");
    const handle = openSync(file, "w");
    let pending = "";
    for (const cells of inputLines(shape)) {
      pending += csvLine(cells);
      if (cells.length > 0) continue;
      writeSync(handle, pending);
      pending = "";
    }
    closeSync(handle);
    return work(file);
  });
}
