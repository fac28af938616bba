import {
  IDefinedNamesService,
  InsertSheetMutation,
  SetDefinedNameMutation,
  SetSelectionsOperation,
  SetTriggerFormulaCalculationStartMutation,
  SetWorksheetActiveOperation,
  SheetsSelectionsService,
  type FWorkbook,
} from "@univerjs/preset-sheets-core";
import { IUndoRedoService, mergeWorksheetSnapshotWithDefault } from "@univerjs/presets";
import type { IExecutionOptions, IWorkbookData, IWorksheetData, Workbook } from "@univerjs/presets";
import { area, cellArea, type Area } from "../../../src/core/model/address.js";
import { areaAt, sheetNameIn } from "./areas.js";
import type { Engine } from "./engine.js";
import { ExcelError, invalidArgument, required } from "./errors.js";
import { Sheet, SPARE } from "./sheet.js";
import { UndoStack } from "./undo-stack.js";

export type EventName =
  | "DataChanged"
  | "Activated"
  | "Added"
  | "SelectionChanged"
  | "Deleted"
  | "Calculated"
  | "FormatChanged"
  | "RowSorted"
  | "ColumnSorted";

export interface BookEvent {
  readonly name: EventName;
  readonly worksheetId: string;
  readonly by: Actor;
  readonly address?: string;
  readonly changeType?: string;
}

export type Actor = "user" | "coauthor" | "addin";

export interface DefinedName {
  readonly id: string;
  readonly name: string;
  readonly formula: string;
  /** Undefined for a name of the whole workbook. */
  readonly sheetId?: string;
}

const WORKBOOK_SCOPE = "AllDefaultWorkbook";
/** Univer goes to a sheet that is added or shown, unless it thinks that a co-author did it. */
const STAY_ON_SHEET = { fromCollab: true };

export function blankSheet(name: string): Partial<IWorksheetData> & { id: string } {
  return {
    id: `{${crypto.randomUUID().toUpperCase()}}`,
    name,
    rowCount: SPARE.rows,
    columnCount: SPARE.columns,
    defaultColumnWidth: 64,
    defaultRowHeight: 20,
    // Not every machine has Calibri 11. Arial 10 takes about the same room.
    defaultStyle: { ff: "Arial", fs: 10 },
  };
}

/** The open workbook. */
export class Book {
  readonly facade: FWorkbook;
  readonly workbook: Workbook;
  readonly id: string;
  readonly settings = new Map<string, unknown>();
  readonly undoStack = new UndoStack();
  /** A chart sheet is no worksheet, so the grid goes on showing the last of those. */
  isOnChartSheet = false;
  calculationMode = "Automatic";
  isReadOnly = false;
  isProtected = false;
  /** False until there is a formula, which saves waiting for Univer to find nothing to calculate. */
  hasFormulas = false;
  /** Who is making the present change. */
  actor: Actor = "user";
  /** True while one of our own commands runs, as opposed to one that a person gave the grid. */
  isDriving = false;
  onEvent: (event: BookEvent) => void = () => undefined;
  private readonly known = new Map<string, Sheet>();
  private readonly stale = new Set<Sheet>();

  constructor(
    readonly engine: Engine,
    data: Partial<IWorkbookData>,
  ) {
    this.facade = engine.api.createWorkbook(data);
    this.workbook = this.facade.getWorkbook();
    this.id = this.facade.getId();
  }

  get sheets(): Sheet[] {
    return this.workbook.getSheets().map((grid) => this.sheetWithId(grid.getSheetId()));
  }

  get activeSheet(): Sheet {
    return this.sheetWithId(this.workbook.getActiveSheet().getSheetId());
  }

  /** The active sheet as Office.js gets it (office-js #2444). */
  get activeWorksheet(): Sheet {
    return required(this.isOnChartSheet ? undefined : this.activeSheet, "The active worksheet");
  }

  get selection(): { areas: Area[]; activeCell: Area } {
    const sheet = this.activeSheet;
    const all = this.engine.injector.get(SheetsSelectionsService).getWorkbookSelections(this.id);
    const selections = all.getSelectionsOfWorksheet(sheet.id);
    const areas = selections.length > 0 ? selections.map(({ range }) => sheet.fromRange(range)) : [area(0, 0)];
    const primary = selections.find((each) => each.primary)?.primary;
    return { areas, activeCell: primary ? area(primary.startRow, primary.startColumn) : cellArea(areas[0]!) };
  }

  get names(): DefinedName[] {
    const names = this.engine.injector.get(IDefinedNamesService).getDefinedNameMap(this.id) ?? {};
    return Object.values(names).map(({ id, name, formulaOrRefString, localSheetId }) => ({
      id,
      name,
      formula: formulaOrRefString.replace(/^=?/, "="),
      sheetId: localSheetId === WORKBOOK_SCOPE ? undefined : localSheetId,
    }));
  }

  sheetWithId(id: string): Sheet {
    if (!this.known.has(id)) this.known.set(id, new Sheet(this, id));
    return this.known.get(id)!;
  }

  findSheet(nameOrId: string): Sheet | undefined {
    return this.sheets.find(({ id, name }) => id === nameOrId || name.toLowerCase() === nameOrId.toLowerCase());
  }

  /** The sheet of this name, or else the active one. */
  sheet(name?: string): Sheet {
    return name === undefined ? this.activeSheet : required(this.findSheet(name), `The sheet "${name}"`);
  }

  locate(address: string): [Sheet, Area] {
    return [this.sheet(sheetNameIn(address)), areaAt(address)];
  }

  emit(name: EventName, worksheetId: string, details: Pick<BookEvent, "address" | "changeType"> = {}): void {
    this.onEvent({ name, worksheetId, by: this.actor, ...details });
  }

  run(command: { id: string }, parameters: object, options?: IExecutionOptions): void {
    const was = this.isDriving;
    this.isDriving = true;
    try {
      this.engine.run(command, parameters, options);
    } finally {
      this.isDriving = was;
    }
  }

  activate(sheet: Sheet): void {
    if (sheet.grid.isSheetHidden()) throw new ExcelError("InvalidOperation", "A hidden sheet cannot be activated.");
    if (sheet !== this.activeSheet) this.run(SetWorksheetActiveOperation, sheet.target);
    else if (this.isOnChartSheet) this.emit("Activated", sheet.id);
    this.isOnChartSheet = false;
  }

  select(sheet: Sheet, areas: readonly Area[], { activeCell = areas[0]!, reveal = false } = {}): void {
    this.activate(sheet);
    for (const place of areas) sheet.reach(place);
    const { row, column } = activeCell;
    const cell = { ...sheet.toRange(area(row, column)), actualRow: row, actualColumn: column };
    const primary = { ...cell, isMerged: false, isMergedMainCell: false };
    const selections = areas.map((place, index) => ({
      range: sheet.toRange(place),
      primary: index === 0 ? primary : null,
    }));
    this.run(SetSelectionsOperation, { ...sheet.target, selections, reveal });
  }

  /** Runs a change, and then takes back whatever it did to the selection. */
  withSelectionKept(change: () => void): void {
    const { activeSheet, selection, onEvent, isOnChartSheet } = this;
    this.onEvent = (event) => event.name === "SelectionChanged" || event.name === "Activated" || onEvent(event);
    const noScrolling = this.engine.commands.beforeCommandExecuted(({ id, params }) => {
      if (id === SetSelectionsOperation.id) Object.assign(params ?? {}, { reveal: false });
    });
    try {
      change();
      this.select(activeSheet, selection.areas, selection);
    } finally {
      noScrolling.dispose();
      this.onEvent = onEvent;
      this.isOnChartSheet = isOnChartSheet;
    }
  }

  addSheet(name: string = this.freeSheetName()): Sheet {
    this.assertStructureUnlocked();
    this.assertFreeSheetName(name);
    const sheet = mergeWorksheetSnapshotWithDefault(blankSheet(name));
    this.run(InsertSheetMutation, { unitId: this.id, index: this.sheets.length, sheet }, STAY_ON_SHEET);
    return this.sheetWithId(sheet.id);
  }

  renameSheet(sheet: Sheet, name: string): void {
    this.assertStructureUnlocked();
    this.assertFreeSheetName(name, sheet);
    this.run({ id: "sheet.command.set-worksheet-name" }, { ...sheet.target, name });
  }

  deleteSheet(sheet: Sheet): void {
    this.leave(sheet);
    this.run({ id: "sheet.command.remove-sheet" }, sheet.target);
  }

  /** Takes 0 for visible, 1 for hidden and 2 for very hidden, as Univer does. */
  setHidden(sheet: Sheet, hidden: number): void {
    if (hidden) this.leave(sheet);
    else this.assertStructureUnlocked();
    this.run({ id: "sheet.mutation.set-worksheet-hidden" }, { ...sheet.target, hidden }, STAY_ON_SHEET);
  }

  setName({ id, name, formula, sheetId }: DefinedName): void {
    const localSheetId = sheetId ?? WORKBOOK_SCOPE;
    this.run(SetDefinedNameMutation, { unitId: this.id, id, name, formulaOrRefString: formula, localSheetId });
  }

  addName(name: string, formula: string, sheetId?: string): DefinedName {
    if (!/^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) || /^([A-Z]{1,3}\d+|R|C)$/i.test(name)) {
      throw invalidArgument(`"${name}" cannot be a name.`);
    }
    if (this.names.some((each) => each.sheetId === sheetId && each.name.toLowerCase() === name.toLowerCase())) {
      throw new ExcelError("ItemAlreadyExists", `The name "${name}" is taken.`);
    }
    const defined = { id: crypto.randomUUID(), name, formula: formula.replace(/^=?/, "="), sheetId };
    this.setName(defined);
    this.engine.forgetParsedFormulas();
    if (this.hasFormulas) this.calculate();
    return defined;
  }

  calculate(): void {
    this.run(SetTriggerFormulaCalculationStartMutation, { forceCalculation: true });
  }

  async calculated(): Promise<void> {
    if (this.hasFormulas) await this.engine.calculated();
  }

  /** Notes that a sheet's look was changed behind Univer's back. */
  redraw(sheet: Sheet): void {
    this.stale.add(sheet);
  }

  /** Ends a round of changes: formulas and the picture catch up, and the grid's own undo is wiped, as Excel's is. */
  async finish(hasWritten: boolean): Promise<void> {
    for (const sheet of this.sheets) if (this.stale.has(sheet)) sheet.facade.getSkeleton()?.makeDirty(true);
    // Selecting again moves the selection's frame to where its cells are now drawn.
    if (this.stale.has(this.activeSheet)) this.withSelectionKept(() => this.activeSheet.facade.refreshCanvas());
    this.stale.clear();
    if (hasWritten) this.engine.injector.get(IUndoRedoService).clearUndoRedo(this.id);
    await this.calculated();
  }

  private leave(sheet: Sheet): void {
    this.assertStructureUnlocked();
    const other = this.sheets.find((each) => each !== sheet && !each.grid.isSheetHidden());
    if (!other) throw new ExcelError("InvalidOperation", "A workbook must keep one visible sheet.");
    if (sheet === this.activeSheet) this.activate(other);
  }

  private freeSheetName(): string {
    let number = this.sheets.length + 1;
    while (this.findSheet(`Sheet${number}`)) number++;
    return `Sheet${number}`;
  }

  private assertFreeSheetName(name: string, owner?: Sheet): void {
    if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
      throw invalidArgument(`"${name}" cannot name a sheet.`);
    }
    if ((this.findSheet(name) ?? owner) !== owner)
      throw new ExcelError("ItemAlreadyExists", `The sheet "${name}" exists.`);
  }

  private assertStructureUnlocked(): void {
    if (this.isProtected || this.isReadOnly) throw new ExcelError("AccessDenied", "The workbook is protected.");
  }
}
