import { placeName } from "../../core/calculation/sites.js";
import { isSplitAsWritten } from "../../core/edits/list-sources.js";
import { styleChange } from "../../core/edits/looks.js";
import { isFormula, type CellEdit, type ValidationEdit, type WidthEdit } from "../../core/edits/plan.js";
import { area, cellCount, type Area, type Position } from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import { StarTableError } from "../../core/model/errors.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { eachOf, type Pausable } from "../../core/support/pausable.js";
import { rangeOf } from "../ranges.js";
import { asTyped } from "./as-typed.js";
import { BYTES_A_CALL, inPieces, type Step } from "../batches.js";
import { BYTES_A_CELL } from "./read-looks.js";
import { mayBeWhite, PAINT_PROPERTIES, propertiesOf, styleOf, WHITE } from "./styles.js";

/** A whole style as it is written. Only its paint is read back. */
const BYTES_A_STYLE = 800;

/** Makes the steps that write one sheet's cells. Each range holds only cells that change. */
export class CellWriter {
  /** The edits of the steps that have been queued. */
  readonly queued: CellEdit[][] = [];
  /** By row and column. */
  private readonly edits: CellEdit[][] = [];

  private constructor(
    private readonly sheet: () => Excel.Worksheet,
    private readonly all: readonly CellEdit[],
  ) {}

  static *of(sheet: () => Excel.Worksheet, all: readonly CellEdit[]): Pausable<CellWriter> {
    const writer = new CellWriter(sheet, all);
    yield* eachOf(all, (edit) => ((writer.edits[edit.row] ??= [])[edit.column] = edit));
    return writer;
  }

  /**
   * `formatNow` is undefined for a cell whose format is unknown. `witness` loads an area in the same batch,
   * just before it is written.
   */
  *contentSteps(
    formatNow: (cell: Position) => string | undefined,
    witness: (area: Area) => (() => void) | undefined,
  ): Pausable<Step[]> {
    const written = this.all.filter(({ content }) => content !== undefined);
    yield;
    const longest = written.reduce((most, { content }) => {
      const text = isFormula(content) ? content.formula : content;
      return typeof text === "string" ? Math.max(most, text.length) : most;
    }, 0);
    // A cell formatted as text would keep a number as text, and show the ' that guards a text.
    const mayBeText = (edit: CellEdit): boolean => edit.content !== undefined && (formatNow(edit) ?? "@") === "@";
    // A format that is read and written again may come out otherwise in another locale (office-js #2824).
    const newFormat = (edit: CellEdit): string | null =>
      mayBeText(edit) || isFormula(edit.content) || edit.numberFormat !== formatNow(edit)
        ? (edit.numberFormat ?? null)
        : null;
    yield;
    const contents = this.steps(written, 80 + 3 * longest, (range, edits, area) => {
      const answer = witness(area);
      if (edits.some((row) => row.some(mayBeText)))
        range.numberFormat = edits.map((row) => row.map((edit) => (mayBeText(edit) ? "General" : null)));
      range.formulas = edits.map((row) => row.map(({ content }) => asTyped(content ?? "")));
      // After the content, as Excel may pick a format of its own for a formula.
      const formats = edits.map((row) => row.map(newFormat));
      // Excel takes a 1x1 array as the value of the whole range, and that may not be null.
      if (formats.some((row) => row.some((format) => format !== null))) range.numberFormat = formats;
      return answer;
    });
    yield;
    const formatted = this.all.filter(
      ({ content, numberFormat }) => content === undefined && numberFormat !== undefined,
    );
    const formats = this.steps(formatted, BYTES_A_CELL.numberFormat, (range, edits) => {
      range.numberFormat = edits.map((row) => row.map(({ numberFormat }) => numberFormat));
    });
    return [...contents, ...formats];
  }

  /** Each step reads its paint back in the same batch. */
  styleSteps(): Step[] {
    const styled = this.all.filter(({ style }) => style);
    const unfilled = coverCells(styled.filter(({ style }) => style?.fill === null)).map((area) => ({
      bytes: 2 * BYTES_A_CALL,
      queue: (): undefined => {
        this.queued.push(this.editsIn(area).flat());
        rangeOf(this.sheet(), area).format.fill.clear();
      },
    }));
    const isRich = styled.some(({ style }) => Object.keys(style ?? {}).length > 4);
    const properties = this.steps(styled, isRich ? BYTES_A_STYLE : BYTES_A_CELL.paint, (range, edits) => {
      range.setCellProperties(edits.map((row) => row.map(({ style }) => propertiesOf(style ?? {}))));
      const found = range.getCellProperties(PAINT_PROPERTIES);
      return () => void mapPairs(edits, found.value, (row, cells) => mapPairs(row, cells, expectPaint));
    });
    return [...unfilled, ...properties];
  }

  private editsIn({ row, column, rows, columns }: Area): CellEdit[][] {
    return this.edits.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  }

  private steps(
    cells: readonly CellEdit[],
    bytesACell: number,
    write: (range: Excel.Range, edits: CellEdit[][], area: Area) => (() => void) | undefined,
  ): Step[] {
    return coverCells(cells)
      .flatMap((whole) => inPieces(whole, bytesACell))
      .map((piece) => ({
        // What is read back is a little longer than what is written.
        bytes: 3 * BYTES_A_CALL + cellCount(piece) * bytesACell * 0.8,
        answerBytes: cellCount(piece) * bytesACell,
        queue: () => {
          const edits = this.editsIn(piece);
          this.queued.push(edits.flat());
          return write(rangeOf(this.sheet(), piece), edits, piece);
        },
      }));
  }
}

function expectPaint(edit: CellEdit, properties: Excel.CellProperties): void {
  const isWhite = edit.style?.fill === WHITE && mayBeWhite(properties.format?.fill);
  const found = { ...styleOf(properties), ...(isWhite && { fill: WHITE }) };
  const missing = Object.keys(styleChange(found, edit.style ?? {}) ?? {});
  if (missing.some((part) => part in found))
    throw new StarTableError(`Excel did not take the formatting of ${placeName(edit.sheet, edit)}.`);
}

export function widthStep(sheet: () => Excel.Worksheet, { column, points }: WidthEdit): Step {
  return { bytes: BYTES_A_CALL, queue: () => void (rangeOf(sheet(), area(0, column)).format.columnWidth = points) };
}

/** Reads a list back in the same batch. */
export function validationStep(sheet: () => Excel.Worksheet, edit: ValidationEdit): Step {
  const { area, validation } = edit;
  const queue = (): (() => void) | undefined => {
    const target = rangeOf(sheet(), area).dataValidation;
    target.clear();
    if (!validation) return undefined;
    if (Object.keys(validation.rule).length > 0) target.rule = validation.rule;
    target.ignoreBlanks = validation.ignoreBlanks;
    target.prompt = validation.prompt;
    target.errorAlert = validation.errorAlert as Excel.DataValidationErrorAlert;
    const { list } = validation.rule;
    if (!list) return undefined;
    // Through a new object, as the first remembers what it was given.
    const written = rangeOf(sheet(), area).dataValidation.load("rule");
    return () => {
      const found = written.rule.list?.source;
      if (typeof found !== "string" || !isSplitAsWritten(list.source, found))
        throw new StarTableError(`Excel did not take the drop-down list of ${placeName(edit.sheet, area)} as written.`);
    };
  };
  return { bytes: 7 * BYTES_A_CALL, queue };
}
