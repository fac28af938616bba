import { MILLION } from "./input.js";
import { ms, print, printGrowth, times } from "./measure.js";
import { bestTimes, checkCost, runStartable, withInputFile } from "./processes.js";

const NO_PROBLEMS = /^No problems in /;
const CONSTRAINED = { ...MILLION, isConstrained: true };

export function benchConstraints(): void {
  withInputFile(CONSTRAINED, (file) => {
    const [plain = NaN, held = NaN] = withInputFile(MILLION, (bare) =>
      bestTimes(
        7,
        [bare, file].map((each) => () => runStartable(["check", each], NO_PROBLEMS)),
      ),
    );
    print({
      what: "A million cells with limits, a key and a reference",
      result: `${ms(held)}, ${times(held / plain)} the ${ms(plain)} of a plain check`,
      target: "at most 1.5×",
      isMet: held / plain <= 1.5,
    });
    const tenfold = withInputFile({ ...CONSTRAINED, tables: 1000 }, (large) => checkCost(large, NO_PROBLEMS, 2));
    printGrowth("Ten times the tables and constraints", checkCost(file, NO_PROBLEMS, 3), tenfold);
  });
}
