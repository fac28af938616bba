import { checkGrid } from "../core/document/check.js";
import type { ReadOptions, Sheet } from "../core/model/blocks.js";
import { FileError } from "../core/model/errors.js";
import { MOST_PROBLEMS } from "../core/model/findings.js";
import type { Grid } from "../core/model/grid.js";
import type { Problem } from "../core/model/problem.js";
import { withProblems } from "../core/model/with-problems.js";
import { atOnce, type Pace } from "../core/support/pausable.js";
import { isCompoundFile, isZip, markedEncoding } from "./bytes.js";
import { readCsvInSteps, type CsvOptions } from "./csv/read.js";
import { CellTally, refuseTooManyBytes } from "./limits.js";
import type { CheckSettings } from "./xlsx/settings.js";
import type { NativeZip } from "./xlsx/zip.js";

export type InputFormat = "csv" | "xlsx" | "json" | "docx" | "got" | "flatbuffers";

/** What was found out about a file, or was given. */
export interface Detected {
  readonly format: InputFormat;
  /** For CSV. */
  readonly separator?: string;
  /** For CSV, JSON and gotables. */
  readonly encoding?: string;
}

export interface FileSheets extends Detected {
  readonly sheets: Sheet[];
}

export interface FileContents {
  readonly grids: readonly Grid[];
  /** What is doubtful about the file itself, such as a guessed encoding. */
  readonly problems: readonly Problem[];
}

export type FileOptions = CsvOptions & ReadOptions;

export interface ReaderOptions extends FileOptions {
  /** Also take the tables among the ordinary cells of workbooks and CSV files. */
  readonly findTables?: boolean;
  readonly loadNativeZip?: () => Promise<NativeZip>;
  readonly pace?: Pace;
  /** Takes over `readSheets` for the formats whose readers cannot pause, as a page does with a worker. */
  readonly readElsewhere?: (
    bytes: Uint8Array,
    name: string,
    options: FileOptions,
    tally: CellTally,
  ) => Promise<FileSheets>;
}

/** The endings by which a folder's data files are told from whatever else is in it. */
export const DATA_ENDINGS: readonly string[] = [
  ".csv",
  ".tsv",
  ".xlsx",
  ".xlsm",
  ".json",
  ".docx",
  ".docm",
  ".got",
  ".stb",
];

const PAUSING: readonly InputFormat[] = ["csv", "xlsx"];
/** In bytes. Even packed, so few take no longer than the start of a worker. */
const QUICKLY_READ = 50_000;
const WORKBOOK_ENDING = /\.xl[st][xmb]?$/i;
const WORD_ENDING = /\.do[ct][xm]?$/i;
/** Text that would otherwise pass for a CSV file of nothing but comments, and so for one with no problems. */
const OTHER_TEXT_ENDING = /\.(xml|html?|rtf)$/i;
const JSON_START = /^\s*(?:(?:\[\s*)?\{\s*"|\[\s*\]\s*$)/;

/** A format holds either cells, which are then read like any sheet's, or tables. */
type Contents = Detected & (FileContents | { readonly sheets: Sheet[] });
type Reader = (bytes: Uint8Array, name: string, options: ReaderOptions, tally: CellTally) => Promise<Contents>;

const READERS: Record<InputFormat, Reader> = {
  async csv(bytes, name, options, tally) {
    const { grid, ...found } = await (options.pace ?? atOnce)(readCsvInSteps(bytes, name, options, tally));
    return { format: "csv", grids: [grid], ...found };
  },
  async xlsx(bytes, name, { loadNativeZip, pace }, tally) {
    const nativeZip = await loadNativeZip?.();
    const { readXlsx } = await import("./xlsx/read.js");
    return { format: "xlsx", grids: await readXlsx(bytes, name, { tally, nativeZip, pace }), problems: [] };
  },
  async docx(bytes, name, _, tally) {
    return { format: "docx", grids: [(await import("./docx/read.js")).readDocx(bytes, name, tally)], problems: [] };
  },
  async flatbuffers(bytes, name, _, tally) {
    const { openTables } = await import("./flatbuffers/open.js");
    const { sheetOfFlatTables } = await import("./flatbuffers/read.js");
    return { format: "flatbuffers", sheets: [sheetOfFlatTables(openTables(bytes, name), name, tally)] };
  },
  async json(bytes, name, options, tally) {
    const { sheet, encoding } = (await import("./json/read.js")).readJson(bytes, name, options, tally);
    return { format: "json", sheets: [sheet], encoding };
  },
  async got(bytes, name, options, tally) {
    const { sheet, encoding } = (await import("./gotables/read.js")).readGot(bytes, name, options, tally);
    return { format: "got", sheets: [sheet], encoding };
  },
};

/**
 * Reads a file of any supported format, each sheet by itself and with the file's own problems. The code of each format
 * but CSV is loaded when first needed. Throws a `FileError` when the file cannot be read at all.
 */
export async function readSheets(
  bytes: Uint8Array,
  name: string,
  options: ReaderOptions = {},
  tally = new CellTally(name),
): Promise<FileSheets> {
  const { readElsewhere, separator, encoding, decimal, dateOrder } = options;
  if (readElsewhere && bytes.length > QUICKLY_READ && !PAUSING.includes(await formatOf(bytes, name)))
    return readElsewhere(bytes, name, { separator, encoding, decimal, dateOrder }, tally);
  const contents = await readContents(bytes, name, options, tally);
  if ("sheets" in contents) return contents;
  const { grids, problems, ...detected } = contents;
  let room = MOST_PROBLEMS;
  const sheets: Sheet[] = [];
  for (const grid of grids) {
    const sheet = await (options.pace ?? atOnce)(checkGrid(grid, options, room));
    room -= sheet.problems.length;
    sheets.push(sheet);
  }
  return { ...detected, sheets: withProblems(sheets, problems) };
}

/** Reads a file as far as its cells. */
export async function readGrids(bytes: Uint8Array, name: string, options: CsvOptions = {}): Promise<FileContents> {
  const contents = await readContents(bytes, name, options, new CellTally(name));
  return "sheets" in contents ? { grids: contents.sheets.map(({ grid }) => grid), problems: [] } : contents;
}

/** What the pane stored in a workbook that has been read. Few have any, so the code for it is loaded only then. */
export async function readCheckSettings(bytes: Uint8Array, name: string): Promise<CheckSettings | undefined> {
  const parts = (await import("./xlsx/read.js")).addInParts(bytes);
  return parts.length > 0 ? (await import("./xlsx/settings.js")).checkSettingsIn(parts, name) : undefined;
}

async function readContents(bytes: Uint8Array, name: string, options: ReaderOptions, tally: CellTally) {
  refuseTooManyBytes(bytes.length, name);
  const read = READERS[await formatOf(bytes, name)];
  try {
    return await read(bytes, name, options, tally);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new FileError(`${name} holds a text or list that is too long to read. Split it into smaller files.`);
  }
}

/** Told by the content first, since standard input has no name and files get renamed. */
async function formatOf(bytes: Uint8Array, name: string): Promise<InputFormat> {
  if (/\.stb$/i.test(name)) return "flatbuffers";
  if (bytes[3] === 0 && (await import("./flatbuffers/open.js")).hasIdentifier(bytes)) return "flatbuffers";
  if (isZip(bytes) && (await import("./docx/read.js")).isWordDocument(bytes)) return "docx";
  if (WORD_ENDING.test(name)) return "docx";
  if (isZip(bytes) || isCompoundFile(bytes) || WORKBOOK_ENDING.test(name)) return "xlsx";
  const ending = OTHER_TEXT_ENDING.exec(name)?.[0];
  if (ending) throw new FileError(`${name} cannot be read: ${ending} is not an input format. Use CSV or .xlsx.`);
  if (/\.[ct]sv$/i.test(name)) return "csv";
  if (/\.got$/i.test(name)) return "got";
  const start = new TextDecoder(markedEncoding(bytes)?.replace("utf-32", "utf-8")).decode(bytes.subarray(0, 16_384));
  if (/\.json$/i.test(name) || JSON_START.test(start)) return "json";
  return startsLikeGotables(start) ? "got" : "csv";
}

/** A CSV file may have a title such as `[Draft]` too, but then it has a `**` marker. */
function startsLikeGotables(start: string): boolean {
  const lines = start.split(/[\r\n]/).map((line) => line.trim());
  const first = lines.find((line) => line !== "" && !line.startsWith("#")) ?? "";
  return /^\[\[?[A-Za-z_]\w*\]\]?$/.test(first) && !lines.some((line) => line.startsWith("**"));
}
