import { isBlank, type Cell } from "../model/grid.js";

export type MarkerKind = "table" | "directive" | "template";

const STAR = 42;
const COLON = 58;

/** The kind of block that a cell in column A starts. Metadata is no marker: it counts only at the top. */
export function markerKind(cell: Cell | undefined): MarkerKind | undefined {
  if (typeof cell !== "string") return undefined;
  const first = cell.charCodeAt(0);
  if (first === COLON) return /^:{1,3}[^:]*$/.test(cell) ? "template" : undefined;
  if (first !== STAR || !cell.startsWith("**") || cell.startsWith("****")) return undefined;
  return cell.startsWith("***") ? "directive" : "table";
}

/** Whether this cell, in column A, would end the table above it. */
export function endsTable(cell: Cell): boolean {
  return isBlank(cell) || markerKind(cell) !== undefined;
}

export function endsInColon(cell: Cell | undefined): cell is string {
  return typeof cell === "string" && cell.includes(":") && cell.trimEnd().endsWith(":");
}

export function readTableMarker(marker: string): { name: string; transposed: boolean } {
  const text = marker.trim().slice(2);
  const transposed = text.endsWith("*");
  return { name: (transposed ? text.slice(0, -1) : text).trim(), transposed };
}

export function tableMarker({ name, transposed }: { name: string; transposed: boolean }): string {
  return `**${name}${transposed ? "*" : ""}`;
}
