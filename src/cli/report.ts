import { calculatedColumns, describeCoverage, reportedColumn } from "../core/document/coverage.js";
import { problemsIn, reported } from "../core/document/problems.js";
import { tableBlocks, type Sheet } from "../core/model/blocks.js";
import { countUnlisted, countBySeverity, type Severity } from "../core/model/problem.js";
import { count, list } from "../core/text/wording.js";
import { printable, printableJson, type Paint, type Style } from "./terminal.js";

export const NO_TABLES = "No tables were found. A table starts with **name in column A.";
const MOST_LISTED = 10_000;
const COLOURS: Record<Severity, Style> = { error: "red", warning: "yellow", info: "blue" };
const SEVERITIES = Object.keys(COLOURS) as Severity[];

/** The problems under their file and sheet, one a line. Empty when there are none. */
export function problemList(sheets: readonly Sheet[], paint: Paint): string {
  return sheets.map((sheet) => (sheet.problems.length > 0 ? sheetSection(sheet, paint) : "")).join("");
}

export function sheetTitle({ grid: { file = "", name } }: Sheet): string {
  return name === "" ? file : `${file}, sheet ${name}`;
}

function sheetSection(sheet: Sheet, paint: Paint): string {
  const problems = sheet.problems.slice(0, MOST_LISTED).map(reported);
  const cellWidth = problems.reduce((widest, { cell }) => Math.max(widest, cell.length), 0);
  const severityWidth = problems.reduce((widest, { severity }) => Math.max(widest, severity.length), 0);
  const lines = problems.map(({ cell, severity, message, rule }) => {
    const label = paint(COLOURS[severity], severity.padEnd(severityWidth));
    return `  ${cell.padEnd(cellWidth)}  ${label}  ${printable(message)}  ${paint("dim", rule)}\n`;
  });
  const more = sheet.problems.length - problems.length;
  const unlisted = countUnlisted(sheet.problems);
  if (more > 0)
    lines.push(`  … and ${count(more, "more problem")}. check --format json lists them${unlisted ? "" : " all"}.\n`);
  if (unlisted > 0) lines.push(`  … and ${count(unlisted, "further problem")} of the same rules, too many to list.\n`);
  return `${paint("underline", printable(sheetTitle(sheet)))}\n${lines.join("")}\n`;
}

export function summary(sheets: readonly Sheet[], paint: Paint): string {
  const listed = problemsIn(sheets);
  const counts = countBySeverity(listed);
  const unlisted = countUnlisted(listed);
  const found = SEVERITIES.filter((severity) => counts[severity] > 0);
  const tables = sheets.flatMap(tableBlocks).length;
  const problems = list([
    ...found.map((severity) => count(counts[severity], severity)),
    ...(unlisted > 0 ? [count(unlisted, "unlisted problem")] : []),
  ]);
  if (tables === 0) return `${paint("yellow", problems ? `${problems}. ${NO_TABLES}` : NO_TABLES)}\n`;
  const coverage = describeCoverage(calculatedColumns(sheets));
  return `${coverage ? `${coverage}.\n` : ""}${paint(found[0] ? COLOURS[found[0]] : "green", `${problems || "No problems"} in ${count(tables, "table")}.`)}\n`;
}

/** One problem a line, so that reports compare well as text too. In pieces, since it can outgrow a string. */
export function* jsonReport(sheets: readonly Sheet[]): Generator<string> {
  const problems = problemsIn(sheets);
  yield '{"problems": [';
  for (let start = 0; start < problems.length; start += MOST_LISTED) {
    const lines = problems.slice(start, start + MOST_LISTED).map((problem) => JSON.stringify(reported(problem)));
    yield printableJson(`${start > 0 ? "," : ""}\n  ${lines.join(",\n  ")}`);
  }
  yield problems.length > 0 ? "\n]" : "]";
  const columns = calculatedColumns(sheets).map((column) => JSON.stringify(reportedColumn(column)));
  yield columns.length > 0 ? printableJson(`, "calculatedColumns": [\n  ${columns.join(",\n  ")}\n]}\n`) : "}\n";
}
