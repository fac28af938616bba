import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { EmptyState } from "../common/EmptyState.js";
import { Framed } from "../common/layout.js";
import { ListButton, ListHeading, ListText } from "../common/ListButton.js";
import { SearchField } from "../common/SearchField.js";
import { SubPage } from "../common/SubPage.js";
import { VirtualList } from "../common/VirtualList.js";
import { columnLabel } from "../common/column-label.js";
import { useWorkbook } from "../use-session.js";
import { galleryItems } from "./gallery.js";
import { InsertForm } from "./InsertForm.js";
import { TemplateFileBar } from "./TemplateFileBar.js";

export function InsertView(): ReactElement {
  const workbook = useWorkbook();
  const [query, setQuery] = useState("");
  const [chosen, setChosen] = useState<{ key: string; isOpen: boolean }>();
  const items = useMemo(() => galleryItems(workbook, query), [workbook, query]);
  const current = items.findIndex(({ key }) => key === chosen?.key);
  const item = items[current];

  if (chosen?.isOpen && item && !item.isHeading)
    return (
      <SubPage title={item.pattern.block.table.name} onBack={() => setChosen({ ...chosen, isOpen: false })}>
        <InsertForm item={item} />
      </SubPage>
    );

  const toolbar = (
    <>
      <TemplateFileBar />
      <SearchField label="Search templates" value={query} onChange={setQuery} />
    </>
  );
  return (
    <Framed toolbar={toolbar}>
      {items.length === 0 ? (
        <EmptyState title="Nothing matches" action={<Button onClick={() => setQuery("")}>Show all templates</Button>}>
          It looks in names, columns, units and descriptions.
        </EmptyState>
      ) : (
        <VirtualList
          label="Templates"
          items={items}
          current={current}
          onChoose={({ key }) => setChosen({ key, isOpen: false })}
          takesFocus={chosen !== undefined}
        >
          {(each, line) =>
            each.isHeading ? (
              <ListHeading>{each.key}</ListHeading>
            ) : (
              <ListButton {...line} onClick={() => setChosen({ key: each.key, isOpen: true })}>
                <ListText
                  title={<b>{each.pattern.block.table.name}</b>}
                  details={[each.pattern.description, each.pattern.block.table.columns.map(columnLabel).join(", ")]}
                />
              </ListButton>
            )
          }
        </VirtualList>
      )}
    </Framed>
  );
}
