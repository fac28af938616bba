import { calculationOf } from "../core/calculation/calculation.js";
import { staleFormulas, type Places } from "../core/calculation/dependents.js";
import type { Area } from "../core/model/address.js";
import type { Workbook } from "../core/model/workbook.js";
import { getOrInsert } from "../core/support/get-or-insert.js";
import type { Change } from "./events.js";
import type { Overview } from "./read-workbook.js";

/** A recalculation this long after an edit is taken to have another cause. */
const AFTERMATH = 2000;

/**
 * Excel may say only that a sheet was calculated, and before ExcelApi 1.11 always does. If edits caused that, just the
 * formulas that depend on them need be read again.
 */
export class RecentEdits {
  private edits: { sheetId: string; change: Exclude<Change, "formulas"> }[] = [];
  private lastAt = -Infinity;

  note(sheetId: string, change: Change): void {
    if (change === "formulas" || change.length === 0) return;
    if (!this.areRecent) this.edits = [];
    this.edits.push({ sheetId, change });
    this.lastAt = performance.now();
  }

  private get areRecent(): boolean {
    return performance.now() - this.lastAt < AFTERMATH;
  }

  /** By sheet name, the formula cells that they may have changed. Undefined if any may have. */
  staleIn(workbook: Workbook & Overview): Places | undefined {
    if (!this.areRecent || workbook.isCalculatedByHand) return undefined;
    const edited = new Map<string, Area[]>();
    for (const { sheetId, change } of this.edits) {
      const name = workbook.entries.find(({ id }) => id === sheetId)?.name;
      if (change === "anything" || name === undefined) return undefined;
      getOrInsert(edited, name, () => []).push(...change);
    }
    return staleFormulas(calculationOf(workbook), edited);
  }
}
