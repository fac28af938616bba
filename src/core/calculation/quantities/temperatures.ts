// A temperature in °C or °F has a zero of its own, and a difference of two has none.
import { isNear, type Reading } from "../inference/reading.js";
import { isInKelvins, refuse, type Quantity } from "./quantity.js";
import { typedValue } from "./term.js";

type Standing = Pick<Quantity, "zero" | "isDifference">;

/** Of °C and °F, in K. */
const ZEROS = [273.15, 255.372_222_222];

const isOfAScale = (zero: number): boolean => ZEROS.some((each) => isNear(zero, each, 1e-9));
const isLiteral = ({ term }: Quantity): boolean => term.kind === "constant";

export function temperatureOfSum(name: "+" | "-", left: Quantity, right: Quantity): Standing {
  if (!isInKelvins(left.unit) || right.isDifference) return { zero: left.zero, isDifference: left.isDifference };
  if (name === "-" && (right.zero !== 0 || !isLiteral(right))) return { zero: 0, isDifference: true };
  // What is typed beside a plus is a step.
  if (isLiteral(right)) return { zero: left.zero, isDifference: left.isDifference };
  return { zero: (isLiteral(left) ? 0 : left.zero) + right.zero, isDifference: false };
}

/** A mean such as `(a + b) / 2` is a temperature again. Any other multiple of one in °C or °F is a difference. */
export function temperatureOfProduct(name: "*" | "/", args: readonly Quantity[], unit: Reading): Standing {
  if (!isInKelvins(unit)) return { zero: 0 };
  const zero = args.reduce((product, each, index) => {
    const factor = each.isTyped ? (typedValue(each.term) ?? NaN) : each.zero;
    return name === "/" && index > 0 ? product / factor : product * factor;
  }, 1);
  if (isOfAScale(zero)) return { zero };
  return { zero: 0, isDifference: args.some((each) => each.zero !== 0 || each.isDifference) };
}

/** Beside a difference, `30[degC]` is one too. A temperature that is not typed cannot be. */
export function asTemperaturesAlike(args: readonly Quantity[]): readonly Quantity[] {
  const hasDifference = args.some(({ isDifference }) => isDifference);
  const isSum = ({ zero }: Quantity): boolean => zero > Math.max(...ZEROS) + 1;
  const areUnlike = hasDifference
    ? args.some((each) => each.zero !== 0 && !isLiteral(each))
    : args.some(isSum) && !args.every(isSum);
  if (areUnlike)
    refuse(
      "It takes a temperature together with a difference, sum or multiple of temperatures. Write a step in K, as in 5[K].",
    );
  return hasDifference ? args.map((each) => ({ ...each, zero: 0 })) : args;
}
