// Bundled into the bare page, where it runs the add-in's own applier on Office.js with no pane in between.
import { planConvertInPlace } from "../../src/core/actions/convert-units.js";
import { planAddRows, planDeleteRows, planJoinRows } from "../../src/core/actions/edit-rows.js";
import { heldValue } from "../../src/core/edits/content.js";
import { simulate } from "../../src/core/edits/simulate.js";
import { StarTableError } from "../../src/core/model/errors.js";
import { cellAt, formulaAt } from "../../src/core/model/grid.js";
import { Applier } from "../../src/excel/apply/applier.js";
import { NewResults } from "../../src/excel/errors.js";
import { LiveWorkbook } from "../../src/excel/live-workbook.js";
import { plannerFor, tablesOf, type Choices } from "./actions.js";
import { byCell } from "./contents.js";

export interface Attempt {
  /** The plan was carried out, and changed something. */
  readonly isDone?: boolean;
  /** By sheet and address: what the plan, as the planner gave it, comes to in simulation. */
  readonly simulated?: Record<string, Record<string, { value: unknown; isFormula: boolean }>>;
  readonly mayChangeResults?: boolean;
  readonly failure?: string;
  /** The pane would offer to go on anyway. */
  readonly isNegotiable?: boolean;
}

const live = new LiveWorkbook();
const applier = new Applier(live);

async function apply(name: string, choices: Choices, anyway = false): Promise<Attempt> {
  let grids;
  const planner = (book, looks) => {
    grids = book.sheets.map(({ grid }) => grid);
    return { ...plannerFor(name, choices)(book, looks), ...(anyway && { newResults: "allowed" }) };
  };
  try {
    const { plan, step } = await applier.apply(planner, {}, live.getState().workbook);
    const simulated = byCell(simulate(grids, plan.edits).values(), (grid, cell) => ({
      value: heldValue(cellAt(grid, cell)),
      isFormula: formulaAt(grid, cell) !== undefined,
    }));
    return {
      isDone: step !== undefined,
      simulated,
      mayChangeResults: ["allowed", "unless errors"].includes(plan.newResults),
    };
  } catch (error) {
    if (!(error instanceof StarTableError)) throw error;
    return { failure: error.message, isNegotiable: error instanceof NewResults && error.isNegotiable };
  }
}

const firstTable = (book) => tablesOf(book)[0].ref;

/** What the laws of a calculation do to it. `units` has the new unit of each column that is to have one, by name. */
const STEPS = {
  convert: (book, units) =>
    planConvertInPlace(
      book,
      tablesOf(book).flatMap(({ ref, block }) =>
        block.table.columns.flatMap(({ name, unit }, index) =>
          (units[name] ?? unit) === unit ? [] : { ref: { ...ref, column: name, index }, unit, to: units[name] },
        ),
      ),
    ),
  addRow: (book, at) => planAddRows(book, firstTable(book), at, 1),
  deleteRow: (book, at) => planDeleteRows(book, firstTable(book), at, 1),
  joinRows: (book, from) => planJoinRows(book, firstTable(book), from),
};
export type Step = keyof typeof STEPS;

/** Here a refusal is a failure. */
async function take(step: Step, argument): Promise<void> {
  await applier.apply((book) => STEPS[step](book, argument), {}, undefined);
}

Object.assign(window, { laws: { apply, take, undo: () => applier.undo({}) } });
