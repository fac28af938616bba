import { atOnce } from "../core/support/pausable.js";
import { oneOf } from "../core/document/pick.js";
import type { Block, DateOrder, DirectiveBlock, Sheet } from "../core/model/blocks.js";
import { FileError, StarTableError } from "../core/model/errors.js";
import { cellText, type Row } from "../core/model/grid.js";
import type { Problem } from "../core/model/problem.js";
import { withProblems } from "../core/model/with-problems.js";
import { includeFailed } from "../core/rules/files/include-failed.js";
import { noTableIn } from "../core/rules/files/no-table.js";
import { problemAt } from "../core/rules/report.js";
import { list, quote } from "../core/text/wording.js";
import { CellTally, MAX_CELLS_TOGETHER } from "./limits.js";
import {
  readCheckSettings,
  readSheets,
  type Detected,
  type FileOptions,
  type InputFormat,
  type ReaderOptions,
} from "./read.js";
import type { Source, SourceFile } from "./source.js";
import type { CheckSettings } from "./xlsx/settings.js";

export interface LoadOptions extends ReaderOptions {
  /** Of the workbooks among the inputs, only the sheets with these names, in any letter case. */
  readonly sheets?: readonly string[];
  /** False leaves the files that `***include` lists unread. */
  readonly includes?: boolean;
  /** What a leading `/` in an include means, and the folder that no include may leave. */
  readonly root?: string;
  /** Whether to look for what the pane stored in the workbooks among the inputs. */
  readonly findSettings?: boolean;
  /** Settles one file's matters, over the options for all. */
  readonly optionsFor?: (name: string) => FileOptions | undefined;
  /** Called as a file's reading starts, and now and then during it. */
  readonly onProgress?: (name: string, cells: number) => void;
}

export interface LoadedFile extends Detected {
  readonly name: string;
  /** What the first sheet that shows one has, or what was given. */
  readonly decimal?: Sheet["decimal"];
  readonly dateOrder?: DateOrder;
  /** Of a workbook among the inputs, if they were asked for. */
  readonly settings?: CheckSettings;
}

export interface Loaded {
  /** Each checked by itself. A file's own sheets come before those it includes. */
  readonly sheets: Sheet[];
  /** Every file that was read, included ones too. */
  readonly files: LoadedFile[];
  /** Why each input that could not be read was left out. */
  readonly failures: string[];
}

const URL_SCHEME = /^(?:[a-z][a-z\d+.-]+:|\/\/)/i;
const IN_CELLS = "A table starts with **name in column A.";
const HOW_TO_FIND = "To take ordinary tables as they are, add --find-tables.";
const HOW_TABLES_START: Partial<Record<InputFormat, string>> = {
  csv: IN_CELLS,
  xlsx: IN_CELLS,
  docx: "A table starts with **name in the first column of a Word table.",
};

/**
 * Reads inputs, each file once. A file that cannot be read does not hide the others.
 * An `***include` whose files are among the sheets becomes `***included`, so that a written copy does not add them again.
 */
export async function loadSheets(names: readonly string[], source: Source, options: LoadOptions = {}): Promise<Loaded> {
  const loader = new Loader(source, options, options.root ?? (await source.defaultRoot(names[0] ?? "")));
  const failures: string[] = [];
  const noteFailure = (error: unknown): [] => (failures.push(messageOf(error)), []);
  const inputs: SourceFile[] = [];
  for (const name of names) inputs.push(...(await source.find(name).catch(noteFailure)));
  for (const { id } of inputs) loader.inputs.add(id);
  for (const file of inputs) await loader.load(file, []).catch(noteFailure);

  const present = [...loader.sheetNames];
  for (const name of failures.length > 0 ? [] : (options.sheets ?? [])) {
    if (present.some(oneOf([name]))) continue;
    const choice = present.length > 0 ? `Choose from ${list(present, "or", 20)}.` : "Only workbooks have sheets.";
    failures.push(`There is no sheet ${quote(name)}. ${choice}`);
  }
  return { sheets: loader.sheets, files: loader.files, failures: [...new Set(failures)] };
}

class Loader {
  readonly sheets: Sheet[] = [];
  readonly files: LoadedFile[] = [];
  readonly inputs = new Set<string>();
  /** Of the inputs' sheets, picked or not. */
  readonly sheetNames = new Set<string>();
  /** For each file that was tried, why it could not be read, if so. */
  private readonly tried = new Map<string, unknown>();
  private cells = 0;

  constructor(
    private readonly source: Source,
    private readonly options: LoadOptions,
    private readonly root: string,
  ) {}

  /** `chain` holds the files through which this one is included. */
  async load(file: SourceFile, chain: readonly string[]): Promise<void> {
    if (this.tried.get(file.id)) throw this.tried.get(file.id);
    if (this.tried.has(file.id)) return;
    this.tried.set(file.id, undefined);
    const sheets = await this.read(file).catch((error: unknown) => {
      this.tried.set(file.id, error);
      throw error;
    });
    const start = this.sheets.length;
    this.sheets.push(...sheets);
    for (const [index, sheet] of sheets.entries())
      this.sheets.splice(start + index, 1, ...(await this.followIncludes(sheet, file, [...chain, file.id])));
  }

  private async read(file: SourceFile): Promise<Sheet[]> {
    const { name } = file;
    const { optionsFor, onProgress, sheets: wanted } = this.options;
    const own = Object.entries(optionsFor?.(name) ?? {}).filter(([, value]) => value !== undefined);
    const tally = new CellTally(name, (cells) => {
      if (this.cells + cells >= MAX_CELLS_TOGETHER)
        throw new FileError(
          `The files have over ${MAX_CELLS_TOGETHER / 1e6} million cells together. Take fewer at once.`,
        );
      onProgress?.(name, cells);
    });
    onProgress?.(name, 0);
    const bytes = await this.source.read(file);
    const { sheets, ...detected } = await readSheets(
      bytes,
      name,
      { ...this.options, ...Object.fromEntries(own) },
      tally,
    );
    this.cells += tally.cells;
    const decimal = sheets.find((sheet) => sheet.decimal)?.decimal;
    const dateOrder = sheets.find((sheet) => sheet.dateOrder)?.dateOrder;
    const isInputWorkbook = detected.format === "xlsx" && this.inputs.has(file.id);
    const settings = isInputWorkbook && this.options.findSettings ? await readCheckSettings(bytes, name) : undefined;
    this.files.push({ name, ...detected, decimal, dateOrder, settings });

    if (!wanted || !isInputWorkbook) return this.withTables(sheets, detected.format, false);
    for (const { grid } of sheets) this.sheetNames.add(grid.name);
    const picked = sheets.filter(({ grid }) => oneOf(wanted)(grid.name));
    return this.withTables(picked, detected.format, picked.length < sheets.length);
  }

  /** With no table, there is nothing that a check could fail, so that is a warning. */
  private async withTables(read: Sheet[], format: InputFormat, arePicked: boolean): Promise<Sheet[]> {
    const { findTables, pace = atOnce } = this.options;
    const hasCells = format === "csv" || format === "xlsx";
    const finder = findTables && hasCells ? await import("../core/find/find-tables.js") : undefined;
    const sheets = finder ? await pace(finder.withFoundTables(read)) : read;
    const cure = hasCells && !findTables ? `${IN_CELLS} ${HOW_TO_FIND}` : HOW_TABLES_START[format];
    return withProblems(sheets, noTableIn(sheets, arePicked, cure));
  }

  private async followIncludes(sheet: Sheet, from: SourceFile, chain: readonly string[]): Promise<Sheet[]> {
    if (!sheet.blocks.some(isInclude)) return [sheet];
    const problems: Problem[] = [];
    const blocks: Block[] = [];
    for (const block of sheet.blocks) {
      if (!isInclude(block)) {
        blocks.push(block);
        continue;
      }
      const inlined = new Set<Row>();
      for (const [offset, cells] of block.cells.entries()) {
        try {
          if (await this.include(cellText(cells[0]).trim(), from, chain)) inlined.add(cells);
        } catch (error) {
          const cell = { row: block.row + 1 + offset, column: 0 };
          const message = messageOf(error);
          if (this.options.includes !== false) problems.push(problemAt(sheet.grid, includeFailed, cell, message));
        }
      }
      blocks.push(...asIncluded(block, inlined));
    }
    return withProblems([{ ...sheet, blocks }], problems);
  }

  /** Whether the files of this row are now, or will be, among the sheets. */
  private async include(typed: string, from: SourceFile, chain: readonly string[]): Promise<boolean> {
    const path = typed.replaceAll("\\", "/");
    if (URL_SCHEME.test(path))
      throw new FileError(
        `${quote(typed)} is a URL or a network path, and is not fetched. Include a copy of the file.`,
      );
    if (/^[a-z]:/i.test(path))
      throw new FileError(`${quote(typed)} names a drive. Give its path from this file, or with / from the root.`);
    const files = await this.source.resolve(path, from, this.root);
    if (this.options.includes === false) return files.every(({ id }) => this.inputs.has(id));
    if (files.some(({ id }) => chain.includes(id)))
      throw new FileError(`${quote(typed)} leads back to this file, so the includes form a loop. Remove this row.`);
    for (const file of files) await this.load(file, chain);
    return true;
  }
}

function isInclude(block: Block): block is DirectiveBlock & { name: "include" } {
  return block.kind === "directive" && block.name === "include";
}

/** Rows whose files were not read stay in an `***include` of their own, which takes up no rows of the grid. */
function asIncluded(block: DirectiveBlock, inlined: ReadonlySet<Row>): DirectiveBlock[] {
  if (inlined.size === 0) return [block];
  const done = { ...block, name: "included", cells: [...inlined] };
  const left = block.cells.filter((cells) => !inlined.has(cells));
  return left.length === 0 ? [done] : [done, { ...block, row: block.row + block.rows, rows: 0, cells: left }];
}

function messageOf(error: unknown): string {
  if (error instanceof StarTableError) return error.message;
  throw error;
}
