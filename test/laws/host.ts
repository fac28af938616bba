import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import { BARE_PAGE, usePreview } from "../browser/harness/index.js";
import { ACTION_NAMES, soundChoices, type Choices } from "./actions.js";
import { dryRun } from "./dry-run.js";
import type { Attempt, Step } from "./in-page.js";
import { Tally } from "./tally.js";
import { gridsIn, workbooks, type Sheets } from "./workbooks.js";

export const SEED = Number(process.env.STARTABLE_SEED ?? 1);
/** How often each action is put to a law. */
export const ROUNDS = Number(process.env.STARTABLE_ROUNDS ?? 1);
/** Opening a workbook takes as long as several actions. */
const ACTIONS_A_WORKBOOK = 10;

export interface Case {
  readonly name: string;
  readonly choices: Choices;
  /** The host's state before the action. */
  readonly start: unknown;
  /** A random number above 0 and up to 1, for the law's own use. */
  readonly share: number;
}

const shares = fc.noBias(fc.integer({ min: 1, max: 100 })).map((percent) => percent / 100);
const draws = fc.record(
  Object.fromEntries(ACTION_NAMES.map((name) => [name, fc.record({ choices: soundChoices, share: shares })])),
);

let bundling: Promise<string> | undefined;

async function bundle(): Promise<string> {
  const entryPoints = [fileURLToPath(new URL("in-page.ts", import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, target: "es2022", logLevel: "error" });
  return outputFiles[0].text;
}

/** The real applier on the stand-in host. Call once at the top of a test file. */
export function useApplier() {
  const excel = usePreview();
  /** `anyway` is the user's yes to new results of formulas. */
  const apply = (name: string, choices: Choices, anyway = false): Promise<Attempt> =>
    excel.frame.evaluate((call) => window.laws.apply(...call), [name, choices, anyway]);
  const take = (step: Step, argument: unknown): Promise<void> =>
    excel.frame.evaluate((call) => window.laws.take(...call), [step, argument]);
  const undo = (): Promise<string> => excel.frame.evaluate(() => window.laws.undo());
  const state = async () => ({ ...(await excel.snapshot()), settings: await excel.settings() });

  async function open(sheets: Sheets): Promise<void> {
    await excel.load(sheets);
    await excel.openPane(BARE_PAGE);
    await excel.frame.addScriptTag({ content: await (bundling ??= bundle()) });
  }

  /** Puts every action to a law, which says whether it was carried out and leaves the workbook as it was. */
  async function forEachAction(law: (each: Case) => Promise<boolean>): Promise<void> {
    const tally = new Tally(ACTION_NAMES);
    for (const [sheets, drawn] of fc.sample(fc.tuple(workbooks, draws), { seed: SEED, numRuns: 40 * ROUNDS })) {
      const names: string[] = [];
      for (const name of tally.below(ROUNDS))
        if (names.length < ACTIONS_A_WORKBOOK && (await dryRun(gridsIn(sheets), name, drawn[name].choices)))
          names.push(name);
      if (names.length > 0) await open(sheets);
      for (const name of names) {
        const { choices, share } = drawn[name];
        try {
          if (name === "dropTemplate") await apply("useTemplate", choices);
          if (await law({ name, choices, start: await state(), share })) tally.add(name);
          if (name === "dropTemplate") await undo();
        } catch (error) {
          error.message = `${name} with ${JSON.stringify(choices)} on ${JSON.stringify(sheets)}\n${error.message}`;
          throw error;
        }
      }
    }
    tally.requireEach(ROUNDS);
  }

  return { excel, open, apply, take, undo, state, forEachAction };
}
