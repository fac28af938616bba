import { addressOf, cellCount, type Area } from "../core/model/address.js";
import type { DateSystem } from "../core/model/date-time.js";
import { StarTableError } from "../core/model/errors.js";
import type { GridDraft } from "../core/model/grid-draft.js";
import { SPILLED, type Cell } from "../core/model/grid.js";
import { formatKind, loadNumberFormats, numberCell, type FormatKind } from "../core/model/number-format.js";
import { excelCode } from "./errors.js";
import type { Part } from "./find-occupied.js";
import { breathe, checkpoint, type Job } from "./job.js";
import { rangeOf, takeCells } from "./ranges.js";

/** A part of a sheet, and the grid that its cells go into. */
export interface Wanted extends Part {
  readonly draft: GridDraft;
}

// Excel on the web refuses 5 MB. A number with all its digits takes about 60 bytes, its type and format included.
const BYTES_A_TRIP = 3_600_000;
const BYTES_A_CELL = 60;
const MOST_CELLS = BYTES_A_TRIP / BYTES_A_CELL;
/** Older builds report a payload that is too large as a general exception. */
const TOO_LARGE = new Set(["ResponsePayloadSizeLimitExceeded", "RangeExceedsLimit", "GeneralException"]);

type Raw = string | number | boolean;

/** Reads cells into their grids, in round trips sized by the text met so far. */
export async function readCells(
  context: Excel.RequestContext,
  wanted: readonly Wanted[],
  dateSystem: DateSystem,
  job: Job,
): Promise<void> {
  const total = countCells(wanted);
  const queue = [...wanted];
  let [limit, done, generalFailures] = [MOST_CELLS, 0, 0];
  while (queue.length > 0) {
    checkpoint(job, "Reading", done / total);
    const taken = takeCells(queue, limit);
    const cells = countCells(taken);
    const ranges = taken.map(({ sheet, area }) => loadCells(sheet, area));
    try {
      await context.sync();
    } catch (error) {
      const code = excelCode(error) ?? "";
      if (
        !TOO_LARGE.has(code) ||
        cells === 1 ||
        (code === "GeneralException" && (cells < 1000 || ++generalFailures > 2))
      )
        throw error;
      queue.unshift(...taken);
      limit = Math.ceil(cells / 4);
      continue;
    }
    if (ranges.some(hasNumberFormats)) await loadNumberFormats();
    await breathe();
    const bytes = taken.reduce((sum, part, index) => sum + storeCells(ranges[index]!, part, dateSystem), 0);
    done += cells;
    limit = Math.max(1, Math.min(MOST_CELLS, limit * 2, Math.floor((BYTES_A_TRIP * cells) / bytes)));
  }
}

export function loadCells(sheet: Excel.Worksheet, area: Area): Excel.Range {
  return rangeOf(sheet, area).load(["values", "valueTypes", "formulas", "numberFormat"]);
}

function hasNumberFormats({ numberFormat }: Excel.Range): boolean {
  return (numberFormat as string[][] | null)?.some((row) => row.some((code) => code !== "General")) ?? false;
}

function countCells(parts: readonly { area: Area }[]): number {
  return parts.reduce((sum, { area }) => sum + cellCount(area), 0);
}

/** Puts what `loadCells` loaded into a grid. Returns about how many bytes the cells took. */
export function storeCells(range: Excel.Range, { area, draft }: Omit<Wanted, "sheet">, dateSystem: DateSystem): number {
  const values = range.values as Raw[][] | null;
  const formulas = range.formulas as Raw[][] | null;
  const formats = range.numberFormat as string[][] | null;
  const types = range.valueTypes as string[][] | null;
  // Past its limits Excel answers null and no error. That must never pass for an empty sheet.
  if (!values || !formulas || !formats || !types)
    throw new StarTableError(
      `Excel gave no values for ${addressOf(area)}, so the sheet could not be checked. Try again.`,
    );

  const kinds = new Map<string, { format: string; kind: FormatKind }>();
  let bytes = 0;
  for (let r = 0; r < area.rows; r++)
    for (let c = 0; c < area.columns; c++) {
      const [value, formula, type, code] = [values[r]![c]!, formulas[r]![c]!, types[r]![c]!, formats[r]![c]!];
      let known = kinds.get(code);
      if (!known) kinds.set(code, (known = { format: code, kind: formatKind(code) }));
      const position = { row: area.row + r, column: area.column + c };
      const isError = type === "Error" || type === "RichValue";
      const cell: Cell = typeof value === "number" ? numberCell(value, known.kind, dateSystem) : value;
      draft.setCell(position, isError ? { kind: "error", code: String(value) } : cell);
      draft.setFormat(position, known.format);
      draft.setFormula(position, formulaOf(formula, value));
      bytes += 18 + code.length + sizeOf(value) + sizeOf(formula);
    }
  return bytes;
}

function formulaOf(formula: Raw, value: Raw): string | undefined {
  // Text that starts with = comes back the same in both arrays; a formula does not.
  if (typeof formula === "string" && formula.startsWith("=") && formula !== value) return formula;
  return formula === "" && value !== "" ? SPILLED : undefined;
}

function sizeOf(raw: Raw): number {
  return typeof raw === "string" ? raw.length + 2 : 17;
}
