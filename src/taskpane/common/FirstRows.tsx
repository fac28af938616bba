import type { ReactElement } from "react";
import { rowCount, valueAt, type Table } from "../../core/model/table.js";
import { valueText } from "../../core/templates/match.js";
import { columnLabel } from "./column-label.js";
import { DataTable } from "./DataTable.js";

const [ROWS_SHOWN, COLUMNS_SHOWN] = [6, 20];

export function FirstRows({ table }: { table: Table }): ReactElement {
  const columns = table.columns.slice(0, COLUMNS_SHOWN);
  const rows = Array.from({ length: Math.min(rowCount(table), ROWS_SHOWN) }, (_, row) =>
    columns.map((column) => valueText(valueAt(column, row))),
  );
  return <DataTable label={`The first rows of ${table.name}`} headings={columns.map(columnLabel)} rows={rows} />;
}
