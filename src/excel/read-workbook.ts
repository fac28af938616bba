import { SHEET_ROWS, wholeRows, type Area } from "../core/model/address.js";
import type { DateSystem } from "../core/model/date-time.js";
import type { DefinedName, ExcelTable } from "../core/model/definitions.js";
import { emptyGrid, GridDraft } from "../core/model/grid-draft.js";
import type { Grid } from "../core/model/grid.js";
import type { Workbook } from "../core/model/workbook.js";
import { askDateSystem } from "./date-system.js";
import { excelCode, isCellEditMode, isNoActiveWorksheet } from "./errors.js";
import { findOccupied } from "./find-occupied.js";
import { findRaised } from "./find-raised.js";
import type { Job } from "./job.js";
import { areaOf, BOUNDS } from "./ranges.js";
import { readCells } from "./read-cells.js";

export interface SheetEntry {
  /** Survives a rename and a move. */
  readonly id: string;
  readonly name: string;
  readonly hidden: boolean;
}

/** What a workbook is, short of its cells. */
export interface Overview extends Omit<Workbook, "sheets"> {
  readonly entries: readonly SheetEntry[];
  /** Empty while a chart sheet is active. */
  readonly activeId: string;
  readonly isCalculatedByHand: boolean;
}

const SHEETS = "items/id,items/name,items/visibility";
const NAMES = "items/name,items/formula";
/** Saves a round trip, but Microsoft does not promise a load of a collection within a collection. */
export const SHEETS_WITH_NAMES = `${SHEETS},items/names/items/name,items/names/items/formula`;

let isNestedLoadRefused = false;

/** It only reads if it is given the date system. Without one it asks, which empties Excel's undo stack. */
export async function readOverview(context: Excel.RequestContext, dateSystem?: DateSystem): Promise<Overview> {
  if (!isNestedLoadRefused) {
    try {
      return await loadWithActive(context, { dateSystem, isNested: true });
    } catch (error) {
      if (!excelCode(error) || isCellEditMode(error)) throw error;
    }
  }
  const overview = await loadWithActive(context, { dateSystem, isNested: false });
  isNestedLoadRefused = true;
  return overview;
}

interface OverviewRequest {
  readonly dateSystem?: DateSystem;
  /** Whether the sheets' own names are loaded along with the sheets. */
  readonly isNested: boolean;
}

async function loadWithActive(context: Excel.RequestContext, request: OverviewRequest): Promise<Overview> {
  try {
    return await loadOverview(context, request, context.workbook.worksheets.getActiveWorksheet().load("id"));
  } catch (error) {
    if (!isNoActiveWorksheet(error)) throw error;
    return loadOverview(context, request);
  }
}

async function loadOverview(
  context: Excel.RequestContext,
  { dateSystem: known, isNested }: OverviewRequest,
  active?: Excel.Worksheet,
): Promise<Overview> {
  const { application, worksheets, names, tables, settings } = context.workbook;
  application.load("calculationMode");
  names.load(NAMES);
  tables.load("items/name");
  settings.load("items/key,items/value");
  worksheets.load(isNested ? SHEETS_WITH_NAMES : SHEETS);
  const dateSystem = known ? () => known : askDateSystem(context);
  await context.sync();
  if (!isNested) {
    for (const sheet of worksheets.items) sheet.names.load(NAMES);
    await context.sync();
  }
  return {
    entries: worksheets.items.map(({ id, name, visibility }) => ({ id, name, hidden: visibility !== "Visible" })),
    activeId: active?.id ?? "",
    isCalculatedByHand: application.calculationMode === "Manual",
    names: [...namesOf(names), ...worksheets.items.flatMap((sheet) => namesOf(sheet.names, sheet.name))],
    excelTables: await readExcelTables(context, tables),
    stored: new Map(
      settings.items.map(({ key, value }) => [key, typeof value === "string" ? value : JSON.stringify(value)]),
    ),
    dateSystem: dateSystem(),
  };
}

/** Leaves out the names that Excel keeps for itself and adjusts as it likes. */
function namesOf({ items }: Excel.NamedItemCollection, scope?: string): DefinedName[] {
  return items
    .filter(({ name }) => !/^(?:Print_|_FilterDatabase|_xl)/.test(name))
    .map(({ name, formula }) => ({ name, formula: String(formula), scope }));
}

/** Costs a round trip only if there are any. */
async function readExcelTables(context: Excel.RequestContext, { items }: Excel.TableCollection): Promise<ExcelTable[]> {
  if (items.length === 0) return [];
  const asked = items.map((table) => ({
    name: table.name,
    sheet: table.worksheet.load("name"),
    columns: table.columns.load("items/name"),
    body: table.getDataBodyRange().load(BOUNDS),
  }));
  await context.sync();
  return asked.map(({ name, sheet, columns, body }) => ({
    name,
    sheet: sheet.name,
    columns: columns.items.map((column) => column.name),
    body: areaOf(body),
  }));
}

/** A sheet to read: whole, or only some areas on top of an earlier reading. */
export interface SheetRequest {
  readonly entry: SheetEntry;
  readonly patch?: { readonly grid: Grid; readonly areas: readonly Area[] };
}

/** The grids by sheet id. Small sheets share their round trips. */
export async function readGrids(
  context: Excel.RequestContext,
  requests: readonly SheetRequest[],
  dateSystem: DateSystem,
  job: Job,
): Promise<Map<string, Grid>> {
  const reads = requests.map(({ entry, patch }) => ({
    id: entry.id,
    areas: patch?.areas,
    sheet: context.workbook.worksheets.getItem(entry.id),
    draft: new GridDraft(patch ? { ...patch.grid, name: entry.name } : emptyGrid(entry.name)),
  }));
  const occupied = await findOccupied(
    context,
    reads.flatMap(({ sheet, areas }) => (areas ? [] : sheet)),
    job,
  );
  const wanted = reads.flatMap(({ sheet, draft, areas }) =>
    (areas ?? occupied.filter((part) => part.sheet === sheet).map(({ area }) => area)).map((area) => ({
      sheet,
      draft,
      area,
    })),
  );
  await readCells(context, wanted, dateSystem, job);
  return new Map(reads.map(({ id, draft }) => [id, draft.finish()]));
}

/** As `readGrids`, with the partly raised cells marked on the sheets that `matter`. */
export async function readGridsAndRaised(
  context: Excel.RequestContext,
  requests: readonly SheetRequest[],
  { dateSystem, matter = () => true }: { dateSystem: DateSystem; matter?: (grid: Grid) => boolean },
  job: Job,
): Promise<Map<string, Grid>> {
  const grids = await readGrids(context, requests, dateSystem, job);
  const searches = requests.flatMap(({ entry: { id }, patch }) => {
    const grid = grids.get(id)!;
    // Once a sheet has been searched, its marks are kept up.
    if (patch?.grid.partlyRaised) return { id, grid, areas: patch.areas };
    return matter(grid) ? { id, grid, areas: [wholeRows(0, SHEET_ROWS)] } : [];
  });
  return new Map([...grids, ...(await findRaised(context, searches, job))]);
}
