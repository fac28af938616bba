import { calculatedColumns, describeCoverage } from "./coverage.js";
import { cellEdit, type Edit, type Plan } from "../edits/plan.js";
import { addressOf, area } from "../model/address.js";
import { tableBlocks, type Sheet } from "../model/blocks.js";
import { countBySeverity } from "../model/problem.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { readSetting } from "../settings/setting.js";
import { IGNORED_RULES } from "../settings/workbook-settings.js";
import { count, quote } from "../text/wording.js";
import { THEMES } from "../write/themes.js";
import { freeSheetName, sheetNames } from "../actions/names.js";
import { lineEdits } from "../actions/place-rows.js";

const HEADINGS = ["Sheet", "Cell", "Severity", "Rule", "Problem"];
const WIDTHS = [110, 70, 60, 130, 620];

/** The problems as rows under a summary, which also tells a reviewer what was not checked. */
export function reportRows(workbook: Workbook, sheets: readonly Sheet[], day: string): string[][] {
  const problems = sheets.flatMap((sheet) => sheet.problems);
  const { error, warning, info } = countBySeverity(problems);
  const ignored = readSetting(workbook.stored, IGNORED_RULES).value;
  const columns = calculatedColumns(sheets);
  const coverage = describeCoverage(columns);
  const checked = `${count(sheets.flatMap(tableBlocks).length, "table")} on ${count(sheets.length, "sheet")}`;
  return [
    [
      `StarTable check of ${day}. ${count(error, "error")}, ${count(warning, "warning")} and ${info} info in ${checked}.`,
    ],
    [ignored.length > 0 ? `Rules switched off in this workbook: ${ignored.join(", ")}.` : "No rule is switched off."],
    ...(coverage ? [[`${coverage}.`]] : []),
    [],
    HEADINGS,
    ...problems.map(({ sheet, area, severity, rule, message }) => [sheet, addressOf(area), severity, rule, message]),
    ...columns
      .filter(({ status }) => status === "unknown")
      .map(({ sheet, area, column, reason }) => [
        sheet,
        addressOf(area),
        "unknown",
        "",
        `The unit of ${quote(column)} could not be followed. ${reason}`,
      ]),
  ];
}

/** The report has no marker, so that programs that read the workbook skip it. */
export function planReportSheet(workbook: Workbook, checked: readonly string[], day: string): Plan {
  const sheet = freeSheetName("StarTable report", sheetNames(workbook));
  const rows = reportRows(
    workbook,
    checked.map((name) => sheetNamed(workbook, name)),
    day,
  );
  const edits: Edit[] = [
    { kind: "addSheet", sheet },
    ...lineEdits(sheet, 0, rows),
    cellEdit(sheet, { row: 0, column: 0 }, { style: { bold: true } }),
    ...HEADINGS.map((_, column) =>
      cellEdit(
        sheet,
        { row: rows.indexOf(HEADINGS), column },
        { style: { bold: true, fill: THEMES.default.columnName.fill } },
      ),
    ),
    ...WIDTHS.map((points, column): Edit => ({ kind: "width", sheet, column, points })),
  ];
  return { label: `write the sheet "${sheet}"`, edits, select: { sheet, area: area(0, 0) } };
}
