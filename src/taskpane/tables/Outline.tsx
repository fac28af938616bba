import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";
import { cellArea, contains } from "../../core/model/address.js";
import { tableBlocks } from "../../core/model/blocks.js";
import { count } from "../../core/text/wording.js";
import { EmptyState } from "../common/EmptyState.js";
import { ListHeading } from "../common/ListButton.js";
import { NoTables } from "../common/NoTables.js";
import { VirtualList } from "../common/VirtualList.js";
import { useCursor, useSession, useWorkbook } from "../use-session.js";
import { outlineItems, type OutlineItem } from "./outline-items.js";
import { OutlineLine } from "./OutlineLine.js";

/** The workbook's sheets and blocks. It follows the cursor, and a click moves the cursor. */
export function Outline({ query, onClear }: { query: string; onClear: () => void }): ReactElement {
  const session = useSession();
  const { sheets } = useWorkbook();
  const cursor = useCursor();
  const items = useMemo(() => outlineItems(sheets, query), [sheets, query]);
  const current = items.findIndex(
    (item) => !item.isHeading && item.sheet === cursor?.sheet && contains(item.area, cursor.area),
  );
  const choose = (item: OutlineItem): void => {
    if (!item.isHeading) void session.goTo(item.sheet.grid.name, cellArea(item.area));
  };

  if (items.length === 0)
    return query ? (
      <EmptyState title="Nothing matches" action={<Button onClick={onClear}>Clear the search</Button>}>
        It looks in tables' names, destinations, columns, units and sheets.
      </EmptyState>
    ) : (
      <NoTables title="This workbook is empty" />
    );
  return (
    <VirtualList label="Outline" items={items} current={current} onChoose={choose}>
      {(item, line) =>
        item.isHeading ? (
          <ListHeading aside={count(tableBlocks(item.sheet).length, "table")}>{item.sheet.grid.name}</ListHeading>
        ) : (
          <OutlineLine item={item} line={line} />
        )
      }
    </VirtualList>
  );
}
