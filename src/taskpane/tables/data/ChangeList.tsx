import { useMemo, useState, type ReactElement } from "react";
import { addressOf } from "../../../core/model/address.js";
import type { Change } from "../../../core/operations/compare.js";
import { areaOfSpot, describeChange, spotOf } from "../../../core/operations/describe-change.js";
import { numberShower } from "../../../core/model/shown-column.js";
import { count } from "../../../core/text/wording.js";
import { EmptyState } from "../../common/EmptyState.js";
import { ListButton, ListHeading } from "../../common/ListButton.js";
import { StatusIcon } from "../../common/StatusIcon.js";
import { VirtualList } from "../../common/VirtualList.js";
import { useSession, useWorkbook } from "../../use-session.js";

type Item =
  | { key: string; isHeading: true; title: string; changes: number }
  | { key: string; isHeading?: false; change: Change; home?: Change["after"] };

export function ChangeList({ changes }: { changes: readonly Change[] }): ReactElement {
  const session = useSession();
  const items = useMemo(() => itemsOf(changes), [changes]);
  const [current, setCurrent] = useState(-1);
  const choose = (item: Item): void => {
    setCurrent(items.indexOf(item));
    if (item.isHeading) return;
    // What was removed has no cell any more, unless its table is in this workbook.
    const spot =
      item.change.after ?? (item.change.before?.table.origin?.file === undefined ? item.change.before : item.home);
    const area = spot && areaOfSpot(item.change.kind, spot);
    if (spot?.table.origin && area) void session.goTo(spot.table.origin.sheet, area);
  };
  if (changes.length === 0)
    return (
      <EmptyState icon={<StatusIcon status="success" size={32} />} title="No differences">
        Comments, formats and cells outside the tables are not compared.
      </EmptyState>
    );
  return (
    <VirtualList label="Changes" items={items} current={current < items.length ? current : -1} onChoose={choose}>
      {(item, line) =>
        item.isHeading ? (
          <ListHeading aside={count(item.changes, "change")}>{item.title}</ListHeading>
        ) : (
          <ListButton {...line}>
            <ChangeText change={item.change} />
          </ListButton>
        )
      }
    </VirtualList>
  );
}

function ChangeText({ change }: { change: Change }): ReactElement {
  const { sheets } = useWorkbook();
  const table = change.now ?? spotOf(change).table;
  const {
    change: how,
    subject,
    before,
    after,
  } = describeChange(change, (column) => numberShower(sheets, table, column));
  const area = areaOfSpot(change.kind, spotOf(change));
  return (
    <span>
      {area && <b>{change.after ? addressOf(area) : `was ${addressOf(area)}`}</b>}{" "}
      {how === "changed" ? subject : `${subject} ${how}`}
      <br />
      {before !== undefined && <del>{before}</del>}
      {how === "changed" && " → "}
      {after}
    </span>
  );
}

function itemsOf(changes: readonly Change[]): Item[] {
  const items: Item[] = [];
  let heading: (Item & { isHeading: true }) | undefined;
  changes.forEach((change, index) => {
    const { name } = spotOf(change).table;
    const title = change.now?.name ?? name;
    if (heading?.title !== title)
      items.push((heading = { key: `heading ${index}`, isHeading: true, title, changes: 0 }));
    heading.changes++;
    items.push({ key: String(index), change, home: change.now && { table: change.now } });
  });
  return items;
}
