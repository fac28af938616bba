import { Button, makeStyles, tokens } from "@fluentui/react-components";
import {
  Code16Regular,
  Comment16Regular,
  Table16Regular,
  Tag16Regular,
  TextBulletListSquare16Regular,
} from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { addressOf, cellArea } from "../../core/model/address.js";
import { cellOf, NAME } from "../../core/model/layout.js";
import { Hint, Row } from "../common/layout.js";
import { ListButton, ListDetails, ListText } from "../common/ListButton.js";
import type { LineProps } from "../common/VirtualList.js";
import { useSession } from "../use-session.js";
import { type BlockItem } from "./outline-items.js";
import { columnLabel } from "../common/column-label.js";

const ICONS = {
  table: Table16Regular,
  directive: Code16Regular,
  metadata: Tag16Regular,
  template: TextBulletListSquare16Regular,
  comment: Comment16Regular,
};
const MOST_COLUMNS = 60;

const useStyles = makeStyles({
  quiet: { color: tokens.colorNeutralForeground3 },
  column: { minWidth: 0, paddingInline: tokens.spacingHorizontalXS, overflowWrap: "anywhere" },
});

export function OutlineLine({
  item: { sheet, block, area, title, detail },
  line,
}: {
  item: BlockItem;
  line: LineProps;
}): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const Icon = ICONS[block.kind];
  const columns = block.kind === "table" ? block.table.columns : [];
  const shown = columns.slice(0, MOST_COLUMNS);
  return (
    <>
      <ListButton {...line}>
        <Icon className={block.kind === "table" ? undefined : styles.quiet} />
        <ListText
          title={block.kind === "table" ? <b>{title}</b> : title}
          details={[detail, line.current ? "" : shown.map(columnLabel).join(", ")]}
        />
        <span className={styles.quiet}>{addressOf(cellArea(area))}</span>
      </ListButton>
      {line.current && block.kind === "table" && (
        <ListDetails>
          <Row>
            {shown.map((column, index) => (
              <Button
                key={index}
                className={styles.column}
                size="small"
                onClick={() => void session.goTo(sheet.grid.name, cellArea(cellOf(block, index, NAME)))}
              >
                {columnLabel(column)}
              </Button>
            ))}
            {columns.length > shown.length && <Hint>and {columns.length - shown.length} more</Hint>}
          </Row>
        </ListDetails>
      )}
    </>
  );
}
