import {
  checkOptionsIn,
  checkTogetherInSteps,
  prepareCheck,
  recheckGrid,
  type SheetCheck,
} from "../core/document/check.js";
import type { Grid } from "../core/model/grid.js";
import type { Workbook } from "../core/model/workbook.js";
import { markerKind } from "../core/read/markers.js";
import { loadFormulaParser } from "../core/syntax/formula-parser.js";
import { inBulk } from "./context.js";
import { findDateSystem } from "./date-system.js";
import { describeFailure, isCellEditMode } from "./errors.js";
import { watchWorkbook, type Change } from "./events.js";
import { findMerges, withKnownMerges } from "./find-merges.js";
import { withKnownRaised } from "./find-raised.js";
import { Cancelled, paced, type Job } from "./job.js";
import { Observable } from "./observable.js";
import { supports } from "./office.js";
import { PickWatcher } from "./pick-watcher.js";
import { readGridsAndRaised, readOverview, type Overview, type SheetRequest } from "./read-workbook.js";
import { RecentEdits } from "./recent-edits.js";
import { readSelection, type Selection } from "./selection.js";
import { isSmall, staleAreas } from "./stale-areas.js";

/** The workbook as last read. `sheets` and `entries` run in step. */
export interface OpenWorkbook extends Workbook, Overview {}

export interface LiveState {
  readonly workbook?: OpenWorkbook;
  readonly selection?: Selection;
  /** How far a reading has come, while one is under way. */
  readonly progress?: number;
  /** Why `workbook` may be out of date. */
  readonly failure?: string;
}

/** Lets the events of one edit arrive together. */
const SETTLE = 30;
/** Excel says nothing when a user leaves a cell with Esc, so we ask again. */
const EDIT_MODE_RETRY = 1000;
const POLL = 2500;
const EVENTS_TRAIL = 300;

/**
 * Keeps a checked picture of the workbook up to date. Readings run one at a time,
 * and a change during one calls for another, so a stale answer never replaces a newer one.
 */
export class LiveWorkbook extends Observable<LiveState> {
  /** Each sheet by its id, checked by itself. */
  private readonly sheets = new Map<string, SheetCheck>();
  private changes = new Map<string, Change[]>();
  private readonly edits = new RecentEdits();
  private turn: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private pollTimer?: ReturnType<typeof setTimeout>;
  private reading?: AbortController;
  private isWatching = false;
  private isQueued = false;
  private areMergesWanted = false;
  private ownFormattingUntil = 0;
  private isDateSystemKnown = false;
  private readonly picks = new PickWatcher(
    (sheetId) => {
      const sheet = this.sheets.get(sheetId)?.sheet;
      return sheet && hasTable(sheet.grid) ? sheet.grid : undefined;
    },
    ({ sheetId, area }) => {
      this.note(sheetId, [area]);
      // Its recalculation may have been put down to an earlier edit.
      if (!supports("1.11")) for (const id of this.sheets.keys()) this.note(id, "formulas");
      this.schedule();
    },
  );

  constructor() {
    super({});
  }

  /** Reads every sheet afresh, and leaves Excel's undo stack alone. */
  readAgain(): void {
    for (const id of this.sheets.keys()) this.note(id, "anything");
    this.schedule(0);
  }

  /** Also looks for merges. That empties Excel's undo stack, so only the user may call for it. */
  checkAgain(): void {
    this.areMergesWanted = true;
    this.readAgain();
  }

  /** As `checkAgain`, for work that must not use a value hidden under a merge. */
  checked(job: Job): Promise<OpenWorkbook> {
    const everything = new Map([...this.sheets.keys()].map((id): [string, Change[]] => [id, ["anything"]]));
    return this.inTurn(() => this.read(everything, true, job));
  }

  /** A ribbon command has no list to keep up to date. */
  readAgainIfWatching(): void {
    if (this.isWatching) this.readAgain();
  }

  cancelReading(): void {
    this.reading?.abort();
  }

  /** Runs work when no reading is under way, and holds readings back until it ends. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    clearTimeout(this.pollTimer);
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined).then(() => this.pollForSorts());
    return result;
  }

  /** Before ExcelApi 1.10 a sort may raise no event at all, so a small active sheet is read again whenever all is quiet. */
  private pollForSorts(): void {
    clearTimeout(this.pollTimer);
    if (!this.isWatching || supports("1.10")) return;
    this.pollTimer = setTimeout(() => {
      const { workbook, failure } = this.getState();
      const grid = workbook && this.sheets.get(workbook.activeId)?.sheet.grid;
      if (!grid || !isSmall(grid) || failure || document.hidden) return this.pollForSorts();
      this.note(workbook.activeId, "anything");
      void this.inTurn(() => this.refresh({ isQuiet: true }));
    }, POLL);
  }

  /** Our own formatting is read back by the applier, so its events, which may trail behind, call for no reading. */
  async whileWriting(write: () => Promise<void>): Promise<void> {
    this.ownFormattingUntil = Infinity;
    try {
      await write();
    } finally {
      this.ownFormattingUntil = performance.now() + EVENTS_TRAIL;
    }
  }

  noteSelection(selection: Selection): void {
    this.update({ selection });
    this.watchForPicks();
  }

  /** Call it too when the cell under the cursor may have been given a drop-down. */
  watchForPicks(): void {
    const { selection } = this.getState();
    if (selection) this.picks.follow(selection);
  }

  private async refreshSelection(): Promise<void> {
    const before = this.getState().selection;
    // It fails when a chart is selected or a cell is being edited. The next click brings it.
    const selection = await readSelection().catch(() => undefined);
    if (selection && this.getState().selection === before) this.noteSelection(selection);
  }

  private note(sheetId: string, change: Change): void {
    this.edits.note(sheetId, change);
    if (!this.changes.get(sheetId)?.push(change)) this.changes.set(sheetId, [change]);
  }

  private schedule(delay = SETTLE): void {
    if (this.isQueued) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.isQueued = true;
      void this.inTurn(() => this.refresh());
    }, delay);
  }

  private async watch(): Promise<void> {
    const changed = (sheetId: string, change: Change): void => {
      this.note(sheetId, change);
      this.schedule();
    };
    await watchWorkbook({
      changed,
      formatted: (sheetId, change) => performance.now() > this.ownFormattingUntil && changed(sheetId, change),
      sheetsChanged: () => this.schedule(),
      selected: (selection) => this.noteSelection(selection),
      activated: (activeId) => {
        const { workbook } = this.getState();
        if (workbook?.entries.some(({ id }) => id === activeId)) this.update({ workbook: { ...workbook, activeId } });
        void this.refreshSelection();
        changed(activeId, []);
      },
    });
    this.isWatching = true;
  }

  /** A quiet reading is one that nothing called for, so its failure is no news. */
  private async refresh({ isQuiet = false } = {}): Promise<void> {
    this.isQueued = false;
    const changes = this.changes;
    this.changes = new Map();
    const { areMergesWanted } = this;
    this.areMergesWanted = false;
    this.reading = new AbortController();
    const job: Job = { signal: this.reading.signal, onProgress: (_, progress) => this.update({ progress }) };
    try {
      if (!this.isWatching) await this.watch();
      await this.read(changes, areMergesWanted, job);
      if (!this.getState().selection) void this.refreshSelection();
    } catch (error) {
      for (const [id, list] of changes) for (const change of list) this.note(id, change);
      if (isQuiet) return this.update({ progress: undefined });
      const failure =
        error instanceof Cancelled ? "Checking was cancelled, so the list may be out of date." : describeFailure(error);
      this.update({ failure, progress: undefined });
      if (!isCellEditMode(error)) return;
      this.areMergesWanted ||= areMergesWanted;
      this.schedule(EDIT_MODE_RETRY);
    }
  }

  private read(changes: Map<string, Change[]>, withMerges: boolean, job: Job): Promise<OpenWorkbook> {
    return inBulk(async (context) => {
      // Looking for merges costs Excel's undo stack anyway, so that is when the date system is asked outright.
      let overview = await readOverview(
        context,
        withMerges ? undefined : (this.getState().workbook?.dateSystem ?? 1900),
      );
      const readStale = (requests: SheetRequest[]): Promise<Map<string, Grid>> =>
        readGridsAndRaised(context, requests, { dateSystem: overview.dateSystem, matter: hasTable }, job);
      let grids = await readStale(this.requestsFor(overview, changes));
      const dateSystem =
        withMerges || this.isDateSystemKnown ? overview.dateSystem : await findDateSystem(context, grids);
      if (dateSystem && dateSystem !== overview.dateSystem) {
        overview = { ...overview, dateSystem };
        grids = await readStale(overview.entries.map((entry) => ({ entry })));
      }
      this.isDateSystemKnown = dateSystem !== undefined;
      if (withMerges) return this.adopt(overview, await findMerges(context, grids, job));
      for (const [id, grid] of grids) grids.set(id, withKnownMerges(grid, this.sheets.get(id)?.sheet.grid));
      return this.adopt(overview, grids);
    });
  }

  private requestsFor({ entries, dateSystem, names }: Overview, changes: Map<string, Change[]>): SheetRequest[] {
    const { workbook } = this.getState();
    const isSameSystem = dateSystem === workbook?.dateSystem;
    const isVague = [...changes.values()].some((own) => own.includes("formulas"));
    const areNamesSame = isVague && JSON.stringify(names) === JSON.stringify(workbook?.names);
    const recalculated = workbook && areNamesSame ? this.edits.staleIn(workbook) : undefined;
    return entries.flatMap((entry): SheetRequest[] => {
      const grid = this.sheets.get(entry.id)?.sheet.grid;
      if (!grid || !isSameSystem) return [{ entry }];
      if (!changes.has(entry.id) && grid.name === entry.name) return [];
      const areas = staleAreas(grid, changes.get(entry.id) ?? [], recalculated && (recalculated.get(grid.name) ?? []));
      return [{ entry, patch: areas && { grid, areas } }];
    });
  }

  /** Fresh grids with the merges and raised text of the last reading, for when neither was looked for. */
  withWhatIsKnown(grids: ReadonlyMap<string, Grid>): Map<string, Grid> {
    return new Map(
      [...grids].map(([id, grid]) => {
        const before = this.sheets.get(id)?.sheet.grid;
        return [id, withKnownRaised(withKnownMerges(grid, before), before)];
      }),
    );
  }

  /** Takes fresh grids into the picture. Call it in turn, with a grid for every sheet that is new. */
  async adopt(overview: Overview, grids: ReadonlyMap<string, Grid>): Promise<OpenWorkbook> {
    if (overview.names.length > 0 || [...grids.values()].some(({ formulas }) => formulas?.size))
      await loadFormulaParser();
    for (const [id, grid] of grids) this.sheets.set(id, await paced(recheckGrid(grid, this.sheets.get(id))));
    const options = { ...checkOptionsIn(overview.stored), definitions: overview };
    const ids = new Set(overview.entries.map(({ id }) => id));
    for (const id of this.sheets.keys()) if (!ids.has(id)) this.sheets.delete(id);
    const alone = overview.entries.map(({ id }) => this.sheets.get(id)!.sheet);
    await prepareCheck(alone, options);
    const sheets = await paced(checkTogetherInSteps(alone, options));
    // Under a chart sheet, the pane stays with the worksheet that was active last.
    const workbook = { ...overview, activeId: overview.activeId || (this.getState().workbook?.activeId ?? ""), sheets };
    this.update({ workbook, failure: undefined, progress: undefined });
    return workbook;
  }
}

function hasTable({ rows }: Grid): boolean {
  return rows.some((row) => markerKind(row?.[0]) === "table");
}
