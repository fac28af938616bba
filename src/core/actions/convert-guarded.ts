import { placeName } from "../calculation/sites.js";
import type { Looks, Need } from "../edits/looks.js";
import type { Plan } from "../edits/plan.js";
import { intersection, union, wholeRows } from "../model/address.js";
import { columnArea } from "../model/layout.js";
import { findColumn, type Workbook } from "../model/workbook.js";
import { groupBy } from "../support/group-by.js";
import type { Pausable } from "../support/pausable.js";
import { list } from "../text/wording.js";
import type { Conversion } from "./column-conversion.js";
import { planConvertInPlace } from "./convert-units.js";
import { isOurs, withDropDowns } from "./drop-downs.js";

/** Converts in place, and our drop-downs, limits and prompts follow. A user's own validation is named, as it does not. */
export function* planConvertGuarded(
  workbook: Workbook,
  looks: Looks,
  conversions: readonly Conversion[],
): Pausable<Plan> {
  const plan = yield* planConvertInPlace(workbook, conversions);
  const columns = conversions.flatMap(({ ref }) => {
    const { block, index, column } = findColumn(workbook, ref);
    return column.values.length > 0 ? { sheet: ref.sheet, block, area: columnArea(block, index, 0) } : [];
  });
  const needs = [...groupBy(columns, ({ sheet }) => sheet)].map(([sheet, own]): Need => ({
    kind: "validation",
    sheet,
    area: own.map(({ area }) => area).reduce(union),
  }));
  const validated = columns.flatMap((column) =>
    (looks.of(column.sheet).validations ?? []).flatMap(({ area, validation }) => {
      const cells = intersection(area, column.area);
      return cells ? { ...column, cells, validation } : [];
    }),
  );
  const stale = validated.flatMap(({ sheet, cells, validation }) =>
    !isOurs(validation) && Object.keys(validation.rule).length > 0 ? placeName(sheet, cells) : [],
  );
  const guarded = groupBy(
    validated.filter(({ validation }) => isOurs(validation)),
    ({ block }) => block,
  );
  const scopes = [...guarded].map(([{ row, rows }, [{ sheet }]]) => ({ sheet, area: wholeRows(row, rows) }));
  return {
    ...(scopes.length > 0 ? withDropDowns(workbook, looks, { ...plan, needs }, scopes) : { ...plan, needs }),
    note: stale.length > 0 ? `Your own validation of ${list(stale)} was not converted. Check its numbers.` : undefined,
  };
}
