import { unitsOf } from "../calculation/sheet-policy.js";
import type { Content, Plan } from "../edits/plan.js";
import { addressOf } from "../model/address.js";
import { tableBlocks } from "../model/blocks.js";
import { cellOf } from "../model/layout.js";
import { findColumn, sheetNamed, type Workbook } from "../model/workbook.js";
import { refuseExpressions } from "../operations/convert-table.js";
import { atOnce } from "../support/pausable.js";
import { freeName, symbolFrom } from "../text/names.js";
import { chainedEdits } from "./chain.js";
import { describeConversions, workOut, type Conversion } from "./column-conversion.js";
import { planAddColumns } from "./edit-columns.js";

/** Puts a converted copy beside each column: formulas that follow it, or else its values as they are now. */
export function planAddConverted(
  workbook: Workbook,
  conversions: readonly Conversion[],
  { asValues = false } = {},
): Plan {
  const units = unitsOf(workbook.sheets);
  const planners = conversions.map((conversion) => (present: Workbook): Plan => {
    const before = findColumn(workbook, conversion.ref);
    // Columns added to a transposed table move the tables below it.
    const moved = tableBlocks(sheetNamed(present, conversion.ref.sheet))[
      tableBlocks(before.sheet).indexOf(before.block)
    ];
    const ref = { ...conversion.ref, row: (moved ?? before.block).row };
    const { block, index, column, to, linear, values } = atOnce(workOut(present, { ...conversion, ref }, units));
    if (!linear.isIdentity) refuseExpressions(block.table, index);
    const hasGaps = values.some(Number.isNaN);
    const contents = Array.from(values, (value, row): Content => {
      const [source, result] = [cellOf(block, index, row), Number.isNaN(value) ? "-" : value];
      const address = addressOf(source);
      const converted = address + linear.formulaTail();
      return asValues
        ? result
        : {
            kind: "formula",
            formula: hasGaps ? `=IF(ISNUMBER(${address}),${converted},"-")` : `=${converted}`,
            result,
          };
    });
    const name = freeName(
      `${column.name}_${symbolFrom(to.replace("%", "percent").replaceAll("/", " per ")) || "plain"}`,
      block.table.columns.map((other) => other.name),
    );
    return planAddColumns(present, ref, index + 1, [{ name, unit: to, values: contents }]);
  });
  return {
    label: `add ${describeConversions(conversions).replace(" to ", " in ")}, converted`,
    edits: chainedEdits(workbook, planners),
  };
}
