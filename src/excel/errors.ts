import { StarTableError } from "../core/model/errors.js";

const EDITING = "Excel is busy while a cell is being edited. Press Enter or Esc in the sheet, then try again.";
const TOO_LARGE = "Excel refused a request as too large. Try a smaller part, or use Excel for Windows or Mac.";

/** By code, as Excel's own messages are translated and say little. */
const WORDS: Partial<Record<string, string>> = {
  InvalidOperationInCellEditMode: EDITING,
  AccessDenied: "Excel denied access. Unprotect the sheet or workbook (Review tab), then try again.",
  ItemNotFound: "A sheet was deleted or renamed in the meantime. Try again.",
  ItemAlreadyExists: "There is already a sheet of that name. Choose another.",
  InvalidSelection: "Excel has no cell selected. Click a cell in the sheet, then try again.",
  InsertDeleteConflict: "An Excel table is in the way. Convert it to a range (Table Design tab), then try again.",
  FilteredRangeConflict: "A filter is in the way. Clear it (Data tab), then try again.",
  MergedRangeConflict: "Merged cells are in the way. Unmerge them (Home tab), then try again.",
  NonBlankCellOffSheet:
    "There is no room: a cell in the last row or column would be pushed off the sheet. Clear it (Ctrl+End finds it), then try again.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
};

export function excelCode(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

export function isCellEditMode(error: unknown): boolean {
  return excelCode(error) === "InvalidOperationInCellEditMode";
}

/** Asking for the active worksheet fails while a chart sheet is active (office-js #2444). */
export function isNoActiveWorksheet(error: unknown): boolean {
  if (!(error instanceof OfficeExtension.Error)) return false;
  return error.code === "ItemNotFound" || /getActiveWorksheet/i.test(error.debugInfo.errorLocation ?? "");
}

/** Any failure, in words for the user. */
export function describeFailure(error: unknown): string {
  if (error instanceof StarTableError) return error.message;
  const code = excelCode(error);
  const detail = error instanceof Error ? error.message : String(error);
  if (!code) return `StarTable ran into a fault of its own: ${detail}`;
  return WORDS[code] ?? `Excel reported a failure (${code}): ${detail.replace(/\.?$/, ".")}`;
}

/** Something in Excel was in the way, or went wrong. The same request may well go through later. */
export class Hindrance extends StarTableError {}

export function isWorthRetrying(error: unknown): boolean {
  return error instanceof Hindrance || !(error instanceof StarTableError);
}

/** Notes or threaded comments would be deleted or left behind. The user may agree to that. */
export class AnnotationsAtStake extends StarTableError {
  constructor(
    message: string,
    /** For the plan's `givenUp`. */
    readonly places: readonly string[],
  ) {
    super(message);
  }
}

/** The edits went in as planned, but gave other formulas new results. */
export class NewResults extends StarTableError {
  /** `isNegotiable`: the user may agree to them. */
  constructor(
    message: string,
    readonly isNegotiable: boolean,
  ) {
    super(message);
  }
}
