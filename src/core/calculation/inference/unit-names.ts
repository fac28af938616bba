import type { DeclaredUnits } from "./declared.js";
import { haveSameDimensions, isNear, type Powers, type Reading } from "./reading.js";

/** The usual names, by which a derived unit is easier to recognise than by its parts. */
const USUAL =
  `- % m mm cm km in ft m2 mm2 cm2 in2 ft2 m3 L mm3 cm3 in3 ft3 m4 mm4 cm4 in4 kg t g lb s min h d N kN MN lbf kip Pa kPa MPa GPa psi ksi psf
Nm kNm MNm Nmm lbf*ft lbf*in kip*ft kip*in N/m kN/m MN/m lbf/ft kN/m3 N/m3 kg/m3 t/m3 kg/m t/m kg/m2 m/s km/h m/s2 m3/s m3/h L/s kg/s
W kW MW Wh kWh MWh GWh A kA mA V kV mV ohm K deg`.split(/\s+/);
const RAISED: Readonly<Record<string, string>> = { 1: "", 2: "²", 3: "³", 4: "⁴" };

/** A spelling for a column that is in this unit, if one can be found. */
export function spellingOf(reading: Reading, declared: DeclaredUnits): string | undefined {
  const own = product(reading.symbols, "*", (power) => (power === 1 ? "" : `^${power}`));
  const isWritable = [...reading.symbols.values()].every(Number.isInteger) && fits(own, reading, declared);
  return usualUnitOf(reading, declared) ?? (isWritable ? own : undefined);
}

export function usualUnitOf(reading: Reading, declared: DeclaredUnits): string | undefined {
  return USUAL.find((unit) => fits(unit, reading, declared));
}

function fits(unit: string, reading: Reading, declared: DeclaredUnits): boolean {
  const inferred = declared.ofUnit(unit);
  const [other] = inferred.kind === "quantity" ? inferred.readings : [];
  return other !== undefined && haveSameDimensions(reading, other) && isNear(reading.scale, other.scale, 1e-3);
}

/** The usual units of some dimensions. */
export function usualUnitsOf(reading: Reading, declared: DeclaredUnits): string[] {
  return USUAL.filter((unit) => {
    const inferred = declared.ofUnit(unit);
    return inferred.kind === "quantity" && inferred.readings.some((other) => haveSameDimensions(reading, other));
  });
}

/** A unit for a message: as it comes out of the formula, such as `kN·mm`, unless its usual name is clearer. */
export function describeUnit(reading: Reading, declared: DeclaredUnits): string {
  const { symbols, converted } = reading;
  const isAsDeclared = isNear(converted, 1, 1e-9);
  const usual = isAsDeclared && symbols.size <= 2 ? undefined : spellingOf(reading, declared);
  const own = usual ?? product(symbols, "·", (power) => RAISED[power] ?? `^${Number(power.toFixed(2))}`);
  const unit = own === "-" ? "a plain number" : own;
  if (usual || isAsDeclared) return unit;
  return `${unit} ${converted > 1 ? "×" : "÷"} ${describeFactor(converted)}`;
}

/** A factor or its inverse, whichever is above 1: `1,000`, `57.3` or `10^12`. */
export function describeFactor(factor: number): string {
  const size = Number(Math.max(factor, 1 / factor).toPrecision(factor > 100 || factor < 0.01 ? 4 : 3));
  return size > 1e9 ? size.toExponential().replace("e+", " × 10^").replace(/^1 × /, "") : size.toLocaleString("en-US");
}

function product(symbols: Powers, sign: string, raised: (power: number) => string): string {
  const side = (direction: number): string[] =>
    [...symbols].flatMap(([symbol, power]) => (power * direction > 0 ? symbol + raised(power * direction) : []));
  const [above, below] = [side(1), side(-1)];
  if (below.length === 0) return above.join(sign) || "-";
  return `${above.join(sign) || "1"}/${below.length > 1 ? `(${below.join(sign)})` : below.join("")}`;
}
