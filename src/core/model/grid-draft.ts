import { keyOf, type Position } from "./address.js";
import type { Cell, Grid } from "./grid.js";

type Rows<T> = ((T | undefined)[] | undefined)[];

/** Rows that are copied only when first changed, so that a small change to a large sheet is cheap. */
class RowsDraft<T> {
  readonly rows: Rows<T>;

  constructor(private readonly base: readonly (readonly (T | undefined)[] | undefined)[]) {
    this.rows = base.slice() as Rows<T>;
  }

  set(row: number, column: number, value: T | undefined): void {
    if (this.rows[row]?.[column] === value) return;
    // A row that is still the base's own is copied first.
    if (this.rows[row] === this.base[row]) this.rows[row] = this.base[row]?.slice() ?? [];
    this.rows[row]![column] = value;
  }
}

/** Makes a changed copy of a grid. The original stays as it was. */
export class GridDraft {
  private readonly cells: RowsDraft<Cell>;
  private readonly formats: RowsDraft<string>;
  private formulas?: Map<number, string>;
  private readonly partlyRaised?: Set<number>;

  constructor(private readonly base: Grid) {
    this.cells = new RowsDraft(base.rows);
    this.formats = new RowsDraft(base.formats ?? []);
    this.partlyRaised = base.partlyRaised && new Set(base.partlyRaised);
  }

  setCell({ row, column }: Position, cell: Cell): void {
    this.cells.set(row, column, cell === "" ? undefined : cell);
    if (this.partlyRaised?.size) this.partlyRaised.delete(keyOf({ row, column }));
  }

  setFormat({ row, column }: Position, format: string): void {
    this.formats.set(row, column, format === "General" ? undefined : format);
  }

  setFormula(cell: Position, formula: string | undefined): void {
    const key = keyOf(cell);
    // A formula that gives "" must still count towards the rows in use.
    if (formula !== undefined && this.cells.rows[cell.row]?.[cell.column] === undefined)
      this.cells.set(cell.row, cell.column, "");
    if ((this.formulas ?? this.base.formulas)?.get(key) === formula) return;
    this.formulas ??= new Map(this.base.formulas);
    if (formula === undefined) this.formulas.delete(key);
    else this.formulas.set(key, formula);
  }

  finish(): Grid {
    return {
      ...this.base,
      rows: this.cells.rows,
      formats: this.formats.rows,
      formulas: this.formulas ?? this.base.formulas,
      ...(this.partlyRaised && { partlyRaised: this.partlyRaised }),
    };
  }
}

export function emptyGrid(name: string): Grid {
  return { name, typed: true, rows: [] };
}
