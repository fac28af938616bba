import { PLAIN } from "../../edits/looks.js";
import { cellEdit, editsOf, type CellEdit, type Edit, type Plan } from "../../edits/plan.js";
import { isSameArea } from "../../edits/same-area.js";
import { isWholeRows, shifted } from "../../edits/shifts.js";
import { addressOf, lastCell, positionsIn } from "../../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { StarTableError } from "../../model/errors.js";
import { tableArea, valuesArea } from "../../model/layout.js";
import { typeOfUnit } from "../../model/table.js";
import { sheetNamed, type Workbook } from "../../model/workbook.js";
import { endsTable } from "../../read/markers.js";
import type { Heading } from "../../read/read-header.js";
import { groupBy } from "../../support/group-by.js";
import { flatMapOf, type Pausable } from "../../support/pausable.js";
import type { Located } from "../../templates/lines.js";
import { count, quote } from "../../text/wording.js";
import { UNKNOWN_UNIT } from "../../write/found-tables.js";
import { isTableName } from "../../write/table-cells.js";
import { prettyEdits } from "../prettify.js";
import { adoptionOf, type Adoption } from "./layout.js";
import { hasCellsToTheLeft, neighboursOf, obstacleInPlace, obstacleToMoving } from "./obstacles.js";
import { readersIn, type FindReader } from "./readers.js";
import { statedUnitOf, type Candidate } from "./review.js";
import { spread } from "./spread.js";

interface Chosen extends Located {
  readonly candidate: Candidate;
}

/** Makes StarTables of some of a workbook's found tables, where they stand if they can. No formula may get another result. */
export function* planAdopt(workbook: Workbook, candidates: readonly Candidate[]): Pausable<Plan> {
  const blocks = workbook.sheets.flatMap(tableBlocks);
  refuseNames(candidates, blocks);
  const chosen = candidates.map((candidate): Chosen => {
    const sheet = sheetNamed(workbook, candidate.sheet);
    return { candidate, sheet, block: blockOf(sheet, candidate) };
  });
  const moving = yield* whichMustMove(workbook, chosen);
  const { workbook: roomy, blockFor, editsAfter, vacated } = spread(workbook, moving);
  const readersOn = yield* readersIn(roomy);
  const inPlace = yield* flatMapOf(
    groupBy(chosen, ({ candidate }) => candidate.sheet),
    ([name, own]) => {
      const sheet = sheetNamed(roomy, name);
      const placed = own.map(({ candidate, block }) => ({ candidate, sheet, block: blockFor(block) }));
      return sheetEdits(roomy, placed, readersOn(sheet));
    },
  );
  const left = blocks.filter(({ found }) => found).length - chosen.length;
  return {
    label: `make ${count(chosen.length, "StarTable")}`,
    edits: [...editsAfter(editsOf(inPlace, "insert", "delete")), ...inPlace],
    vacates: vacated,
    newResults: "never",
    note: [
      moving.length > 0 && `${count(moving.length, "table")} moved to the end of the sheet.`,
      left > 0 && `${count(left, "table was left as it was", "tables were left as they were")}.`,
    ]
      .filter(Boolean)
      .join(" "),
  };
}

/** The leftmost of some neighbours stays, if all the others go and nothing is in its way. */
function* whichMustMove(workbook: Workbook, chosen: readonly Chosen[]): Pausable<Chosen[]> {
  const readersOn = yield* readersIn(workbook);
  const taken = new Set(chosen.map(({ block }) => block));
  return chosen.filter(({ candidate, sheet, block }) => {
    const neighbours = neighboursOf(sheet, block);
    const isLeftmost = !hasCellsToTheLeft(sheet, block);
    if (isLeftmost && neighbours.length === 0) return false;
    const way = [workbook, sheet, block, adoptionFor({ candidate, sheet, block }), readersOn(sheet)] as const;
    if (isLeftmost && neighbours.every((other) => taken.has(other)) && !obstacleInPlace(...way)) return false;
    refuse(candidate, obstacleToMoving(...way));
    return true;
  });
}

function adoptionFor({ candidate, sheet, block }: Chosen): Adoption {
  return adoptionOf(sheet, block, candidate.name.trim(), headingsOf(candidate, block));
}

function refuse(candidate: Candidate, obstacle: string | undefined): void {
  if (obstacle) throw new StarTableError(`The table in ${placeOf(candidate)} cannot become a StarTable. ${obstacle}`);
}

function refuseNames(chosen: readonly Candidate[], blocks: readonly TableBlock[]): void {
  const taken = new Set(blocks.flatMap(({ found, table }) => (found ? [] : table.name)));
  for (const candidate of chosen) {
    const name = candidate.name.trim();
    if (!isTableName(name) || taken.has(name))
      throw new StarTableError(`Give the table in ${placeOf(candidate)} a name of its own, of letters, digits and _.`);
    taken.add(name);
  }
}

function* sheetEdits(workbook: Workbook, chosen: readonly Chosen[], readers: FindReader): Pausable<Edit[]> {
  const shifts: Edit[][] = [];
  const cells: Edit[][] = [];
  let inserted = 0;
  for (const table of chosen.toSorted((a, b) => a.block.row - b.block.row)) {
    const { candidate, sheet, block } = table;
    const adoption = adoptionFor(table);
    refuse(candidate, obstacleInPlace(workbook, sheet, block, adoption, readers));
    const paint = paintFor(workbook, sheet, block, adoption);
    cells.push([...adoption.cells, ...paint].map((edit) => ({ ...edit, row: edit.row + inserted })));
    shifts.unshift([...adoption.shifts]);
    for (const { area } of adoption.shifts) if (isWholeRows(area)) inserted += area.rows;
    yield;
  }
  return [...shifts.flat(), ...cells.flat()];
}

/** The new cells lose the looks that they inherit, and the header gets ours. */
function paintFor(workbook: Workbook, { grid }: Sheet, block: TableBlock, { shifts, header }: Adoption): CellEdit[] {
  const width = lastCell(tableArea(block)).column + 1;
  const fresh = shifts.flatMap(({ kind, area }, index) =>
    kind === "insert"
      ? [...positionsIn(isWholeRows(area) ? { ...area, columns: width } : area)].flatMap(
          (cell) => shifted(cell, shifts.slice(index + 1)) ?? [],
        )
      : [],
  );
  return [
    ...fresh.map((cell) => cellEdit(grid.name, cell, { style: PLAIN })),
    ...editsOf(prettyEdits(workbook, grid.name, valuesArea(block).row, header), "cell"),
  ];
}

function blockOf(sheet: Sheet, candidate: Candidate): TableBlock {
  const block = tableBlocks(sheet).find((each) => each.found && isSameArea(tableArea(each), candidate.area));
  const isAsSeen = block?.table.columns.every(({ name }, index) => {
    const seen = candidate.columns[index];
    return seen?.name === name && statedUnitOf(sheet, block, index) === (seen.source === "sheet" ? seen.unit : "");
  });
  if (!block || !isAsSeen)
    throw new StarTableError(
      `${placeOf(candidate)} changed in the meantime, so nothing was written. Look again first.`,
    );
  return block;
}

function headingsOf({ columns }: Candidate, { table }: TableBlock): Heading[] {
  return columns.map(({ name, unit: typed }, index) => {
    const unit = typed.trim() || UNKNOWN_UNIT;
    if (endsTable(unit) || typeOfUnit(unit) !== table.columns[index]?.type)
      throw new StarTableError(
        `${quote(unit)} is no unit for the numbers of ${quote(name)}. Type one such as kN, or - for none.`,
      );
    return { name, unit };
  });
}

function placeOf({ sheet, area }: Candidate): string {
  return `${sheet}!${addressOf(area)}`;
}
