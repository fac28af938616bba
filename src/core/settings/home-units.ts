import type { SettingEdit } from "../edits/plan.js";
import { columnAt, type Column, type Table } from "../model/table.js";
import type { Workbook } from "../model/workbook.js";
import { isListOf, isRecord, isText, readSetting, settingEdits, type Setting } from "./setting.js";

/** A column that is away from its home unit. It counts only while the column still has the unit `now`. */
interface HomeUnit {
  readonly table: string;
  readonly destinations: string;
  readonly column: string;
  readonly home: string;
  readonly now: string;
}

const isHomeUnit = (value: unknown): value is HomeUnit =>
  isRecord(value) && ["table", "destinations", "column", "home", "now"].every((part) => isText(value[part]));

export const HOME_UNITS: Setting<readonly HomeUnit[]> = {
  key: "startable.homeUnits",
  title: "home units",
  version: 1,
  initial: [],
  isValid: (value) => isListOf(value, isHomeUnit),
};

const keyOf = ({ table, destinations, column, now }: Omit<HomeUnit, "home">): string =>
  JSON.stringify([table, destinations, column, now]);
const placeOf = (table: Table, column: Column): Omit<HomeUnit, "home"> => ({
  table: table.name,
  destinations: table.destinations.join(" "),
  column: column.name,
  now: column.unit,
});
const homeUnitsIn = (stored: Workbook["stored"]): Map<string, HomeUnit> =>
  new Map(readSetting(stored, HOME_UNITS).value.map((home) => [keyOf(home), home]));

/** Finds the unit that a column had before it was first converted. */
export function homeUnitFinder(stored: Workbook["stored"]): (table: Table, column: Column) => string | undefined {
  const homes = homeUnitsIn(stored);
  return (table, column) => homes.get(keyOf(placeOf(table, column)))?.home;
}

export function homeUnitEdits(
  stored: Workbook["stored"],
  conversions: readonly { table: Table; column: Column; from: string; to: string }[],
): SettingEdit[] {
  const [before, after] = [homeUnitsIn(stored), homeUnitsIn(stored)];
  for (const { table, column } of conversions) after.delete(keyOf(placeOf(table, column)));
  for (const { table, column, from, to } of conversions) {
    const place = placeOf(table, column);
    const entry = { ...place, home: before.get(keyOf(place))?.home ?? from, now: to };
    if (entry.home !== to) after.set(keyOf(entry), entry);
  }
  return settingEdits(stored, HOME_UNITS, [...after.values()]);
}

/** Lets home units follow a table or column that gets another name or other destinations. */
export function homeUnitRenames(stored: Workbook["stored"], old: Table, renamed: Table): SettingEdit[] {
  const homes = homeUnitsIn(stored);
  const moved = old.columns.flatMap((column, index) => {
    const entry = homes.get(keyOf(placeOf(old, column)));
    homes.delete(keyOf(placeOf(old, column)));
    return entry ? { ...entry, ...placeOf(renamed, columnAt(renamed, index)) } : [];
  });
  return moved.length > 0 ? settingEdits(stored, HOME_UNITS, [...homes.values(), ...moved]) : [];
}
