import { useMemo, useState, type ReactElement } from "react";
import { calculatedColumns, describeCoverage } from "../../core/document/coverage.js";
import { addressOf } from "../../core/model/address.js";
import type { Sheet } from "../../core/model/blocks.js";
import type { CalculatedColumn } from "../../core/model/coverage.js";
import { count } from "../../core/text/wording.js";
import { ActionButton } from "../common/ActionButton.js";
import { EmptyState } from "../common/EmptyState.js";
import { ListButton, ListHeading } from "../common/ListButton.js";
import { StatusIcon, type Status } from "../common/StatusIcon.js";
import { SubPage } from "../common/SubPage.js";
import { VirtualList } from "../common/VirtualList.js";
import { useSession } from "../use-session.js";

type Item =
  | { readonly key: string; readonly isHeading: true; readonly title: string; readonly size: number }
  | { readonly key: string; readonly isHeading?: false; readonly column: CalculatedColumn; readonly icon: Status };

const SECTIONS: readonly { status: CalculatedColumn["status"]; title: string; icon: Status }[] = [
  { status: "unknown", title: "Could not be followed", icon: "info" },
  { status: "wrong", title: "Wrong unit", icon: "warning" },
  { status: "accepted", title: "Accepted", icon: "info" },
  { status: "right", title: "Right unit", icon: "success" },
];

/** Every calculated column by its verdict, those that could not be followed first. */
export function CoveragePage({ sheets, onBack }: { sheets: readonly Sheet[]; onBack: () => void }): ReactElement {
  const session = useSession();
  const columns = useMemo(() => calculatedColumns(sheets), [sheets]);
  const items = useMemo(() => itemsOf(columns), [columns]);
  const [chosen, setChosen] = useState<string>();
  const choose = (item: Item): void => {
    setChosen(item.key);
    if (!item.isHeading) void session.goTo(item.column.sheet, item.column.area);
  };
  return (
    <SubPage title="What was checked" subtitle={describeCoverage(columns)} onBack={onBack}>
      {items.length === 0 ? (
        <EmptyState title="Nothing is calculated here" action={<ActionButton title="Add a calculated column" />}>
          No column of numbers has a formula or an expression.
        </EmptyState>
      ) : (
        <VirtualList
          label="Calculated columns"
          items={items}
          current={items.findIndex(({ key }) => key === chosen)}
          onChoose={choose}
        >
          {(item, line) =>
            item.isHeading ? (
              <ListHeading aside={count(item.size, "column")}>{item.title}</ListHeading>
            ) : (
              <ListButton {...line}>
                <StatusIcon status={item.icon} />
                <span>
                  <b>
                    {sheets.length > 1 && `${item.column.sheet}!`}
                    {addressOf(item.column.area)}
                  </b>{" "}
                  {item.column.table}.{item.column.column}
                  {item.column.reason && <br />}
                  {item.column.reason}
                </span>
              </ListButton>
            )
          }
        </VirtualList>
      )}
    </SubPage>
  );
}

function itemsOf(columns: readonly CalculatedColumn[]): Item[] {
  return SECTIONS.flatMap(({ status, title, icon }): Item[] => {
    const lines = columns
      .filter((column) => column.status === status)
      .map((column) => ({ key: `${column.sheet}!${addressOf(column.area)}`, column, icon }));
    return lines.length > 0 ? [{ key: status, isHeading: true, title, size: lines.length }, ...lines] : [];
  });
}
