import type { Calculation } from "../calculation/calculation.js";
import type { Constraints } from "../calculation/constraints/bind.js";
import type { Policy } from "../calculation/sheet-policy.js";
import { Looks } from "../edits/looks.js";
import type { Plan } from "../edits/plan.js";
import type { Sheet, TableBlock } from "../model/blocks.js";
import type { Grid } from "../model/grid.js";
import type { Problem, Severity } from "../model/problem.js";
import type { Workbook } from "../model/workbook.js";
import type { SheetReading } from "../read/read-sheet.js";
import type { ValueFault } from "../read/read-value.js";
import type { Matches } from "../templates/match.js";
import type { Template } from "../templates/template-file.js";
import type { Report } from "./report.js";
import type * as Actions from "./fix-actions.js";

/**
 * All that there is to one rule: what it finds, what it says and what it offers. It finds its problems in one of four
 * ways, or is raised by a file's reader through `problemAt`.
 */
export interface Rule {
  /** A promise: programs filter by it. */
  readonly id: string;
  readonly severity: Severity;
  readonly title: string;
  /** Why it matters, including what pdtable would do differently. */
  readonly why: string;
  /** The lines of a sheet that has the problem, with `;` between cells. In words, where lines cannot show it. */
  readonly example: readonly string[] | string;
  /** For an error after which every value is still there. */
  readonly losesNothing?: true;
  /** It reports the breaches of a constraint, so a form can try one before it is written. */
  readonly isOfConstraint?: true;

  /** Words what the reader found in a value. It runs for every cell, so it raises these itself. */
  readonly describe?: (fault: ValueWords) => string;
  /** It may look no further than the next table's header, as it is not asked again until something there changes. */
  readonly checkTable?: (table: TableInSheet, report: Report) => void;
  readonly checkSheet?: (reading: SheetReading, report: Report) => void;
  readonly checkWorkbook?: (workbook: Understanding, reportOn: (sheet: Sheet) => Report) => void;

  /** A fix that has no edits, or that throws a `StarTableError`, is not offered. */
  readonly fixes?: (found: FixContext) => Fix[];
  /** One of its fixes can be safe, so Fix all asks for them. */
  readonly hasSafeFix?: true;
}

export interface ValueWords extends Pick<ValueFault, "cell" | "value" | "unit"> {
  /** The cell's text and the column's name, both quoted. */
  readonly typed: string;
  readonly column: string;
}

export interface TableInSheet extends Pick<SheetReading, "isLaidOut"> {
  /** As a person sees it, without what merges hide. */
  readonly grid: Grid;
  readonly block: TableBlock;
}

/** What is known of some sheets as a whole. */
export interface Understanding extends Matches {
  readonly template?: Template;
  readonly policy: Policy;
  readonly calculation: Calculation;
  readonly constraints: Constraints;
}

/** A way to put a problem right. */
export interface Fix extends Omit<Plan, "label"> {
  /** An order, such as `Read as day first`. It tells a problem's fixes apart. */
  readonly title: string;
  /** It keeps the meaning and only writes cells, so Fix all takes it. Any other is a suggestion, for a person to choose. */
  readonly safe?: boolean;
}

export interface FixContext {
  readonly problem: Problem;
  readonly sheet: Sheet;
  readonly workbook: Workbook;
  readonly looks: Looks;
  /** Handed over and not imported, so that a mere check does not load them. */
  readonly actions: typeof Actions;
  /** Every other safe fix is being taken too. */
  readonly isOneOfAll?: boolean;
}
