import type { SheetLooks } from "../../core/edits/looks.js";
import { area, keyOf, positionsIn, type Position } from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import { rangeOf } from "../ranges.js";
import { BYTES_A_CALL, type Step } from "../batches.js";
import { mayBeWhite, WHITE } from "./styles.js";

/** About one round trip. */
const MOST_ASKED = 2000;

/** Tells white from no fill where `getCellProperties` did not, by the tint of a range's own fill (office-js #4900). */
export class WhiteFills {
  private readonly doubts = new Map<SheetLooks, { sheet: Excel.Worksheet; cells: Position[] }>();
  /** An Excel that gives one cell a tint would give a white cell one too. */
  private givesTints = false;

  note(sheet: Excel.Worksheet, looks: SheetLooks, cell: Position, fill: Excel.CellPropertiesFill | undefined): void {
    this.givesTints ||= typeof fill?.tintAndShade === "number";
    if (this.givesTints || !mayBeWhite(fill)) return;
    if (!this.doubts.has(looks)) this.doubts.set(looks, { sheet, cells: [] });
    this.doubts.get(looks)?.cells.push(cell);
  }

  /** Too many cells are asked about by the block. One that is only partly white then counts as unfilled. */
  takeSteps(): Step[] {
    const doubts = this.givesTints ? [] : [...this.doubts];
    this.doubts.clear();
    const isFew = doubts.reduce((sum, [, { cells }]) => sum + cells.length, 0) <= MOST_ASKED;
    return doubts.flatMap(([looks, { sheet, cells }]) =>
      (isFew ? cells.map(({ row, column }) => area(row, column)) : coverCells(cells)).map((asked) => ({
        bytes: 2 * BYTES_A_CALL,
        queue: () => {
          const fill = rangeOf(sheet, asked).format.fill.load("tintAndShade");
          return () => {
            if (typeof fill.tintAndShade !== "number") return;
            for (const cell of positionsIn(asked))
              looks.styles.set(keyOf(cell), { ...looks.styleAt(cell), fill: WHITE });
          };
        },
      })),
    );
  }
}
