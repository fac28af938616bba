import type { Grid } from "../../src/core/model/grid.js";
import type { Value } from "../../src/core/model/table.js";
import type { Workbook } from "../../src/core/model/workbook.js";

/**
 * A sheet of a workbook, as a grid from `../core/sheets.js` or in short: `|` between rows and `;` between cells.
 * `12` is a number and `'12` is text. `=B5*2 → 24` is a formula with its stored result, which is otherwise 0.
 */
export type SheetInput = string | Grid;

/** What is checked: one `sheet`, several `sheets` by name, or `files` by name, of which the first is opened. */
export interface Input {
  readonly sheet?: SheetInput;
  readonly sheets?: Readonly<Record<string, SheetInput>>;
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The template file that the workbook is held to. */
  readonly template?: string;
  /** The workbook's defined names. */
  readonly names?: Workbook["names"];
  /** The decimal mark, as a user would give it. */
  readonly decimal?: "." | ",";
  /** The expressions are evaluated too. */
  readonly evaluate?: true;
}

export interface Silent extends Input {
  /** Every problem of another rule, such as `B7 empty-cell`. By default there must be none. */
  readonly also?: readonly string[];
  /** The values that the second column of the first table is read as. */
  readonly reads?: readonly Value[];
}

export interface Raising extends Silent {
  /** Every place where the rule is raised, with spaces between: `B5 B7:B9`. Past the first sheet, `Loads!B5`. */
  readonly at: string;
  /** The message of the first of them. */
  readonly says?: string | RegExp;
  /** Every fix that the first is offered, in order: its title, and the sheet as it leaves it or just `true`. */
  readonly fixes?: Readonly<Record<string, string | true>>;
  /** The one among `fixes` that Fix all takes. */
  readonly safe?: string;
  /** Rules that a fix may bring to light, in cells that were not read before. */
  readonly reveals?: readonly string[];
}

/** The default export of `<id>.cases.ts`. Each key says what its case is about. */
export interface Cases {
  /** Every sheet in short that has no formula must give the same problems as CSV text. */
  readonly alsoAsCsv?: true;
  readonly raises: Readonly<Record<string, Raising>>;
  readonly silent: Readonly<Record<string, Silent | string>>;
}
