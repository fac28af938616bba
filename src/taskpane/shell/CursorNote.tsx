import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { combinedColumnSpec } from "../../core/model/spec.js";
import { valueText } from "../../core/templates/match.js";
import { list } from "../../core/text/wording.js";
import { targetAt } from "../tables/target.js";
import { useCursor } from "../use-session.js";

const useStyles = makeStyles({
  note: {
    maxHeight: "80px",
    overflowY: "auto",
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
  },
});

/** What the template says of the column under the cursor. */
export function CursorNote(): ReactElement | undefined {
  const styles = useStyles();
  const cursor = useCursor();
  const target = cursor && targetAt(cursor);
  const column = target?.block.table.columns[target.column ?? -1];
  if (!target || !column) return undefined;
  const { description, choices } = combinedColumnSpec(target.sheet.appliedSpecs?.get(target.block), column);
  if (!description && choices.length === 0) return undefined;
  return (
    <div className={styles.note} role="note" aria-label="The column under the cursor" tabIndex={0}>
      <b>{column.name}</b> [{column.unit}] {description}
      {choices.length > 0 && <div>One of {list(choices.map(valueText), "or", 30)}</div>}
    </div>
  );
}
