import { makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { columnLetters } from "../../core/model/address.js";
import type { Rule } from "../../core/rules/rule.js";
import { DataTable } from "../common/DataTable.js";
import { Hint } from "../common/layout.js";

const useStyles = makeStyles({
  summary: { cursor: "pointer", fontSize: tokens.fontSizeBase200, lineHeight: tokens.lineHeightBase500 },
});

/** Folded away, and drawn only when opened, as Help lists every rule. */
export function RuleExample({ rule: { title, example } }: { rule: Rule }): ReactElement {
  const styles = useStyles();
  const [isOpen, setOpen] = useState(false);
  const label = `Example: ${title}`;
  if (typeof example === "string") return <Hint>Example: {example}</Hint>;
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className={styles.summary} aria-label={label}>
        Example
      </summary>
      {isOpen && <ExampleSheet label={label} lines={example} />}
    </details>
  );
}

function ExampleSheet({ label, lines }: { label: string; lines: readonly string[] }): ReactElement {
  const rows = lines.map((line) => line.split(";"));
  const letters = Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, column) =>
    columnLetters(column),
  );
  return (
    <DataTable
      label={label}
      headings={["Row", ...letters]}
      rows={rows.map((cells, row) => [row + 1, ...letters.map((_, column) => cells[column])])}
    />
  );
}
