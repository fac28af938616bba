/** Repeatable numbers from 0 up to 1. */
export function randomStream(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

export interface Shape {
  readonly tables: number;
  /** Of ten columns each, so 100 tables of 1,000 rows are a million cells. */
  readonly rows: number;
  /** `wrong` cells fold into one problem a column. In `scattered`, all but text alternate between two faults. */
  readonly kind?: "numbers" | "dates" | "wrong" | "scattered";
  /** Every table gets a limit on each number column, a key and a reference, all of which it keeps. */
  readonly isConstrained?: boolean;
}

export const MILLION: Shape = { tables: 100, rows: 1000 };

/** Load tables as a calculation prints them: two text columns, seven of numbers or dates, and one onoff. */
export function* inputLines({ tables, rows, kind = "numbers", isConstrained }: Shape): Generator<string[]> {
  const random = randomStream(7);
  const within = (limit: number, decimals: number): string => ((2 * random() - 1) * limit).toFixed(decimals);
  const moment = (): string =>
    new Date(Date.UTC(2030, 0, 1) + Math.floor(random() * 1e6) * 60_000).toISOString().slice(0, 19).replace("T", " ");
  for (let table = 0; table < tables; table++) {
    yield [`**section_forces_${table}`];
    yield ["all"];
    yield [
      "node",
      "load_case",
      "level",
      "Vx",
      "Vy",
      "M",
      "wall",
      "cycles",
      "governs",
      kind === "dates" ? "logged" : "mass",
    ];
    yield ["text", "text", "m", "kN", "kN", "kNm", "mm", "-", "onoff", kind === "dates" ? "datetime" : "kg"];
    for (let row = 0; row < rows; row++) {
      const cells = [
        `N${row}`,
        `DLC_${Math.floor(random() * 60)}`,
        within(80, 3),
        within(2500, 2),
        within(2500, 2),
        Number(within(3e5, 0)).toExponential(4),
        (25 + random() * 70).toFixed(1),
        random() < 0.02 ? "-" : String(Math.floor(random() * 1000)),
        random() < 0.5 ? "1" : "0",
        kind === "dates" ? moment() : (random() * 800).toFixed(1),
      ];
      const spoil = (cell: string, column: number): string =>
        kind === "scattered" && row % 2 === 1 && column >= 2 ? "" : `${cell}? `;
      yield kind === "wrong" || kind === "scattered" ? cells.map(spoil) : cells;
    }
    yield [];
    if (isConstrained) yield* constraintLines(table);
  }
  if (isConstrained)
    yield* [["**cases"], ["all"], ["id"], ["text"], ...Array.from({ length: 60 }, (_, id) => [`DLC_${id}`]), []];
}

function constraintLines(table: number): string[][] {
  const limits = ["level", "Vx", "Vy", "M", "wall", "cycles", "mass"].map((name) => [`:${name}.maximum`, "1000000"]);
  return [[`::section_forces_${table}.key`, "node"], [":load_case.references", "cases", "id"], ...limits, []];
}

export function csvLine(cells: readonly string[]): string {
  return `${cells.join(";")}${cells.length === 1 ? ";" : ""}\n`;
}

export function inputCsv(shape: Shape): string {
  return Array.from(inputLines(shape), csvLine).join("");
}

/** The rows of a grid. In a typed one, as in a workbook, a number is a number. */
export function inputRows(shape: Shape, { typed }: { typed: boolean }): (string | number)[][] {
  return Array.from(inputLines(shape), (cells) =>
    cells.map((cell) => (typed && Number.isFinite(Number(cell)) ? Number(cell) : cell)),
  );
}
