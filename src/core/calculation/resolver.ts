import { contains, intersection, lastCell, type Area, type Position } from "../model/address.js";
import { blockAt, tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { NO_DEFINITIONS, type DefinedName, type Definitions } from "../model/definitions.js";
import { placeOf, valuesArea } from "../model/layout.js";
import type { Column } from "../model/table.js";
import { groupBy } from "../support/group-by.js";
import { nodesIn, parseFormula, type FormulaNode, type NodeOf } from "../syntax/formula-tree.js";
import { isRelative } from "../syntax/references.js";

/** The cell that a formula stands in. */
export interface Home {
  readonly sheet: Sheet;
  readonly cell: Position;
}

export interface SheetRange {
  readonly sheet: Sheet;
  readonly area: Area;
}

export interface TableColumn {
  readonly sheet: Sheet;
  readonly block: TableBlock;
  readonly index: number;
  readonly column: Column;
}

/** Some of a column's values: `rows` of them from `row` on. */
export interface ColumnPart extends TableColumn {
  readonly row: number;
  readonly rows: number;
}

const DEEPEST_NAMES = 16;

/** Finds the cells that a formula's references, names and Excel-table columns mean, each in its own workbook. */
export class Resolver {
  private readonly byName: ReadonlyMap<string, Sheet>;
  private readonly names = new Map<Definitions, Map<string, DefinedName[]>>();
  private readonly trees = new Map<string, FormulaNode | undefined>();

  /** `definitions` are those of an open workbook. A file's come with its grids. */
  constructor(
    readonly sheets: readonly Sheet[],
    private readonly definitions: Definitions = NO_DEFINITIONS,
  ) {
    this.byName = new Map(sheets.map((sheet) => [sheetKey(sheet, sheet.grid.name), sheet]));
  }

  /** `parseFormula`, remembered. */
  treeOf(formula: string): FormulaNode | undefined {
    if (!this.trees.has(formula)) this.trees.set(formula, parseFormula(formula));
    return this.trees.get(formula);
  }

  definitionsFor({ grid }: Sheet): Definitions {
    return grid.definitions ?? this.definitions;
  }

  /** A sheet's own name comes before the workbook's. */
  definedName(node: NodeOf<"name">, { sheet }: Home): DefinedName | undefined {
    const definitions = this.definitionsFor(sheet);
    let names = this.names.get(definitions);
    if (!names) this.names.set(definitions, (names = groupBy(definitions.names, ({ name }) => name.toLowerCase())));
    const alike = names.get(node.name.toLowerCase()) ?? [];
    const scope = (node.sheet ?? sheet.grid.name).toLowerCase();
    return alike.find((name) => name.scope?.toLowerCase() === scope) ?? alike.find((name) => name.scope === undefined);
  }

  /** What a defined name stands for. One with a relative reference depends on a cell that we are not told. */
  meaningOf(node: NodeOf<"name">, home: Home): FormulaNode | undefined {
    const name = this.definedName(node, home);
    const tree = name && this.treeOf(name.formula);
    return tree && !nodesIn(tree).some((part) => part.kind === "cells" && isRelative(part.reference))
      ? tree
      : undefined;
  }

  /** Undefined for a node that is no plain range, or one on a sheet or in a workbook that was not read. */
  rangeOf(node: FormulaNode, home: Home, depth = 0): SheetRange | undefined {
    if (node.kind === "tableColumns") return this.excelTableRange(node, home);
    if (node.kind === "name") {
      const meaning = depth < DEEPEST_NAMES ? this.meaningOf(node, home) : undefined;
      if (meaning) return this.rangeOf(meaning, home, depth + 1);
      return this.excelTableRange({ table: node.name, columns: [], sections: [] }, home);
    }
    if (node.kind !== "cells") return undefined;
    const { workbook, sheets: [name, last] = [], area } = node.reference;
    if (workbook !== undefined || last !== undefined) return undefined;
    const sheet = name === undefined ? home.sheet : this.sheetNamed(name, home.sheet);
    return sheet && { sheet, area };
  }

  /** A sheet of the same workbook as `beside`. */
  sheetNamed(name: string, beside: Sheet): Sheet | undefined {
    return this.byName.get(sheetKey(beside, name));
  }

  private excelTableRange(
    { table: name, columns, sections }: Pick<NodeOf<"tableColumns">, "table" | "columns" | "sections">,
    home: Home,
  ): SheetRange | undefined {
    const table = this.definitionsFor(home.sheet).excelTables?.find((each) =>
      name === "" ? each.sheet === home.sheet.grid.name && contains(each.body, home.cell) : isSameName(each.name, name),
    );
    const sheet = table && this.sheetNamed(table.sheet, home.sheet);
    if (!sheet || sections.some((section) => section !== "this row" && section !== "data")) return undefined;
    const indexes = columns.map((column) => table.columns.findIndex((each) => isSameName(each, column)));
    if (indexes.includes(-1)) return undefined;
    const [first, last] =
      indexes.length > 0 ? [Math.min(...indexes), Math.max(...indexes)] : [0, table.body.columns - 1];
    const rows = sections.includes("this row") ? { row: home.cell.row, rows: 1 } : table.body;
    return { sheet, area: { ...rows, column: table.body.column + first, columns: last - first + 1 } };
  }
}

/** The values of tables that lie in a range. */
export function columnPartsIn({ sheet, area }: SheetRange): ColumnPart[] {
  const top = blockAt(sheet, area.row);
  const isInOneBlock =
    !sheet.hasFoundTables && (area.rows === 1 || (top !== undefined && area.row + area.rows <= top.row + top.rows));
  return (isInOneBlock ? [top] : tableBlocks(sheet)).flatMap((block) => {
    const shared = block?.kind === "table" ? intersection(area, valuesArea(block)) : undefined;
    if (!shared || block?.kind !== "table") return [];
    const [from, to] = [placeOf(block, shared), placeOf(block, lastCell(shared))];
    return block.table.columns.slice(from.column, to.column + 1).map((column, offset) => ({
      sheet,
      block,
      column,
      index: from.column + offset,
      row: from.row,
      rows: to.row - from.row + 1,
    }));
  });
}

/** The table column that a cell holds a value of. */
export function columnPartAt(sheet: Sheet, { row, column }: Position): ColumnPart | undefined {
  return columnPartsIn({ sheet, area: { row, column, rows: 1, columns: 1 } })[0];
}

function sheetKey({ grid }: Sheet, name: string): string {
  return `${grid.file}\n${name.toLowerCase()}`;
}

function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
