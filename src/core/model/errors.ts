import type { ReportedProblem } from "./reported-problem.js";

/** Something a user can put right. The message names the cell or file and the cure, and is shown as it stands. */
export class StarTableError extends Error {
  override name = "StarTableError";
}

/** The data cannot be converted, evaluated, combined or written as asked. */
export class DataError extends StarTableError {
  override name = "DataError";
  /** The errors that stopped a reading or an evaluation. Empty where no cell of a file is at fault. */
  readonly problems: readonly ReportedProblem[];

  constructor(message?: string, options: ErrorOptions & { readonly problems?: readonly ReportedProblem[] } = {}) {
    super(message, options);
    this.problems = options.problems ?? [];
  }
}

/** A conversion names a column that no table has, which is more likely a slip in the request than in the data. */
export class NoSuchColumn extends DataError {}

/** A file that cannot be opened at all: broken, encrypted, too large or of another format. */
export class FileError extends StarTableError {
  override name = "FileError";
}

/** Undo would lose what was changed after the action. */
export class EditedSince extends StarTableError {}
