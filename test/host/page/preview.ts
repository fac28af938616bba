import { area, lastCell } from "../../../src/core/model/address.js";
import type { DefinedName } from "../../../src/core/model/definitions.js";
import { localAddress, mapCells } from "../model/areas.js";
import { valueOf, type Value } from "../model/content.js";
import type { Engine } from "../model/engine.js";
import type { WorkbookInput } from "../model/load.js";
import { snapshotOf, type Snapshot } from "../model/snapshot.js";
import { Person } from "../person.js";
import { Host, type Stats } from "../wire/host.js";
import { DEFAULT_SWITCHES, type Switches } from "../wire/switches.js";
import { Frames } from "./frames.js";
import { workbookFromFile } from "./open-file.js";

const MOST_VALUES = 5_000_000;

/** `window.preview`: what a script can see and do in the preview page. */
export class Preview {
  readonly frames: Frames;
  private readonly host: Host;

  constructor(
    private readonly engine: Engine,
    paneHolder: HTMLElement,
  ) {
    this.host = new Host(engine);
    this.frames = new Frames(this.host, paneHolder);
  }

  /** Gives a page of the add-in its `window.external`. */
  connect(page: Window): object {
    return this.host.connect(page).external;
  }

  /** Closes the add-in's pages and replaces the workbook. Switches that are not given keep their settings. */
  async load(
    workbook: WorkbookInput,
    switches: Partial<Switches> = {},
    name = "Book1.xlsx",
    names: readonly DefinedName[] = [],
  ): Promise<void> {
    await this.frames.closeAll();
    this.frames.startState = "Inactive";
    this.configure(switches);
    await this.host.load(workbook, name, names);
  }

  async openFile(file: File): Promise<void> {
    const { sheets, names, date1904 } = await workbookFromFile(new Uint8Array(await file.arrayBuffer()), file.name);
    await this.load(sheets, { date1904 }, file.name, names);
    await this.frames.openPane();
  }

  configure(switches: Partial<Switches>): void {
    this.host.configure(switches);
    if (!switches.theme) return;
    document.documentElement.style.colorScheme = switches.theme === "dark" ? "dark" : "light";
    if (this.engine.api.isDarkMode() !== (switches.theme === "dark"))
      this.engine.api.toggleDarkMode(switches.theme === "dark");
  }

  resetSwitches(): void {
    this.configure(DEFAULT_SWITCHES);
  }

  /** A sheet's cells from A1 to the last one with a value, as `Range.values` gives them. */
  values(sheetName?: string): Value[][] {
    const sheet = this.host.book.sheet(sheetName);
    const { row, column } = lastCell(sheet.usedArea(true) ?? area(0, 0));
    if ((row + 1) * (column + 1) > MOST_VALUES)
      throw new Error("The sheet is too large to give as rows. Use snapshot().");
    const cellAt = sheet.cellFinder();
    return mapCells(area(0, 0, row + 1, column + 1), (r, c) => valueOf(cellAt(r, c)));
  }

  /** The active sheet and what is selected on it, such as `Loads!B5`. */
  selection(): string {
    const { activeSheet, selection } = this.host.book;
    return selection.areas.map((place) => activeSheet.address(place)).join(",");
  }

  /** The cells that the grid has scrolled to. */
  visibleCells(): string | undefined {
    const sheet = this.host.book.activeSheet;
    const range = sheet.facade.getVisibleRange();
    return range ? localAddress(sheet.fromRange(range)) : undefined;
  }

  snapshot(): Promise<Snapshot> {
    return this.host.act("user", snapshotOf);
  }

  settings(): Record<string, unknown> {
    return Object.fromEntries(this.host.book.settings);
  }

  stats(): Stats {
    return { ...this.host.stats };
  }

  resetStats(): void {
    this.host.resetStats();
  }

  /** Does one of the things a `Person` can, such as `act("user", "type", ["B5", 3])`. */
  act<Name extends keyof Person>(
    actor: "user" | "coauthor",
    action: Name,
    args: Parameters<Person[Name]>,
  ): Promise<void> {
    return this.host.act(
      actor,
      (book) => void Reflect.apply(Person.prototype[action], new Person(book, this.host.switches), args),
    );
  }

  beforeBatch(...hook: Parameters<Host["beforeBatch"]>): void {
    this.host.beforeBatch(...hook);
  }

  idle(milliseconds: number): Promise<void> {
    return this.host.idle(milliseconds);
  }
}
