import type { Area } from "../model/address.js";
import { cellAt, isBlank, type Cell, type Grid } from "../model/grid.js";
import { fitsUnit } from "../read/resemblance.js";

/** What people type where a number is lacking. */
export function isGap(cell: Cell): boolean {
  return typeof cell === "string" && /^\s*(?:[-–—]+|nan|n\/a|n\.a\.)?\s*$/i.test(cell);
}

/** A number, or one as programs print it. Nearly all are, and they need no closer reading. */
export function isPlainNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(cell));
}

/** A number or a date, or a formula that failed to give one. */
export function isFigure(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell !== "boolean";
  if (isPlainNumber(cell)) return true;
  return /^\s*[-+−]?[.,]?\d/.test(cell) && (fitsUnit(cell, "-") || fitsUnit(cell, "datetime"));
}

/** A sheet's cells as the search sees them: those that a table has claimed are empty. */
export class Cells {
  /** By row. */
  private readonly claims: (readonly Area[] | undefined)[] = [];

  constructor(readonly grid: Grid) {}

  claim(area: Area): void {
    const alone = [area];
    for (let row = area.row; row < area.row + area.rows; row++)
      this.claims[row] = this.claims[row]?.concat(alone) ?? alone;
  }

  isClaimed(row: number, column: number): boolean {
    return this.nextFree(row, column) > column;
  }

  /** This column, or the one after the claim that it lies in. */
  nextFree(row: number, column: number): number {
    const claim = this.claims[row]?.find((area) => column >= area.column && column < area.column + area.columns);
    return claim ? claim.column + claim.columns : column;
  }

  at(row: number, column: number): Cell {
    return row < 0 || column < 0 || this.isClaimed(row, column) ? "" : cellAt(this.grid, { row, column });
  }

  isFilled(row: number, column: number): boolean {
    return !isBlank(this.at(row, column));
  }

  isFigure(row: number, column: number): boolean {
    return isFigure(this.at(row, column));
  }

  /** On one line. Empty for a cell that holds no words. */
  text(row: number, column: number): string {
    const cell = this.at(row, column);
    return typeof cell === "string" && !isFigure(cell) ? cell.replace(/\s+/g, " ").trim() : "";
  }
}

/** `length` whole numbers from `first` on. */
export function span(first: number, length: number): number[] {
  return Array.from({ length }, (_, index) => first + index);
}
