import { writeFileSync } from "node:fs";
import path from "node:path";
import { CALCULATION, calculationXlsx, type CalculationShape, type Storage } from "./calculation-input.js";
import { megabytes, ms, print, printGrowth, times } from "./measure.js";
import { bestTimes, checkCost, inTemporaryFolder, runStartable } from "./processes.js";

const NO_PROBLEMS = /No problems in [\d,]+ tables\.$/;
const ALL_FOLLOWED = /^([\d,]+) of \1 calculated columns have the right unit\.\nNo problems/;

const GROWTH: Record<string, [small: CalculationShape, large: CalculationShape, storage: Storage]> = {
  formulas: [{ ...CALCULATION, rows: 100 }, CALCULATION, "spelt out"],
  "distinct formulas": [
    { sheets: 2, tables: 1, rows: 1000, isDistinct: true },
    { sheets: 2, tables: 1, rows: 10_000, isDistinct: true },
    "spelt out",
  ],
  sheets: [{ sheets: 100, tables: 1, rows: 50 }, { sheets: 1000, tables: 1, rows: 50 }, "shared"],
};

export function benchCalculation(): void {
  inTemporaryFolder((folder) => {
    const save = (name: string, shape: CalculationShape, storage: Storage): string => {
      const file = path.join(folder, `${name}.xlsx`);
      writeFileSync(file, calculationXlsx(shape, storage));
      return file;
    };
    const values = save("values", CALCULATION, "values only");
    for (const [storage, how] of [
      ["shared", "as Excel saves it"],
      ["spelt out", "with each formula spelt out"],
    ] as const) {
      const file = save("formulas", CALCULATION, storage);
      const [plain = NaN, time = NaN] = bestTimes(7, [
        () => runStartable(["check", values], NO_PROBLEMS),
        () => runStartable(["check", file], ALL_FOLLOWED),
      ]);
      print({
        what: `A calculation, ${how}`,
        result: `${ms(time)}, ${times(time / plain)} the ${ms(plain)} of its values only`,
        target: "at most 1.5×",
        isMet: time / plain <= 1.5,
      });
      const { memory } = checkCost(file, ALL_FOLLOWED, 1);
      print({ what: "  its memory", result: megabytes(memory), target: "under 300 MB", isMet: memory < 300e6 });
    }
    for (const [what, [small, large, storage]] of Object.entries(GROWTH))
      printGrowth(
        `Ten times the ${what}`,
        checkCost(save("small", small, storage), ALL_FOLLOWED, 3),
        checkCost(save("large", large, storage), ALL_FOLLOWED, 2),
      );
  });
}
