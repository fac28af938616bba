/**
 * Table `t` with six rows from row 5: an id, some inputs such as `F kN`, and the column `out`, whose formula has `#`
 * for its row. `cells` gives other contents to `out`, by row.
 */
export function calc(inputs: string[], unit: string, formula: string, cells: Record<number, string> = {}): string {
  const [names, units] = [0, 1].map((part) => inputs.map((input) => input.split(" ")[part]).join(";"));
  const rows = [5, 6, 7, 8, 9, 10].map((row) =>
    [`r${row}`, ...inputs.map((_, index) => row + index), (cells[row] ?? formula).replaceAll("#", String(row))].join(
      ";",
    ),
  );
  return ["**t", "all", `id;${names};out`, `text;${units};${unit}`, ...rows].join("|");
}

export const moments = (cells?) => calc(["F kN", "L m"], "kNm", "=B#*C#", cells);
/** Its values are in C3, C4 and C5. */
export const DESIGN = "**design*|all|density;kg/m3;7850|cover;mm;45|span;m;12";
export const GRADES = "**grades|all|id;fy|text;MPa|r5;235|r6;275|r7;355|r8;420|r9;460|r10;500";
