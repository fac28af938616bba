/** Table `t`, whose column `v` holds the values from B5 down. */
export const column = (unit: string, ...values: (string | number)[]): string =>
  ["**t", "all", "id;v", `text;${unit}`, ...values.map((value, row) => `r${row};${value}`)].join("|");

/** A sheet with template lines below it. */
export const held = (sheet: string, ...lines: string[]): string => [sheet, "", ...lines].join("|");
