import type { SettingEdit } from "../edits/plan.js";
import type { Workbook } from "../model/workbook.js";
import { replaceSpans } from "../syntax/formula-parser.js";
import { referencesIn } from "../syntax/references.js";
import { isListOf, isRecord, isText, readSetting, settingEdits, type Setting } from "./setting.js";

/**
 * How a formula was written before a conversion cancelled one of its factors, for the way back to restore. Its
 * references are numbered blanks, so it still fits after rows are added or moved.
 */
export interface OriginalFormula {
  /** Where it stands, its text after the conversion, and the units of what it touches then and before. */
  readonly key: string;
  readonly original: string;
}

const isOriginal = (value: unknown): value is OriginalFormula =>
  isRecord(value) && isText(value.key) && isText(value.original);

export const ORIGINAL_FORMULAS: Setting<readonly OriginalFormula[]> = {
  key: "startable.originalFormulas",
  title: "formulas as they were before a conversion",
  version: 1,
  initial: [],
  isValid: (value) => isListOf(value, isOriginal),
};

/** Past this, the oldest are dropped. Their way back is then only less pretty. */
const MOST_KEPT = 500;

export function originalFormulas(stored: Workbook["stored"]): Map<string, string> {
  return new Map(readSetting(stored, ORIGINAL_FORMULAS).value.map(({ key, original }) => [key, original]));
}

export function originalFormulaEdits(
  stored: Workbook["stored"],
  originals: ReadonlyMap<string, string>,
): SettingEdit[] {
  if (originals.size === 0 && !stored.has(ORIGINAL_FORMULAS.key)) return [];
  return settingEdits(
    stored,
    ORIGINAL_FORMULAS,
    [...originals].slice(-MOST_KEPT).map(([key, original]) => ({ key, original })),
  );
}

const addressesIn = (formula: string): string[] => [
  ...new Set(referencesIn(formula).map(({ start, end }) => formula.slice(start, end))),
];

/** A formula with a numbered blank for each address. */
export function withBlanks(formula: string): string {
  const addresses = addressesIn(formula);
  return replaceSpans(
    formula,
    referencesIn(formula).map(({ start, end }) => ({
      start,
      end,
      text: `⟦${addresses.indexOf(formula.slice(start, end))}⟧`,
    })),
  );
}

/** Fills blanks with the addresses of another formula. */
export function withAddresses(blanked: string, formula: string): string {
  const addresses = addressesIn(formula);
  return blanked.replace(/⟦(\d+)⟧/g, (blank, index: string) => addresses[Number(index)] ?? blank);
}
