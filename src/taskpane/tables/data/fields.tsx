import { declaredKey } from "../../../core/model/spec.js";
import { refOf, type TableRef } from "../../../core/model/workbook.js";
import { locatedTables } from "../../../core/templates/lines.js";
import { ChoiceField } from "../../common/fields.js";
import { Hint, Row } from "../../common/layout.js";
import { useWorkbook } from "../../use-session.js";
import type { Target } from "../target.js";
import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";

interface ColumnsProps {
  readonly label: string;
  readonly names: readonly string[];
  /** In the order they were ticked. */
  readonly chosen: readonly string[];
  readonly onChange: (chosen: readonly string[]) => void;
  readonly hint?: string;
}

export function ColumnChecks({ label, names, chosen, onChange, hint }: ColumnsProps): ReactElement {
  return (
    <fieldset style={{ minWidth: 0, margin: 0, padding: 0, border: "none" }}>
      <legend style={{ padding: 0, fontSize: 12 }}>{label}</legend>
      <Row>
        {[...new Set(names)].map((name) => (
          <Checkbox
            key={name}
            label={name}
            checked={chosen.includes(name)}
            onChange={(_, { checked }) =>
              onChange(checked ? [...chosen, name] : chosen.filter((other) => other !== name))
            }
          />
        ))}
      </Row>
      {hint && <Hint>{hint}</Hint>}
    </fieldset>
  );
}

/** Key columns to tick, starting with the one under the cursor. */
export function useKeys({ sheet, block, column = 0 }: Target): { keys: readonly string[]; field: ReactElement } {
  const names = block.table.columns.map(({ name }) => name);
  const [ticked, setTicked] = useState<readonly string[]>(
    declaredKey(sheet.appliedSpecs?.get(block)) ?? names.slice(column, column + 1),
  );
  const keys = ticked.filter((name) => names.includes(name));
  return { keys, field: <ColumnChecks label="Key columns" names={names} chosen={keys} onChange={setTicked} /> };
}

/** A choice among the workbook's other tables. Those with the most columns in common come first. */
export function useOtherTable({ block }: Target, label: string): { other?: TableRef; field: ReactElement } {
  const { sheets } = useWorkbook();
  const [chosen, setChosen] = useState<TableRef>();
  const others = useMemo(() => {
    const own = new Set(block.table.columns.map(({ name }) => name));
    return locatedTables(sheets)
      .filter((table) => table.block !== block && !table.sheet.appliedSpecs?.get(table.block)?.own?.isTemplate)
      .map(({ sheet, block }) => ({
        ref: refOf(sheet, block),
        shared: block.table.columns.filter(({ name }) => own.has(name)).length,
      }))
      .sort((a, b) => b.shared - a.shared)
      .map(({ ref }) => ref);
  }, [sheets, block]);
  const named = others.filter(({ sheet, name }) => sheet === chosen?.sheet && name === chosen.name);
  const other = named.find(({ row }) => row === chosen?.row) ?? named[0] ?? others[0];
  const field = other ? (
    <ChoiceField
      label={label}
      value={other}
      onChange={setChosen}
      options={others.map((ref) => [ref, `${ref.name} (${ref.sheet}!A${ref.row + 1})`])}
    />
  ) : (
    <Hint>The workbook has no other table. Insert or import one first.</Hint>
  );
  return { other, field };
}
