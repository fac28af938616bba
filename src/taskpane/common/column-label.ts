import type { Column } from "../../core/model/table.js";

export function columnLabel({ name, unit }: Column): string {
  return `${name} [${unit || "no unit"}]`;
}
