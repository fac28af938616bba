import { contains, keyOf, type Area, type Position } from "../model/address.js";
import { getOrInsert } from "../support/get-or-insert.js";
import type { Paint } from "../write/themes.js";

export interface Border {
  readonly style: string;
  readonly weight: string;
  readonly color: string;
}

/** All that travels with a cell when it moves. The words are Excel's own. */
export interface FullStyle extends Paint {
  readonly font: string;
  readonly size: number;
  readonly underline: string;
  readonly strikethrough: boolean;
  readonly horizontal: string;
  readonly vertical: string;
  readonly wrap: boolean;
  readonly indent: number;
  readonly top: Border | null;
  readonly bottom: Border | null;
  readonly left: Border | null;
  readonly right: Border | null;
}

export type Style = Partial<FullStyle>;

export const PLAIN: Paint = { bold: false, italic: false, color: "#000000", fill: null };

export interface DecimalRule {
  readonly operator: "Between" | "GreaterThan" | "GreaterThanOrEqualTo" | "LessThan" | "LessThanOrEqualTo";
  readonly formula1: number | string;
  readonly formula2?: number | string;
}

/** A cell's data validation, as Excel describes it. Of the rules we make only lists and limits; others are carried as they come. */
export interface Validation {
  readonly rule: {
    readonly list?: { readonly source: string; readonly inCellDropDown: boolean };
    readonly decimal?: DecimalRule;
  };
  readonly ignoreBlanks: boolean;
  readonly prompt: { readonly showPrompt: boolean; readonly title: string; readonly message: string };
  readonly errorAlert: {
    readonly showAlert: boolean;
    readonly style: string;
    readonly title: string;
    readonly message: string;
  };
}

/** Something about cells that a grid does not hold, and that must be asked of Excel. */
export interface Need {
  readonly kind: "paint" | "style" | "numberFormat" | "width" | "validation";
  readonly sheet: string;
  readonly area: Area;
}

/** What has been learnt of one sheet's looks, as it is before any edit. */
export class SheetLooks {
  readonly styles = new Map<number, Style>();
  readonly numberFormats = new Map<number, string>();
  readonly widths = new Map<number, number>();
  /** Undefined until asked for. */
  validations?: { readonly area: Area; readonly validation: Validation }[];

  styleAt(cell: Position): Style | undefined {
    return this.styles.get(keyOf(cell));
  }

  validationAt(cell: Position): Validation | null {
    return this.validations?.find(({ area }) => contains(area, cell))?.validation ?? null;
  }
}

export class Looks {
  private readonly sheets = new Map<string, SheetLooks>();

  of(sheet: string): SheetLooks {
    return getOrInsert(this.sheets, sheet, () => new SheetLooks());
  }
}

/** For styles, borders and validations, which are small and always built in one order. */
export function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** The parts of `wanted` that `present` lacks; undefined if there are none. */
export function styleChange(present: Style | undefined, wanted: Style): Style | undefined {
  if (present === wanted) return undefined;
  const changed = Object.entries(wanted).filter(([part, value]) => !isSame(present?.[part as keyof Style], value));
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** Excel takes a limit as a number and gives it back as text. */
export function isSameRule(a: Validation["rule"] | undefined, b: Validation["rule"]): boolean {
  const parts = ({ operator, formula1, formula2 }: DecimalRule): string =>
    [operator, formula1, operator === "Between" ? formula2 : ""]
      .join(" ")
      .replaceAll(",", ".")
      .replaceAll("=", "")
      .toLowerCase();
  return a?.decimal && b.decimal ? parts(a.decimal) === parts(b.decimal) : isSame(a, b);
}
