import type { ReactElement } from "react";
import type { Rewrite } from "../../../core/actions/convert-formulas.js";
import { placeName } from "../../../core/calculation/sites.js";
import type { UnconvertedColumn } from "../../../core/operations/convert-sheets.js";
import { groupBy } from "../../../core/support/group-by.js";
import { count, list, quote } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { CellLink } from "../../common/CellLink.js";
import { Hint } from "../../common/layout.js";

const REWRITES_SHOWN = 12;

/** The columns that stay as they are, under each reason. */
export function LeftAlone({ columns }: { columns: readonly UnconvertedColumn[] }): ReactElement | null {
  if (columns.length === 0) return null;
  return (
    <Callout intent="warning">
      {[...groupBy(columns, ({ reason }) => reason)].map(([reason, alike]) => (
        <div key={reason}>
          <b>Left alone: {list(alike.map(({ table, column }) => `${quote(column)} of ${quote(table)}`))}.</b> {reason}
        </div>
      ))}
    </Callout>
  );
}

/** Each distinct expression that changes, before and after. */
export function Rewrites({ rewrites }: { rewrites: readonly Rewrite[] }): ReactElement | null {
  const distinct = [...groupBy(rewrites, ({ before, after }) => `${before} → ${after}`)];
  if (distinct.length === 0) return null;
  return (
    <Callout intent="info">
      <b>
        {count(rewrites.length, "formula or expression is", "formulas or expressions are")} rewritten to give the same
        quantity.
      </b>
      {distinct.slice(0, REWRITES_SHOWN).map(
        ([change, [first]]) =>
          first && (
            <div key={change}>
              <CellLink sheet={first.sheet.grid.name} area={first.area}>
                {placeName(first.sheet.grid.name, first.area)}
              </CellLink>{" "}
              {change}
            </div>
          ),
      )}
      {distinct.length > REWRITES_SHOWN && <Hint>and {count(distinct.length - REWRITES_SHOWN, "more change")}</Hint>}
    </Callout>
  );
}
