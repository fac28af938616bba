// Random calculations of steel cans, in mixed units, with a defined name and a summary sheet. The host works them out.
import fc from "fast-check";
import { addressOf } from "../../src/core/model/address.js";
import type { Sheets } from "./workbooks.js";

/** Each unit in SI, from the definitions of the foot and the pound, so that the add-in is not its own judge. */
export const IN_SI = {
  m: 1,
  mm: 0.001,
  ft: 0.3048,
  in: 0.0254,
  m2: 1,
  mm2: 1e-6,
  ft2: 0.3048 ** 2,
  kg: 1,
  t: 1000,
  lb: 0.45359237,
  "-": 1,
};
const [LENGTHS, AREAS, MASSES] = [
  ["m", "mm", "ft", "in"],
  ["m2", "mm2", "ft2"],
  ["kg", "t", "lb"],
];
const UNITS = {
  D: LENGTHS,
  t: LENGTHS,
  L: LENGTHS,
  area: AREAS,
  mass: MASSES,
  top: LENGTHS,
  so_far: LENGTHS,
  share: ["-"],
  ordered: LENGTHS,
  is_thick: ["-"],
  total_length: LENGTHS,
  total_mass: MASSES,
  thickest: LENGTHS,
  mean_D: LENGTHS,
  first_t: LENGTHS,
};

const unitsOfColumns = fc.record(
  Object.fromEntries(Object.entries(UNITS).map(([name, units]) => [name, fc.constantFrom(...units)])),
);
const size = fc.integer({ min: 11, max: 999 }).map((tenths) => tenths / 10);
const inputs = fc.record({ D: size.map((D) => D + 100), t: size, L: size });

export const calculations = fc.noBias(
  fc.record({
    units: unitsOfColumns,
    otherUnits: unitsOfColumns,
    rows: fc.array(inputs, { minLength: 3, maxLength: 5 }),
    extras: fc.shuffledSubarray(["top", "so_far", "share", "ordered", "is_thick"], { minLength: 3 }),
    transposed: fc.constantFrom(false, false, true),
  }),
);

/** The sheets, what the name `lengths` stands for, and the address of a value of `cans`. */
export function layOut({ units, rows, extras, transposed }) {
  const names = ["D", "t", "L", "area", "mass", ...extras];
  const at = (name: string, row: number): string => {
    const column = names.indexOf(name);
    return addressOf(transposed ? { row: 2 + column, column: 2 + row } : { row: 4 + row, column });
  };
  const fixed = (name: string, row: number): string => at(name, row).replace(/(\D+)/, "$$$1$$");
  const whole = (name: string): string => `${fixed(name, 0)}:${fixed(name, rows.length - 1)}`;
  const si = (name: string): number => IN_SI[units[name]];
  const times = (factor: number): string => {
    const [short, inverse] = [factor, 1 / factor].map((each) => Number(each.toPrecision(12)));
    if (short === 1) return "";
    return String(inverse).length < String(short).length ? `/${inverse}` : `*${short}`;
  };
  const as = (name: string, like: string, text: string): string => text + times(si(name) / si(like));

  const formulas = {
    area: (row) =>
      `=PI()*(${at("D", row)}-${as("t", "D", at("t", row))})*${at("t", row)}${times((si("D") * si("t")) / si("area"))}`,
    mass: (row) => `=${at("area", row)}*${at("L", row)}*7850${times((si("area") * si("L")) / si("mass"))}`,
    top: (row) => `=${row > 0 ? `${at("top", row - 1)}+` : ""}${as("L", "top", at("L", row))}`,
    so_far: (row) => `=${as("L", "so_far", `SUM(${fixed("L", 0)}:${at("L", row)})`)}`,
    share: (row) => `=${at("L", row)}/SUM(${whole("L")})`,
    ordered: (row) => `=${as("t", "ordered", `ROUND(${at("t", row)}*1.0137+3,0)`)}`,
    is_thick: (row) => `=IF(${at("t", row)}>40.05,1,0)`,
  };
  const lines = names.map((name) => [
    name,
    units[name],
    ...rows.map((row, index) => row[name] ?? formulas[name](index)),
  ]);
  const total = (name: string, of: string, text: string) => [name, units[name], `=${as(of, name, text)}`];
  const sheets: Sheets = {
    Input: [
      [transposed ? "**cans*" : "**cans"],
      ["all"],
      ...(transposed ? lines : lines[0].map((_, row) => lines.map((line) => line[row]))),
    ],
    Summary: [
      ["**summary*"],
      ["all"],
      total("total_length", "L", "SUM(lengths)"),
      total("total_mass", "mass", `SUM(Input!${whole("mass")})`),
      total("thickest", "t", `MAX(Input!${at("t", 0)}:${at("t", rows.length - 1)})`),
      total("mean_D", "D", `SUMPRODUCT(Input!${whole("D")},lengths)/SUM(lengths)`),
      total("first_t", "t", `INDEX(Input!${whole("t")},1)`),
      [],
      ["", "=C4/COUNT(lengths)"],
    ],
  };
  return { sheets, lengths: `=Input!${whole("L")}`, at };
}
