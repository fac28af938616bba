import { refuseHazards } from "../../src/core/edits/hazards.js";
import { Looks } from "../../src/core/edits/looks.js";
import { gridOf, needsOf, settle } from "../../src/core/edits/settle.js";
import { keyOf, positionsIn } from "../../src/core/model/address.js";
import { formatAt } from "../../src/core/model/grid.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { bookOf } from "../core/plans.js";
import { unlessRefused } from "../fuzz/target.js";
import "../setup.js";
import { plannerFor, withTemplate, type Choices } from "./actions.js";

/**
 * The edits that the applier would write, or undefined for a refusal or no change.
 * As in Excel, only the number formats that are asked for become known.
 */
export function dryRun(grids, name: string, choices: Choices) {
  const book = name === "dropTemplate" ? withTemplate(bookOf(...grids)) : bookOf(...grids);
  const looks = new Looks();
  return unlessRefused(() => {
    const plan = plannerFor(name, choices)(book, looks);
    for (const { kind, sheet, area } of atOnce(needsOf(plan.edits, book)))
      for (const cell of kind === "numberFormat" ? positionsIn(area) : [])
        looks.of(sheet).numberFormats.set(keyOf(cell), formatAt(gridOf(book, sheet), cell));
    const edits = atOnce(settle(plan.edits, book, looks));
    atOnce(refuseHazards(edits, book));
    return edits.length > 0 ? { book, edits, looks } : undefined;
  });
}
