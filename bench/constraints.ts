import { MILLION, type Shape } from "./input.js";
import { ms, print, times } from "./measure.js";
import { checkCost, withInputFile } from "./processes.js";

const timeOf = (shape: Shape, runs: number): number =>
  withInputFile(shape, (file) => checkCost(file, /^No problems in /, runs).time);

export function benchConstraints(): void {
  const [plain, held] = [timeOf(MILLION, 5), timeOf({ ...MILLION, isConstrained: true }, 5)];
  print({
    what: "A million cells with limits, a key and a reference",
    result: `${ms(held)}, ${times(held / plain)} the ${ms(plain)} of a plain check`,
    target: "at most 1.5×",
    isMet: held / plain <= 1.5,
  });
  const tenfold = timeOf({ ...MILLION, tables: 1000, isConstrained: true }, 1);
  print({
    what: "Ten times the tables and constraints",
    result: `${ms(tenfold)}, ${times(tenfold / held)} the time`,
    target: "at most 12×",
    isMet: tenfold / held <= 12,
  });
}
