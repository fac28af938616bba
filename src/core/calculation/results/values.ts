import type { Cell } from "../../model/grid.js";

/** `undefined` is an empty cell. */
export type Scalar = number | string | boolean | undefined;
/** A range or an array, row by row. */
export type Matrix = readonly (readonly Scalar[])[];
export type Operand = Scalar | Matrix;

/** Something that only Excel can work out, or that would be one of its errors. */
export class NotWorkedOut extends Error {}

export function giveUp(): never {
  throw new NotWorkedOut();
}

export const isMatrix = (value: Operand): value is Matrix => Array.isArray(value);
export const matrixOf = (value: Operand): Matrix => (isMatrix(value) ? value : [[value]]);
export const itemsOf = (value: Operand): Scalar[] => matrixOf(value).flat();

export function scalarOfCell(cell: Cell): Scalar {
  if (typeof cell !== "object") return cell === "" ? undefined : cell;
  if (cell.kind === "date") return cell.serial;
  return cell.kind === "percent" ? cell.value : giveUp();
}

export function scalarOf(value: Operand): Scalar {
  const items = itemsOf(value);
  return items.length === 1 ? items[0] : giveUp();
}

export function numberOf(value: Operand): number {
  const scalar = scalarOf(value) ?? 0;
  return typeof scalar === "string" ? giveUp() : Number(scalar);
}

/** Excel's order: numbers, then text in any letter case, then FALSE and TRUE. */
export function order(a: Scalar, b: Scalar): number {
  const filled = (one: Scalar, other: Scalar) => one ?? (typeof other === "string" ? "" : 0);
  const [x, y] = [filled(a, b), filled(b, a)];
  const rank = (value: Scalar): number => ["number", "string", "boolean"].indexOf(typeof value);
  if (typeof x !== typeof y) return rank(x) - rank(y);
  return typeof x === "string" ? x.localeCompare(String(y), "en", { sensitivity: "accent" }) : Number(x) - Number(y);
}

/** Cell by cell, where a single value stands for as many as it takes. */
export function combine(a: Operand, b: Operand, work: (a: Scalar, b: Scalar) => Scalar): Operand {
  const [x, y] = [matrixOf(a), matrixOf(b)];
  const isOne = (matrix: Matrix): boolean => matrix.length === 1 && matrix[0]?.length === 1;
  if (isOne(y)) return isOne(x) ? work(x[0]?.[0], y[0]?.[0]) : x.map((row) => row.map((item) => work(item, y[0]?.[0])));
  if (isOne(x)) return y.map((row) => row.map((item) => work(x[0]?.[0], item)));
  if (x.length !== y.length || x[0]?.length !== y[0]?.length) giveUp();
  return x.map((row, r) => row.map((item, c) => work(item, y[r]?.[c])));
}
