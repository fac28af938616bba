// Bundled into the bare page, where it runs the add-in's own applier on Office.js with no pane in between.
import { heldValue } from "../../src/core/edits/content.js";
import { simulate } from "../../src/core/edits/simulate.js";
import { StarTableError } from "../../src/core/model/errors.js";
import { cellAt, formulaAt } from "../../src/core/model/grid.js";
import { Applier } from "../../src/excel/apply/applier.js";
import { NewResults } from "../../src/excel/errors.js";
import { LiveWorkbook } from "../../src/excel/live-workbook.js";
import { plannerFor, type Choices } from "./actions.js";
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
    return { isDone: step !== undefined, simulated, mayChangeResults: plan.newResults === "allowed" };
  } catch (error) {
    if (!(error instanceof StarTableError)) throw error;
    return { failure: error.message, isNegotiable: error instanceof NewResults && error.isNegotiable };
  }
}

Object.assign(window, { laws: { apply, undo: () => applier.undo({}) } });
