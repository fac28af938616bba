import project from "../../../package.json";
import { freeSheetName } from "../../core/actions/names.js";
import { StarTableError } from "../../core/model/errors.js";
import { inBulk } from "../context.js";
import { describeFailure } from "../errors.js";
import { checkpoint, type Job } from "../job.js";
import { supports } from "../office.js";
import { readOverview } from "../read-workbook.js";
import { BATCH_TRIALS } from "./batch-trials.js";
import { COMMENT_TRIALS } from "./comment-trials.js";
import { CONTENT_TRIALS } from "./content-trials.js";
import { LOOKS_TRIALS } from "./looks-trials.js";
import { RUNTIME_TRIALS } from "./runtime-trials.js";
import type { Trial } from "./trial.js";
import { UNDO_TRIALS } from "./undo-trials.js";

export interface TrialResult {
  readonly assumption: string;
  readonly outcome: "holds" | "differs" | "skipped";
  readonly detail?: string;
}

export interface SelfTestReport {
  readonly results: readonly TrialResult[];
  /** To copy. It holds nothing of the user's workbook. */
  readonly text: string;
}

const TRIALS = [
  ...CONTENT_TRIALS,
  ...LOOKS_TRIALS,
  ...COMMENT_TRIALS,
  ...BATCH_TRIALS,
  ...UNDO_TRIALS,
  ...RUNTIME_TRIALS,
];
const NEWEST_SET = 30;

/** Tries each assumption in this very Excel, on a scratch sheet that is then removed. No other sheet is touched. */
export async function runSelfTest(job: Job): Promise<SelfTestReport> {
  const { id, name } = await inBulk(async (context) => {
    const { entries } = await readOverview(context);
    const sheet = context.workbook.worksheets
      .add(
        freeSheetName(
          "StarTable self-test",
          entries.map((entry) => entry.name),
        ),
      )
      .load(["id", "name"]);
    await context.sync();
    return sheet;
  });
  const results: TrialResult[] = [];
  try {
    for (const [index, trial] of TRIALS.entries()) {
      checkpoint(job, "Testing", index / TRIALS.length);
      results.push({ assumption: trial.assumption, ...(await attempt(trial, id)) });
    }
  } finally {
    await remove(id, name);
  }
  const lines = results.map(
    ({ assumption, outcome, detail }) => `${outcome}: ${assumption}${detail ? `. ${detail}` : ""}`,
  );
  return { results, text: [describeHost(), ...lines].join("\n") };
}

async function attempt(trial: Trial, sheetId: string): Promise<Omit<TrialResult, "assumption">> {
  if (trial.needs && !supports(trial.needs)) return { outcome: "skipped", detail: `It needs ExcelApi ${trial.needs}.` };
  try {
    const [found, expected] = await inBulk(async (context) => {
      const sheet = context.workbook.worksheets.getItem(sheetId).load("id");
      sheet.getRange("1:50").delete("Up");
      await context.sync();
      return (await trial.run(sheet, context)).map((value) => JSON.stringify(value));
    });
    return found === expected
      ? { outcome: "holds" }
      : { outcome: "differs", detail: `Expected ${expected}, found ${found}.` };
  } catch (error) {
    return { outcome: "differs", detail: describeFailure(error) };
  }
}

async function remove(id: string, name: string): Promise<void> {
  try {
    await inBulk((context) => (context.workbook.worksheets.getItem(id).delete(), context.sync()));
  } catch (error) {
    throw new StarTableError(`${describeFailure(error)} Delete the sheet "${name}" yourself.`);
  }
}

function describeHost(): string {
  const { platform, version: build } = Office.context.diagnostics;
  const newest = Array.from({ length: NEWEST_SET }, (_, minor) => `1.${minor + 1}`).findLast(supports);
  return `StarTable ${project.version} self-test: Excel ${build} on ${String(platform)}, ExcelApi ${newest}, ${Office.context.displayLanguage}`;
}
