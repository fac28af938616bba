import fc from "fast-check";
import { expect, test } from "vitest";
import { invert } from "../../src/core/edits/invert.js";
import { editsOf } from "../../src/core/edits/plan.js";
import { simulate } from "../../src/core/edits/simulate.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { ACTION_NAMES, soundChoices } from "./actions.js";
import { contentsOf } from "./contents.js";
import { dryRun } from "./dry-run.js";
import { Tally } from "./tally.js";
import { gridsIn, workbooks } from "./workbooks.js";

const storedAfter = (stored, edits) =>
  new Map(
    [...new Map([...stored, ...editsOf(edits, "setting").map(({ key, value }) => [key, value])])].filter(
      ([, value]) => value !== null,
    ),
  );

test("an action and then its inverse give the workbook that there was", async () => {
  const tally = new Tally(ACTION_NAMES);
  const law = fc.asyncProperty(workbooks, soundChoices, async (sheets, choices) => {
    const grids = gridsIn(sheets);
    for (const name of ACTION_NAMES) {
      const run = await dryRun(grids, name, choices);
      if (!run) continue;
      const { book, edits, looks } = run;
      tally.add(name);
      const inverse = atOnce(invert(edits, new Map(grids.map((grid) => [grid.name, grid])), book.stored, looks));
      const back = simulate([...simulate(grids, edits).values()], inverse);
      expect(contentsOf(back.values()), name).toEqual(contentsOf(grids));
      expect(storedAfter(book.stored, [...edits, ...inverse]), name).toEqual(book.stored);
    }
  });
  await fc.assert(law, { seed: 1, numRuns: 60, includeErrorInReport: true });
  tally.requireEach(5);
});
