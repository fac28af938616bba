import {
  addressOf,
  cellCount,
  contains,
  keyOf,
  positionOfKey,
  positionsIn,
  type Area,
  type Position,
} from "../model/address.js";
import { SPILLED, type Grid } from "../model/grid.js";
import type { Workbook } from "../model/workbook.js";
import { pointsInto, referencesIn, usesName } from "../syntax/references.js";

/** Where a formula stands: in a cell, or behind a defined name. */
export type Site = { readonly formula: string } & (
  | { readonly sheet: string; readonly cell: Position; readonly name?: undefined }
  | { readonly name: string; readonly sheet?: undefined; readonly cell?: undefined }
);

export function formulaSites(grids: Iterable<Grid>, names: Workbook["names"]): Site[] {
  const sites: Site[] = [...names];
  for (const { name: sheet, formulas } of grids)
    for (const [key, formula] of formulas ?? [])
      if (formula !== SPILLED) sites.push({ sheet, cell: positionOfKey(key), formula });
  return sites;
}

export function sitesOf({ sheets, names }: Workbook): Site[] {
  return formulaSites(
    sheets.map(({ grid }) => grid),
    names,
  );
}

/** `B7` on the sheet in question, `Loads!B7` on another. */
export function placeName(sheet: string, place: Position | Area, home?: string): string {
  return sheet === home ? addressOf(place) : `${sheet}!${addressOf(place)}`;
}

export function siteName(site: Site, home?: string): string {
  return site.name === undefined ? placeName(site.sheet, site.cell, home) : `the name ${site.name}`;
}

/** The formulas that pass a test, and all that depend on those, however indirectly. */
export function withDependents(sites: readonly Site[], isSource: (site: Site) => boolean): Site[] {
  const found: Site[] = [];
  const cells = new Map<string, Set<number>>();
  const names: string[] = [];
  const touches = (keys: Set<number>, area: Area): boolean =>
    cellCount(area) <= keys.size
      ? [...positionsIn(area)].some((cell) => keys.has(keyOf(cell)))
      : [...keys].some((key) => contains(area, positionOfKey(key)));
  const depends = ({ formula, sheet: home }: Site): boolean =>
    found.length > 0 &&
    (names.some((name) => usesName(formula, name)) ||
      referencesIn(formula).some((reference) =>
        [...cells].some(([sheet, keys]) => pointsInto(reference, home, sheet) && touches(keys, reference.area)),
      ));

  for (let [rest, before] = [sites, -1]; found.length > before;) {
    before = found.length;
    rest = rest.filter((site) => {
      if (!isSource(site) && !depends(site)) return true;
      found.push(site);
      if (site.name !== undefined) names.push(site.name);
      else cells.set(site.sheet, (cells.get(site.sheet) ?? new Set<number>()).add(keyOf(site.cell)));
      return false;
    });
    if (found.length === 0) break;
  }
  return found;
}
