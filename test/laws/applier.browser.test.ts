import { expect, test } from "vitest";
import { ROUNDS, useApplier } from "./host.js";

const { excel, apply, undo, state, forEachAction } = useApplier();

function expectAsSimulated({ sheets }, { simulated, mayChangeResults }) {
  const show = (sheet, address, value, isFormula) => {
    // The plan of a new calculated column foretells no results.
    const isUnforetold = simulated[sheet]?.[address]?.value?.kind === "uncalculated";
    if (isFormula && (mayChangeResults || isUnforetold)) return "a formula";
    return `${isFormula ? "a formula giving " : ""}${typeof value} ${typeof value === "number" ? value.toPrecision(12) : value}`;
  };
  const lines = (bySheet, describe) =>
    Object.entries(bySheet)
      .flatMap(([sheet, each]) => [sheet, ...describe(each, sheet).map((text) => `${sheet}!${text}`)])
      .sort();
  expect(
    lines(sheets, ({ cells }, sheet) =>
      Object.entries(cells).flatMap(([address, { value, error, formula }]) =>
        (value ?? error) === undefined
          ? []
          : `${address} ${show(sheet, address, value ?? error, formula !== undefined)}`,
      ),
    ),
  ).toEqual(
    lines(simulated, (cells, sheet) =>
      Object.entries(cells).map(
        ([address, { value, isFormula }]) => `${address} ${show(sheet, address, value, isFormula)}`,
      ),
    ),
  );
}

test(
  "the host ends as simulated, Undo brings back the start, and so does a failure at any write",
  { timeout: 120_000 * ROUNDS },
  () =>
    forEachAction(async ({ name, choices, start, share }) => {
      await excel.resetStats();
      let attempt = await apply(name, choices);
      const anyway = attempt.isNegotiable;
      if (anyway) {
        expect(await state(), "after asking about new results").toEqual(start);
        await excel.resetStats();
        attempt = await apply(name, choices, true);
      }
      const { writeActions } = await excel.stats();
      if (!attempt.isDone) {
        // The applier takes back what differs from the simulation, which must not pass for a refusal.
        expect(writeActions, attempt.failure).toBe(0);
        return false;
      }
      expectAsSimulated(await state(), attempt);
      await undo();
      expect(await state(), "after Undo").toEqual(start);

      const action = Math.ceil(share * writeActions);
      await excel.configure({ failAt: { action } });
      const { failure } = await apply(name, choices, anyway);
      await excel.configure({ failAt: null });
      expect(failure, `write ${action} of ${writeActions} failed`).toMatch(
        /Excel reported a failure.*Everything was put back/,
      );
      expect(await state(), `after write ${action} of ${writeActions} failed`).toEqual(start);
      return true;
    }),
);
