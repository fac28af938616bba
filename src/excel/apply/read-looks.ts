import { withCommas } from "../../core/edits/list-sources.js";
import type { Looks, Need, SheetLooks, Style, Validation } from "../../core/edits/looks.js";
import {
  area,
  cellCount,
  contains,
  keyOf,
  lastCell,
  positionsIn,
  union,
  type Area,
  type Position,
} from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import { StarTableError } from "../../core/model/errors.js";
import { getOrInsert } from "../../core/support/get-or-insert.js";
import { groupBy } from "../../core/support/group-by.js";
import { eachOf, flatMapOf, type Pausable } from "../../core/support/pausable.js";
import type { Job } from "../job.js";
import { cut, rangeOf } from "../ranges.js";
import { areasOfAddress } from "../selection.js";
import { BYTES_A_CALL, inPieces, runSteps, type Step } from "../batches.js";
import type { SheetFinder } from "./sheet-finder.js";
import { ALL_PROPERTIES, PAINT_PROPERTIES, styleOf } from "./styles.js";
import { WhiteFills } from "./white-fills.js";

/** In a reply on the web, which names the type of every object in it. */
export const BYTES_A_CELL = { paint: 400, style: 1300, numberFormat: 30, width: 50 };

/** Asks Excel for looks, and remembers what it has asked. */
export class LooksReader {
  /** The cells asked about, by kind of need and sheet. */
  private readonly asked = new Map<string, Set<number>>();
  /** How far each sheet was searched for validations. */
  private readonly searched = new Map<string, Area>();
  /** Most cells look alike, and then share one object. */
  private readonly styles = new Map<string, Style>();
  /** Steps that came out of earlier answers. */
  private followUps: Step[] = [];
  private readonly whiteFills = new WhiteFills();

  constructor(
    private readonly sheetNamed: SheetFinder,
    readonly looks: Looks,
  ) {}

  /** The steps that meet the needs not yet met. */
  *stepsFor(needs: readonly Need[]): Pausable<Step[]> {
    return yield* flatMapOf(
      groupBy(needs, ({ kind, sheet }) => `${kind} ${sheet}`),
      ([key, alike]) => this.stepsForAlike(key, alike),
    );
  }

  private *stepsForAlike(key: string, alike: readonly [Need, ...Need[]]): Pausable<Step[]> {
    const { kind, sheet } = alike[0];
    const [worksheet, looks] = [this.sheetNamed(sheet), this.looks.of(sheet)];
    if (kind === "validation") {
      // Searching a whole sheet can hang Excel (office-js #4245), and searching a single cell means the whole sheet.
      const known = this.searched.get(sheet);
      const wanted = alike.map((need) => need.area).reduce(union, known ?? area(0, 0, 2));
      if (known && contains(known, lastCell(wanted))) return [];
      this.searched.set(sheet, wanted);
      return [this.findValidations(worksheet, wanted, looks)];
    }
    const asked = getOrInsert(this.asked, key, () => new Set<number>());
    const unasked: Position[] = [];
    for (const need of alike)
      yield* eachOf(
        [...positionsIn(need.area)],
        (cell) => asked.size < asked.add(keyOf(cell)).size && unasked.push(cell),
      );
    yield;
    return coverCells(unasked)
      .flatMap((area) => inPieces(area, BYTES_A_CELL[kind]))
      .map((piece) => ({
        bytes: BYTES_A_CALL,
        answerBytes: cellCount(piece) * BYTES_A_CELL[kind],
        queue: () => this.queue(kind, worksheet, piece, looks),
      }));
  }

  async finish(context: Excel.RequestContext, job: Job): Promise<void> {
    this.followUps = this.followUps.concat(this.whiteFills.takeSteps());
    while (this.followUps.length > 0) await runSteps(context, this.followUps.splice(0), job, "Preparing");
  }

  private queue(kind: keyof typeof BYTES_A_CELL, sheet: Excel.Worksheet, area: Area, looks: SheetLooks): () => void {
    const range = rangeOf(sheet, area);
    const each = <T>(rows: T[][], store: (key: number, value: T, cell: Position) => void): void => {
      for (const cell of positionsIn(area))
        store(keyOf(cell), rows[cell.row - area.row]![cell.column - area.column]!, cell);
    };
    if (kind === "numberFormat") {
      range.load("numberFormat");
      return () => each(range.numberFormat as string[][], (key, format) => looks.numberFormats.set(key, format));
    }
    if (kind === "width") {
      const columns = range.getColumnProperties({ columnHidden: true, format: { columnWidth: true } });
      return () =>
        columns.value.forEach(({ columnHidden, format }, index) =>
          looks.widths.set(area.column + index, columnHidden ? 0 : (format?.columnWidth ?? 0)),
        );
    }
    const cells = range.getCellProperties(kind === "paint" ? PAINT_PROPERTIES : ALL_PROPERTIES);
    return () =>
      each(cells.value, (key, properties, cell) => {
        if (kind === "paint" && looks.styles.has(key)) return;
        const style = getOrInsert(this.styles, JSON.stringify(properties), () => styleOf(properties));
        looks.styles.set(key, style);
        this.whiteFills.note(sheet, looks, cell, properties.format?.fill);
      });
  }

  private findValidations(sheet: Excel.Worksheet, searched: Area, looks: SheetLooks): Step {
    const queue = (): (() => void) => {
      const found = rangeOf(sheet, searched).getSpecialCellsOrNullObject("DataValidations").load("address");
      return () => {
        looks.validations = [];
        const areas = found.isNullObject ? [] : areasOfAddress(found.address);
        if (!areas)
          throw new StarTableError(
            "Excel did not say which cells have validation, so nothing was changed. Make this change by hand.",
          );
        this.followUps.push(...areas.map((area) => this.readValidation(sheet, area, looks)));
      };
    };
    return { bytes: BYTES_A_CALL, answerBytes: 100_000, queue };
  }

  /** Excel joins neighbours with different validations into one area, so a mixed one is cut until each part is of one kind. */
  private readValidation(sheet: Excel.Worksheet, area: Area, looks: SheetLooks): Step {
    const queue = (): (() => void) => {
      const loaded = rangeOf(sheet, area).dataValidation.load(["type", "rule", "ignoreBlanks", "prompt", "errorAlert"]);
      return () => {
        const isMixed = ["Inconsistent", "MixedCriteria"].includes(loaded.type) || !loaded.prompt || !loaded.errorAlert;
        if (!isMixed) looks.validations?.push({ area, validation: validationOf(loaded) });
        else if (cellCount(area) > 1) {
          const parts =
            area.columns > 1
              ? [...positionsIn({ ...area, rows: 1 })].map(({ column }) => ({ ...area, column, columns: 1 }))
              : cut(area, 8);
          this.followUps.push(...parts.map((part) => this.readValidation(sheet, part, looks)));
        }
      };
    };
    return { bytes: 2 * BYTES_A_CALL, queue };
  }
}

function validationOf({ rule, ignoreBlanks, prompt, errorAlert }: Excel.DataValidation): Validation {
  const list = rule?.list && {
    source: withCommas(rule.list.source as string),
    inCellDropDown: rule.list.inCellDropDown,
  };
  // Excel fills the kinds that are not in use with null, and takes none of them back.
  const others = Object.entries(rule ?? {}).filter(([kind, value]) => value && !kind.startsWith("@"));
  return {
    rule: list ? { list } : Object.fromEntries(others),
    ignoreBlanks,
    prompt: { showPrompt: prompt.showPrompt, title: prompt.title, message: prompt.message },
    errorAlert: {
      showAlert: errorAlert.showAlert,
      style: errorAlert.style,
      title: errorAlert.title,
      message: errorAlert.message,
    },
  };
}
