import { PARAMETERS_TABLE } from "../calculation/parameters.js";
import { spelledName } from "../calculation/quantities/names.js";
import { withNames } from "../calculation/quantities/rename.js";
import { placeName } from "../calculation/sites.js";
import { cellEdit, type CellEdit } from "../edits/plan.js";
import type { Position } from "../model/address.js";
import { dataBlocks, type Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { cellText, formulaAt } from "../model/grid.js";
import { cellOf } from "../model/layout.js";
import { columnSpecs } from "../model/spec.js";
import { columnNamed, valuesOf } from "../model/table.js";
import type { Workbook } from "../model/workbook.js";
import { replaceSpans } from "../syntax/formula-parser.js";
import { parseSource, syntaxFault, usesIn } from "../syntax/parse-expression.js";
import { locatedTables, resolveLines, type Located } from "../templates/lines.js";
import { isGiven, valueText } from "../templates/match.js";
import { quote } from "../text/wording.js";

// What names a column or a table follows when that is renamed.

function retype({ grid }: Sheet, cell: Position, content: string): CellEdit {
  if (formulaAt(grid, cell))
    throw new StarTableError(
      `${placeName(grid.name, cell)} has a formula that gives the old name, so nothing was renamed. Change that formula first.`,
    );
  return cellEdit(grid.name, cell, { content });
}

/** The expressions that read a parameter, under its new name. */
export function followParameter({ sheets }: Workbook, { block }: Located, from: string, to: string): CellEdit[] {
  const tables = locatedTables(sheets);
  const isGivenElsewhere = tables.some(
    (other) =>
      other.block !== block &&
      other.block.table.name === PARAMETERS_TABLE &&
      other.block.table.columns.some(({ name }) => name === from),
  );
  if (block.table.name !== PARAMETERS_TABLE || from === to || isGivenElsewhere) return [];
  return tables.flatMap(({ sheet, block: home }) =>
    home.table.columns.flatMap(({ expressions }, index) =>
      [...expressions].flatMap(([row, text]) => {
        const [, open = "", source = "", close = ""] = /^(\s*\{\{\s*)([^]*\S)(\s*\}\}\s*)$/.exec(text) ?? [];
        const uses = syntaxFault(text) ? [] : usesIn(parseSource(source).syntax);
        const own = uses.filter((use) => use.text === from);
        if (own.length === 0) return [];
        const cell = cellOf(home, index, row);
        const renamed = replaceSpans(
          source,
          own.map(({ at }) => ({ start: at, end: at + from.length, text: to })),
        );
        const isCaptured =
          spelledName(to) !== to ||
          usesIn(parseSource(renamed).syntax).filter((use) => use.text === to).length !== own.length;
        if (isCaptured)
          throw new StarTableError(
            `The expression in ${placeName(sheet.grid.name, cell)} could not read ${quote(to)}. Choose a name of letters, digits and _ that it does not use yet.`,
          );
        return retype(sheet, cell, open + renamed + close);
      }),
    ),
  );
}

/** The values and lines that name a table through `use_template`, under its new name. */
export function followTable({ sheets }: Workbook, { block }: Located, to: string): CellEdit[] {
  const from = block.table.name;
  const isPattern = (each: Located): boolean => !dataBlocks(each.sheet).includes(each.block);
  const [self, ...namesakes] = locatedTables(sheets)
    .filter((each) => each.block.table.name === from)
    .sort((a, b) => Number(b.block === block) - Number(a.block === block));
  if (!self) return [];
  const ofLines = resolveLines(sheets).flatMap(({ sheet, line, property }) => {
    const namesIt =
      property === "use_template" &&
      cellText(line.cells[0]).trim() === from &&
      !namesakes.some(isPattern) &&
      (isPattern(self) || namesakes.length === 0);
    return namesIt ? retype(sheet, { row: line.row, column: 1 }, to) : [];
  });
  if (isPattern(self) || namesakes.some((each) => !isPattern(each))) return ofLines;
  const ofValues = sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((home) =>
      home.table.columns.flatMap((column, index) =>
        columnSpecs(sheet.appliedSpecs?.get(home), column)
          .flatMap(({ uses }) => uses)
          .flatMap(({ prefix, suffix }) =>
            valuesOf(column).flatMap((value, row) => {
              if (!isGiven(value) || prefix + valueText(value) + suffix !== from) return [];
              const cell = cellOf(home, index, row);
              const fits =
                column.type === "text" &&
                to.startsWith(prefix) &&
                to.endsWith(suffix) &&
                to.length > prefix.length + suffix.length;
              if (!fits)
                throw new StarTableError(
                  `${placeName(sheet.grid.name, cell)} links to this table as ${quote(`${prefix}…${suffix}`)}, and could not link to ${quote(to)}. Choose a name of that form, or change that cell first.`,
                );
              return retype(sheet, cell, to.slice(prefix.length, to.length - suffix.length));
            }),
          ),
      ),
    ),
  );
  return [...ofLines, ...ofValues];
}

/** The keys, references and checks that name a table or one of its columns, after a rename of either. */
export function followConstraints(
  { sheets }: Workbook,
  { block }: Located,
  to: { table?: string; column?: { from: string; to: string } },
): CellEdit[] {
  const old = block.table.name;
  const hasNamesake = sheets.flatMap(dataBlocks).some((other) => other !== block && other.table.name === old);
  const [table, renamed] = [
    to.table ?? old,
    (column: string): string => (column === to.column?.from ? to.column.to : column),
  ];
  const isChanged = (column: string): boolean => table !== old || renamed(column) !== column;
  return resolveLines(sheets).flatMap(({ sheet, line, property, target, column }): CellEdit[] => {
    const texts = Array.from(line.cells, (cell) => cellText(cell).trim());
    const [isOwn, first = "", second = ""] = [target?.block === block, ...texts];
    const put = (index: number, text: string): CellEdit[] =>
      text === (texts[index] ?? "") ? [] : [retype(sheet, { row: line.row, column: index + 1 }, text)];
    if (property === "key")
      return isOwn
        ? texts.slice(0, [...texts, ""].indexOf("")).flatMap((name, index) => put(index, renamed(name)))
        : [];
    if (property === "references") {
      // Without a column of its own, the line means the one of the same name.
      const [isTarget, meant] = [first === old && !hasNamesake, second || (column ?? "")];
      const wanted = isTarget ? renamed(meant) : meant;
      const isImplied = second === "" && wanted === (isOwn ? renamed(meant) : meant);
      return [...put(0, isTarget ? table : first), ...(isImplied ? [] : put(1, wanted))];
    }
    if (property !== "check") return [];
    const source = withNames(first, (name) => {
      const [isQualified, rest] = [name.startsWith(`${old}.`) && (isOwn || !hasNamesake), name.slice(old.length + 1)];
      if (isQualified) return isChanged(rest) ? [table, renamed(rest)] : undefined;
      const isParameter =
        old === PARAMETERS_TABLE && columnNamed(block.table, name) && target && !columnNamed(target.block.table, name);
      if (!isOwn && isParameter && table !== old) return [table, name];
      return (isOwn || isParameter) && renamed(name) !== name ? [renamed(name)] : undefined;
    });
    return put(0, source);
  });
}
