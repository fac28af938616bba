import assert from "node:assert/strict";
import fc from "fast-check";
import { staleFormulas } from "../../src/core/calculation/dependents.js";
import { calculationOf } from "../../src/core/calculation/calculation.js";
import { withDependents, sitesOf } from "../../src/core/calculation/sites.js";
import { checkSheets, checkTogether, prepareCheck, recheckGrid } from "../../src/core/document/check.js";
import { addressOf, area, cellArea, contains, keyOf } from "../../src/core/model/address.js";
import { tableBlocks } from "../../src/core/model/blocks.js";
import { GridDraft } from "../../src/core/model/grid-draft.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { pointsInto, referencesIn } from "../../src/core/syntax/references.js";
import { entered } from "../core/plans.js";
import { target } from "./target.js";
import { oneOf, words } from "./texts.js";

const sheet = (name: string, text: string) => ({ ...entered(...text.split("|")), name });
const each = (from: number, make) => [0, 1, 2, 3, 4].map((index) => make(from + index, index)).join("|");

/** Tables that read each other across sheets, by address, by name and through a loose cell, under every constraint. */
const start = () => [
  sheet(
    "In",
    `**p*|all|f;-;2|g;mm;8||**cans|all|id;D;t;A;top;on|text;m;mm;m2;m;datetime|${each(
      10,
      (row, n) => `C${n};${n + 5};${n + 70};=B${row}*C${row}/1000*$C$3;=${n ? `E${row - 1}+` : ""}B${row};'1/2/2031`,
    )}||:id.is_unique|:id.pattern;C\\d|:t.maximum;0.1;m|:D.order;increasing|:D.is_required|::cans.check;t >= p.g||;5;=B10*2`,
  ),
  sheet(
    "Out",
    `**loads|all|can;F;M;s|text;kN;kNm;kPa|${each(
      5,
      (row, n) => `C${n};${n + 10};=B${row}*In!B${row + 5};=B${row}/In!D${row + 5}`,
    )}||:can.references;cans;id||**sums*|all|L;m;=SUM(widths)|arm;m;=In!C23||**short*|all|t;mm;=MAX(In!C10:C14)||**far*|all|k;kN;=B5*In!B23||**unit_policy|all|unit;reference;slope|text;text;-|own;m;2`,
  ),
];

const NAMES = ["=In!$B$10:$B$14", "=In!$B$10:$B$13", "=In!$C$10:$C$14", "=In!$B$10*2"];
const CONTENTS = [
  ...words(`x - m mm kN own own text datetime C1 C9 2,5 1.250 1,250 28/4/2031 4/28/2031 **u **u* all :t.minimum
    ::cans.is_template a: {{f*2}} =B10 =In!C10 =In!B10*In!C10 =SUM(In!B10:B13) =widths =Out!B5 =In!C23 =OFFSET(A1,1,1)`),
  ...["", "", "", 0, 0.07, 3, 3, 9000, { kind: "percent", value: 0.05 }],
];
const edit = fc.record({
  sheet: fc.nat(1),
  cell: fc.record({ row: fc.nat(29), column: fc.nat(6) }),
  content: oneOf(CONTENTS),
  how: oneOf([...new Array(12).fill("type"), "format", "raise", "merge", "name", "insert"]),
});

function edited(grid, { cell, content, how }) {
  if (how === "raise") return { ...grid, partlyRaised: new Set([keyOf(cell)]) };
  if (how === "merge") return { ...grid, merges: [area(cell.row, cell.column, 2, 1)] };
  if (how === "insert") return { ...grid, rows: grid.rows.toSpliced(cell.row, 0, []) };
  const draft = new GridDraft(grid);
  const isFormula = String(content).startsWith("=");
  if (how === "format") draft.setFormat(cell, "0.00");
  if (how === "type") draft.setCell(cell, isFormula ? 1 : content);
  if (how === "type") draft.setFormula(cell, isFormula ? content : undefined);
  return draft.finish();
}

const outcomeOf = (sheets) =>
  sheets.map(({ blocks, problems, calculatedColumns, decimal, dateOrder }) => ({
    blocks,
    problems,
    calculatedColumns,
    decimal,
    dateOrder,
  }));

export const RECHECK_TARGETS = [
  target(
    "checking again",
    fc.noBias(fc.array(edit, { minLength: 1, maxLength: 5 })),
    async (edits, tally) => {
      let definitions = { names: [{ name: "widths", formula: NAMES[0] }] };
      const checks = start().map((grid) => atOnce(recheckGrid(grid)));
      const alone = () => checks.map(({ sheet }) => sheet);
      await prepareCheck(alone(), {});
      checkTogether(alone(), { definitions });
      for (const edit of edits) {
        const earlier = checks[edit.sheet];
        if (edit.how === "name") definitions = { names: [{ name: "widths", formula: NAMES[edit.cell.row % 4] }] };
        checks[edit.sheet] = atOnce(recheckGrid(edited(earlier.sheet.grid, edit), earlier));
        if (tableBlocks(checks[edit.sheet].sheet).some((block) => earlier.sheet.blocks.includes(block)))
          tally.add("a kept table");
        const full = checkSheets(structuredClone(alone().map(({ grid }) => grid)), { definitions });
        assert.deepEqual(outcomeOf(checkTogether(alone(), { definitions })), outcomeOf(full));
      }
    },
    ["a kept table"],
  ),
  target(
    "stale formulas",
    fc.noBias(fc.tuple(fc.array(edit, { maxLength: 3 }), edit)),
    async ([edits, last], tally) => {
      const grids = start();
      for (const edit of edits) grids[edit.sheet] = edited(grids[edit.sheet], edit);
      const definitions = { names: [{ name: "widths", formula: NAMES[last.cell.row % 4] }] };
      const sheets = grids.map((grid) => atOnce(recheckGrid(grid)).sheet);
      const book = { ...definitions, sheets, dateSystem: 1900, stored: new Map() };
      const { name } = grids[last.sheet];
      const stale = staleFormulas(calculationOf(book), new Map([[name, [cellArea(last.cell)]]]));
      if (!stale) return;
      // The slow way, formula by formula.
      const readsIt = ({ formula, sheet }) =>
        referencesIn(formula).some((read) => pointsInto(read, sheet, name) && contains(read.area, last.cell));
      for (const { sheet, cell } of withDependents(sitesOf(book), readsIt).filter(({ cell }) => cell)) {
        tally.add("a dependent");
        assert(
          stale.get(sheet)?.some((cells) => contains(cells, cell)),
          `${sheet}!${addressOf(cell)} is left out`,
        );
      }
    },
    ["a dependent"],
  ),
].map((each) => ({ ...each, runs: 100 }));
