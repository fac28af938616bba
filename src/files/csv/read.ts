import { FileError } from "../../core/model/errors.js";
import { gridOfFields, type Grid } from "../../core/model/grid.js";
import { byCell, type Problem } from "../../core/model/problem.js";
import { unclosedQuoteAt } from "../../core/rules/files/unclosed-quote.js";
import { atOnce, type Pausable } from "../../core/support/pausable.js";
import { CellTally } from "../limits.js";
import { decodeText } from "./decode.js";
import { encodingProblems } from "./encoding-problems.js";
import { detectSeparator, separatorLine } from "./separator.js";
import { splitRowsInSteps } from "./split.js";

/** Settles what is otherwise found from the file. */
export interface CsvOptions {
  /** One character. */
  readonly separator?: string;
  /** A name from the Encoding Standard, such as `utf-8`, `windows-1251` or `shift_jis`. */
  readonly encoding?: string;
}

export interface CsvFile {
  readonly grid: Grid;
  /** What is doubtful about the file as text. Problems in its tables are found by checking the grid. */
  readonly problems: readonly Problem[];
  readonly separator: string;
  readonly encoding: string;
}

/** Reads CSV or TSV as people and Excel save it. Throws a `FileError` when the bytes are not text. */
export function readCsv(bytes: Uint8Array, fileName: string, options?: CsvOptions): CsvFile {
  return atOnce(readCsvInSteps(bytes, fileName, options));
}

export function* readCsvInSteps(
  bytes: Uint8Array,
  fileName: string,
  options: CsvOptions & { readonly findTables?: boolean } = {},
  tally = new CellTally(fileName),
): Pausable<CsvFile> {
  if (options.separator !== undefined && !/^[^"\r\n]$/.test(options.separator)) {
    throw new FileError(
      `${fileName} cannot be split at ${JSON.stringify(options.separator)}. Give one character, such as ; or a tab.`,
    );
  }
  const { text, ...decoding } = decodeText(bytes, fileName, options.encoding);
  const declared = separatorLine(text);
  const separator = options.separator ?? declared?.separator ?? detectSeparator(text, options.findTables);
  const { fields, unclosedQuotes } = yield* splitRowsInSteps(text.slice(declared?.length ?? 0), separator, tally);

  const grid = gridOfFields(fileName, fields);
  const quotes = unclosedQuotes.map((cell) => unclosedQuoteAt(grid, cell));
  const problems = [...quotes, ...encodingProblems(grid, decoding)].sort(byCell);
  return { grid, problems, separator, encoding: decoding.encoding };
}
