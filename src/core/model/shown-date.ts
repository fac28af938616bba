import { dateTimeFromSerial, type DateSystem } from "./date-time.js";

const SYSTEMS: readonly DateSystem[] = [1900, 1904];

/**
 * The date system in which a serial number shows as this text, if only one does. The two are four years and a day
 * apart. Only the digits count, as the order of the parts and the names of the months go by the user's language.
 */
export function dateSystemShown(serial: number, text: string): DateSystem | undefined {
  const shown = (text.match(/\d+/g) ?? []).map(Number);
  const fitting = SYSTEMS.filter((system) => {
    const parts = dateTimeFromSerial(serial, system)?.match(/\d+/g)?.map(Number) ?? [];
    const [year = NaN, , , hour = NaN] = parts;
    const possible = [...parts, year % 100, hour % 12 || 12];
    return shown.every((number) => possible.includes(number));
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}
