import { spillRefusal } from "../../core/edits/hazards.js";
import { isSameArea } from "../../core/edits/same-area.js";
import { bySheet, editsOf, type Plan } from "../../core/edits/plan.js";
import { isWholeRows, originFinder, sweptArea } from "../../core/edits/shifts.js";
import { addressOf, area, intersection, lastCell, union, type Area } from "../../core/model/address.js";
import { coverCells } from "../../core/model/cover.js";
import { StarTableError } from "../../core/model/errors.js";
import { Hindrance } from "../errors.js";
import { askMerges, mayBeTooManyMerges, searchedDownTo } from "../find-merges.js";
import type { Job } from "../job.js";
import { supports } from "../office.js";
import { areaOf, BOUNDS, rangeOf } from "../ranges.js";
import { BYTES_A_CALL, runSteps, type Step } from "../batches.js";
import type { SheetFinder } from "./sheet-finder.js";

/** What some edits touch on one sheet, as it is now. */
interface Reach {
  readonly name: string;
  readonly sheet: Excel.Worksheet;
  /** Cells that get new content. */
  readonly written: readonly Area[];
  /** Cells that move sideways or are deleted. */
  readonly moved: readonly Area[];
  /** Rows that get a new row above them. */
  readonly parted: readonly number[];
  /** Merges that are taken apart first, and so are not in the way. */
  readonly unmerged: readonly Area[];
}

const refuse = (cause: string, cure: string): never => {
  throw new Hindrance(`${cause}, so nothing was changed. ${cure}.`);
};
const step = (queue: Step["queue"]): Step => ({ bytes: BYTES_A_CALL, queue });

/** Finds what only Excel knows to be in the way of some edits. */
export class Obstacles {
  private readonly reaches: Reach[];
  private readonly followUps: Step[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    sheetNamed: SheetFinder,
    private readonly plan: Plan,
  ) {
    const { edits } = plan;
    const added = new Set(editsOf(edits, "addSheet").map(({ sheet }) => sheet));
    const onSheets = bySheet(
      editsOf(edits, "cell", "insert", "delete", "width", "validation", "merge", "unmerge").filter(
        ({ sheet }) => !added.has(sheet),
      ),
    );
    this.reaches = [...onSheets].map(([name, own]) => {
      const shifts = editsOf(own, "insert", "delete");
      const originOf = originFinder(shifts, name);
      const isRowInsert = ({ kind, area }: (typeof shifts)[number]): boolean => kind === "insert" && isWholeRows(area);
      return {
        name,
        sheet: sheetNamed(name),
        written: coverCells(
          editsOf(own, "cell").flatMap((edit) => (edit.content === undefined ? [] : (originOf(edit) ?? []))),
        ),
        unmerged: editsOf(own, "unmerge").map((edit) => edit.area),
        moved: shifts
          .filter((shift) => !isRowInsert(shift))
          .map((shift) => (isWholeRows(shift.area) ? shift.area : sweptArea(shift))),
        parted: shifts.flatMap((shift, index) =>
          isRowInsert(shift) ? (originFinder(shifts.slice(0, index), name)(shift.area)?.row ?? []) : [],
        ),
      };
    });
  }

  /** The first questions. They can share a round trip with others. */
  steps(): Step[] {
    const { workbook } = this.context;
    const ofWorkbook = step(() => {
      const [book, protection] = [workbook.load("readOnly"), workbook.protection.load("protected")];
      return () => {
        if (book.readOnly) refuse("The workbook is read-only", "Save a copy, or open it for editing");
        if (protection.protected && editsOf(this.plan.edits, "addSheet", "removeSheet").length > 0)
          refuse("The workbook's structure is protected", "Choose Protect Workbook on the Review tab to lift that");
      };
    });
    return [ofWorkbook, ...this.reaches.map((reach) => this.sheetStep(reach))];
  }

  /** The questions about cells, asked once protection and filters are ruled out. */
  async finish(job: Job): Promise<void> {
    const ofCells = this.reaches.flatMap((reach) => [
      ...hiddenRowSteps(reach),
      ...arraySteps(reach),
      ...conditionalFormatSteps(reach, this.plan.vacates),
    ]);
    await runSteps(this.context, [...this.followUps, ...ofCells], job, "Preparing");
    try {
      await runSteps(this.context, this.reaches.flatMap(mergeSteps), job, "Preparing");
    } catch (error) {
      // Then, as before ExcelApi 1.13, reading back finds what they swallow.
      if (!mayBeTooManyMerges(error)) throw error;
    }
  }

  private sheetStep(reach: Reach): Step {
    const { name, sheet } = reach;
    const filtered = (): never => refuse(`A filter hides rows on sheet "${name}"`, "Choose Clear on the Data tab");
    const tableStep = (table: Excel.Table): Step =>
      step(() => {
        const [range, filter] = [table.getRange().load(BOUNDS), table.autoFilter.load("isDataFiltered")];
        return () => {
          if (filter.isDataFiltered) filtered();
          if (disturbsTable(reach, areaOf(range)))
            refuse(`The Excel table "${table.name}" is in the way`, "Choose Convert to Range on the Table Design tab");
        };
      });
    return step(() => {
      const [protection, filter, tables] = [
        sheet.protection.load("protected"),
        sheet.autoFilter.load("isDataFiltered"),
        sheet.tables.load("items/name"),
      ];
      return () => {
        if (protection.protected) refuse(`Sheet "${name}" is protected`, "Choose Unprotect Sheet on the Review tab");
        if (filter.isDataFiltered) filtered();
        this.followUps.push(...tables.items.map(tableStep));
      };
    });
  }
}

/** Excel rewrites a table's header row, grows the table over what is written at its edge, and lets no part of it move. */
function disturbsTable(reach: Reach, table: Area): boolean {
  const edges = [
    { ...table, rows: 1 },
    { ...table, row: table.row + table.rows, rows: 1 },
    { ...table, column: table.column + table.columns, columns: 1 },
  ];
  return edges.some((edge) => reach.written.some((area) => intersection(area, edge))) || isPulledApart(reach, table);
}

function isPulledApart({ moved, parted }: Reach, whole: Area): boolean {
  return (
    moved.some((area) => intersection(area, whole)) ||
    parted.some((row) => row > whole.row && row < whole.row + whole.rows)
  );
}

/** An advanced filter shows only as hidden rows, and values written across filtered rows land in the wrong ones. */
function hiddenRowSteps({ name, sheet, written }: Reach): Step[] {
  return written
    .filter(({ rows }) => rows > 1)
    .map((area) =>
      step(() => {
        const range = rangeOf(sheet, area).load("rowHidden");
        return () =>
          range.rowHidden !== false &&
          refuse(`Rows are hidden in ${name}!${addressOf(area)}`, "Unhide them, or clear the filter");
      }),
    );
}

function arraySteps({ name, sheet, written }: Reach): Step[] {
  return (supports("1.12") ? written : []).map((area) =>
    step(() => {
      const range = rangeOf(sheet, area).load(["hasSpill", "savedAsArray"]);
      return () => {
        // Null means that only some of the cells do.
        if (range.hasSpill !== false) throw new StarTableError(spillRefusal(name, addressOf(area)));
        if (range.savedAsArray !== false)
          refuse(`There is an array formula in ${name}!${addressOf(area)}`, "Make this change by hand");
      };
    }),
  );
}

/** We can neither carry a conditional format to another column nor bring it back. */
function conditionalFormatSteps({ name, sheet }: Reach, vacated: Plan["vacates"] = []): Step[] {
  return vacated
    .filter((each) => each.sheet === name)
    .map(({ area }) =>
      step(() => {
        const count = rangeOf(sheet, area).conditionalFormats.getCount();
        return () =>
          count.value > 0 &&
          refuse(
            `${name}!${addressOf(area)} has conditional formatting, which StarTable cannot move`,
            "Clear it first, or make this change by hand",
          );
      }),
    );
}

function mergeSteps(reach: Reach): Step[] {
  const { name, sheet, written, moved, parted, unmerged } = reach;
  const touched = [...written, ...moved, ...parted.map((row) => area(row, 0))];
  if (touched.length === 0 || !supports("1.13")) return [];
  return [
    step(() => {
      const merges = askMerges(sheet, searchedDownTo(lastCell(touched.reduce(union)).row));
      return () => {
        const hit = merges()
          .filter((merge) => !unmerged.some((area) => isSameArea(area, merge)))
          .find((merge) => written.some((area) => intersection(area, merge)) || isPulledApart(reach, merge));
        if (hit)
          refuse(`The merged cells ${name}!${addressOf(hit)} are in the way`, "Choose Unmerge Cells on the Home tab");
      };
    }),
  ];
}
