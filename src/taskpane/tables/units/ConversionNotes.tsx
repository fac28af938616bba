import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Obstacle, Rewrite } from "../../../core/actions/convert-formulas.js";
import { likenessOf } from "../../../core/calculation/runs.js";
import { placeName } from "../../../core/calculation/sites.js";
import { cellCount } from "../../../core/model/address.js";
import type { Column } from "../../../core/model/table.js";
import type { UnconvertedColumn } from "../../../core/operations/convert-sheets.js";
import { groupBy } from "../../../core/support/group-by.js";
import { count, list, quote } from "../../../core/text/wording.js";
import { Callout } from "../../common/Callout.js";
import { CellLink } from "../../common/CellLink.js";
import { Hint, Row } from "../../common/layout.js";
import { FormulaChange } from "../edit/FormulaChange.js";

const [REWRITES_SHOWN, OBSTACLES_SHOWN] = [6, 10];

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

const namesOf = (columns: readonly Column[]): string => list(columns.map(({ name }) => quote(name)));

interface ObstaclesProps {
  readonly obstacles: readonly Obstacle[];
  readonly onLeaveOut: (columns: readonly Column[]) => void;
}

/** What keeps the conversion from going ahead, each with the way round it. */
export function Obstacles({ obstacles, onLeaveOut }: ObstaclesProps): ReactElement {
  return (
    <>
      {obstacles.slice(0, OBSTACLES_SHOWN).map(({ reason, place, columns }, index) => (
        <Callout
          key={index}
          intent="error"
          action={
            <Row>
              <Button size="small" onClick={() => onLeaveOut(columns)}>
                Leave {namesOf(columns)} out
              </Button>
              {place && <CellLink {...place}>{`Go to ${placeName(place.sheet, place.area)}`}</CellLink>}
            </Row>
          }
        >
          {reason}
        </Callout>
      ))}
      {obstacles.length > OBSTACLES_SHOWN && <Hint>and {obstacles.length - OBSTACLES_SHOWN} more in the way</Hint>}
    </>
  );
}

/** The columns that the user has left out. */
export function LeftOut({
  columns,
  onTakeIn,
}: {
  columns: readonly Column[];
  onTakeIn: () => void;
}): ReactElement | null {
  if (columns.length === 0) return null;
  return (
    <Callout
      intent="info"
      action={
        <Button size="small" onClick={onTakeIn}>
          Take {columns.length > 1 ? "them" : "it"} back in
        </Button>
      }
    >
      Left out: {namesOf(columns)}.
    </Callout>
  );
}

/** Each distinct formula or expression that changes, before and after. */
export function Rewrites({ rewrites }: { rewrites: readonly Rewrite[] }): ReactElement | null {
  const [showsAll, setShowsAll] = useState(false);
  const likeness = ({ sheet, area, before, after }: Rewrite): string =>
    before.startsWith("=")
      ? JSON.stringify([sheet.grid.name, likenessOf(before, area), likenessOf(after, area)])
      : JSON.stringify([before, after]);
  const distinct = [...groupBy(rewrites, likeness)];
  if (distinct.length === 0) return null;
  const cellsIn = (some: readonly Rewrite[]): number => some.reduce((sum, { area }) => sum + cellCount(area), 0);
  const isCut = !showsAll && distinct.length > REWRITES_SHOWN;
  return (
    <Callout
      intent="info"
      action={
        distinct.length > REWRITES_SHOWN && (
          <Button size="small" onClick={() => setShowsAll(!showsAll)}>
            {isCut ? `Show all ${distinct.length}` : "Show fewer"}
          </Button>
        )
      }
    >
      <b>{count(cellsIn(rewrites), "formula is", "formulas are")} rewritten to give the same quantity.</b>
      {distinct.slice(0, isCut ? REWRITES_SHOWN : undefined).map(([key, alike]) =>
        alike.slice(0, 1).map(({ sheet: { grid }, area, before, after }) => (
          <FormulaChange
            key={key}
            place={
              <CellLink sheet={grid.name} area={area}>
                {placeName(grid.name, area)}
              </CellLink>
            }
            alike={cellsIn(alike.slice(1))}
            before={before}
            after={after}
          />
        )),
      )}
    </Callout>
  );
}
