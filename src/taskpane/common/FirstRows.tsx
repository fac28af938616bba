import type { ReactElement } from "react";
import type { Sheet } from "../../core/model/blocks.js";
import { numberShower } from "../../core/model/shown-column.js";
import { rowCount, valueAt, type Table } from "../../core/model/table.js";
import { valueText } from "../../core/templates/match.js";
import { columnLabel } from "./column-label.js";
import { DataTable } from "./DataTable.js";

const [ROWS_SHOWN, COLUMNS_SHOWN] = [6, 20];

interface Props {
  readonly table: Table;
  /** The table on one of `sheets` that it was made of, whose number formats it is shown in. */
  readonly source?: Table;
  readonly sheets: readonly Sheet[];
}

export function FirstRows({ table, source = table, sheets }: Props): ReactElement {
  const columns = table.columns.slice(0, COLUMNS_SHOWN);
  const rows = Array.from({ length: Math.min(rowCount(table), ROWS_SHOWN) }, (_, row) =>
    columns.map((column) => {
      const value = valueAt(column, row);
      return typeof value === "number" ? numberShower(sheets, source, column)(value) : valueText(value);
    }),
  );
  return <DataTable label={`The first rows of ${table.name}`} headings={columns.map(columnLabel)} rows={rows} />;
}
