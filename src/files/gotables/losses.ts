import { tableBlocks, type Block, type Sheet } from "../../core/model/blocks.js";
import { isBlank } from "../../core/model/grid.js";
import { tableArea } from "../../core/model/layout.js";
import { count, list } from "../../core/text/wording.js";
import { isGotablesDirective } from "./directive.js";

/** Collects what cannot be written as it is, to give one warning for each kind of loss. */
export class Losses {
  private readonly places = new Map<string, Set<string>>();

  add(loss: string, place: string): void {
    this.places.set(loss, (this.places.get(loss) ?? new Set<string>()).add(place));
  }

  /** Names all that the sheets hold besides tables of data. */
  addDocument(sheets: readonly Sheet[]): void {
    const blocks = sheets.flatMap((sheet) => sheet.blocks).filter((block) => !isGotablesDirective(block));
    const counted = (kind: Block["kind"]): number => blocks.filter((block) => block.kind === kind).length;
    const patterns = sheets.flatMap((sheet) =>
      tableBlocks(sheet).filter((block) => sheet.appliedSpecs?.get(block)?.own?.isTemplate),
    );
    const amounts = {
      "metadata line": counted("metadata"),
      directive: counted("directive"),
      "template line": counted("template"),
      pattern: patterns.length,
      comment: sheets.reduce((sum, sheet) => sum + sideComments(sheet), counted("comment")),
    };
    for (const [noun, amount] of Object.entries(amounts))
      if (amount > 0) this.add("gotables has no place for these, so they are left out", count(amount, noun));
    for (const { grid } of sheets)
      if (grid.formulas?.size) this.add("Only the results of formulas are written", grid.name);
  }

  warnings(): string[] {
    return [...this.places].map(([loss, places]) => `${loss}: ${list([...places], "and", 10)}.`);
  }
}

function sideComments(sheet: Sheet): number {
  let found = 0;
  for (const block of tableBlocks(sheet)) {
    const { row, rows, columns } = tableArea(block);
    for (let at = row; at < row + rows; at++)
      if (sheet.grid.rows[at]?.slice(at < row + 2 ? 1 : columns).some((cell) => !isBlank(cell))) found++;
  }
  return found;
}
