// The work is done in a second thread, so that the first can stop a hang and say which input caused it.
import { inspect, parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { loadNumberFormats } from "../../src/core/model/number-format.js";
import { loadFormulaParser } from "../../src/core/syntax/formula-parser.js";
import { FAMILIES } from "./families.js";
import { FORMULA_FAMILIES } from "./formula-targets.js";
import { checkGrowth } from "./growth.js";
import { fuzz } from "./target.js";
import { TARGETS } from "./targets.js";

interface Outcome {
  readonly failure?: string;
  readonly note?: string;
}

const HANG_SECONDS = 30;

function jobsFor({ seed, runs, filters }) {
  const onInput = (input) => parentPort.postMessage({ input });
  return [
    ...TARGETS.map((target) => ({ name: `random ${target.name}`, run: () => fuzz(target, seed, runs, onInput) })),
    ...[...FAMILIES, ...FORMULA_FAMILIES].map((family) => ({
      name: `growth ${family.name}`,
      run: () => checkGrowth(family, (size) => onInput({ size })),
    })),
  ].filter(({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
}

async function work({ first, ...options }) {
  await Promise.all([loadNumberFormats(), loadFormulaParser()]);
  for (const { run } of jobsFor(options).slice(first)) {
    const outcome = await run().then(
      (note) => ({ note }),
      (error) => ({ failure: error.stack }),
    );
    parentPort.postMessage({ outcome });
  }
}

/** Runs the jobs from `first` on, until they end or one takes the thread down. */
function supervise(options, first: number, report: (outcome: Outcome) => void): Promise<void> {
  const worker = new Worker(new URL(import.meta.url), { workerData: { ...options, first } });
  let last = {};
  const reportLoss = (reason: string) =>
    report({ failure: `${reason}\nSeed ${options.seed}, ${inspect(last, { depth: null, maxArrayLength: null })}` });
  const watchdog = setTimeout(() => {
    worker.removeAllListeners("message");
    reportLoss(`No answer in ${HANG_SECONDS} s.`);
    void worker.terminate();
  }, HANG_SECONDS * 1000);
  worker.on("message", (message) => {
    watchdog.refresh();
    last = message.outcome ? {} : message;
    if (message.outcome) report(message.outcome);
  });
  worker.on("error", (error) => reportLoss(error.stack));
  return new Promise((resolve) => worker.on("exit", () => resolve(clearTimeout(watchdog))));
}

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { seed: { type: "string", default: String(Date.now() % 1e9) }, runs: { type: "string", default: "5000" } },
  });
  if (!/^\d+$/.test(values.seed) || !/^[1-9]\d*$/.test(values.runs))
    throw new Error("--seed takes a whole number, and --runs one above 0.");
  const options = { seed: Number(values.seed), runs: Number(values.runs), filters: positionals };
  if (jobsFor(options).length === 0) throw new Error(`No fuzzer has "${positionals.join('" or "')}" in its name.`);
  return options;
}

async function main() {
  const options = readOptions();
  const jobs = jobsFor(options);
  console.log(`Running ${jobs.length} fuzzers with --seed ${options.seed} --runs ${options.runs}`);
  let [done, failed] = [0, 0];
  while (done < jobs.length)
    await supervise(options, done, ({ failure, note }) => {
      const { name } = jobs[done++];
      if (failure) failed++;
      console.log(failure ? `FAILED ${name}\n${failure}\n` : `ok ${name}${note ? `: ${note}` : ""}`);
    });
  console.log(`${failed} of ${jobs.length} failed.`);
  process.exitCode = failed > 0 ? 1 : 0;
}

if (isMainThread)
  await main().catch((error) => {
    console.error(`Error: ${error.message}`);
    process.exitCode = 2;
  });
else await work(workerData);
