import type { Frame, FrameLocator, Page } from "playwright-core";
import { afterEach, beforeEach, expect } from "vitest";
import type { Value } from "../../host/model/content.js";
import type { WorkbookInput } from "../../host/model/load.js";
import type { Snapshot } from "../../host/model/snapshot.js";
import type { Person } from "../../host/person.js";
import type { Stats } from "../../host/wire/host.js";
import type { Switches } from "../../host/wire/switches.js";
import { sharedPage, VIEWPORT, type SharedPage } from "./shared-page.js";

/** A `Person`, driven from the test. */
type Actions = { [Name in keyof Person]: (...args: Parameters<Person[Name]>) => Promise<void> };

/** A page with Office.js and nothing else, to open in place of the pane. */
export const BARE_PAGE = "bare.html";

const { STARTABLE_API, STARTABLE_WEB_LIMITS, STARTABLE_LATENCY } = process.env;
const RUN_SWITCHES: Partial<Switches> = {
  ...(STARTABLE_API && { apiVersion: STARTABLE_API }),
  ...(STARTABLE_WEB_LIMITS && { webLimits: STARTABLE_WEB_LIMITS !== "0" }),
  ...(STARTABLE_LATENCY && { latency: Number(STARTABLE_LATENCY) }),
};

/** The stand-in Excel, as a test sees it. */
class ExcelDriver {
  readonly user: Actions = this.actionsOf("user");
  readonly coauthor: Actions = this.actionsOf("coauthor");
  readonly type = this.user.type;
  readonly select = this.user.select;

  constructor(private readonly shared: () => SharedPage) {}

  get page(): Page {
    return this.shared().page;
  }

  get pane(): FrameLocator {
    return this.page.frameLocator('iframe[title="StarTable"]');
  }

  get frame(): Frame {
    const frame = this.page.frame("pane");
    if (!frame) throw new Error("The pane is not open. Call open() or openPane() first.");
    return frame;
  }

  /** Loads a workbook and opens the pane beside it. */
  async open(workbook: WorkbookInput, switches: Partial<Switches> = {}): Promise<void> {
    await this.load(workbook, switches);
    await this.openPane();
  }

  /** Loads a workbook with the pane closed, and every switch that is not given back at its default. */
  async load(workbook: WorkbookInput, switches: Partial<Switches> = {}): Promise<void> {
    // Playwright passes one string far faster than a million values.
    await this.page.evaluate(
      (json) => {
        window.preview.resetSwitches();
        return window.preview.load(...(JSON.parse(json) as [WorkbookInput, Switches]));
      },
      JSON.stringify([workbook, { ...RUN_SWITCHES, ...switches }]),
    );
  }

  /** Opens a file through the page's "Open workbook" input. */
  async openFile(file: string | { name: string; buffer: Buffer }): Promise<void> {
    await this.load({ Sheet1: [] });
    const input = this.page.getByLabel("Open workbook");
    await input.setInputFiles([]);
    await input.setInputFiles(typeof file === "string" ? file : { ...file, mimeType: "application/octet-stream" });
    await this.page.locator("#pane iframe, #message:not(:empty)").first().waitFor({ timeout: 60_000 });
    const failure = await this.page.locator("#message").textContent();
    if (failure) throw new Error(failure);
    await this.officeReady();
  }

  /** Opens the pane, or reloads it. An address is relative to the server: `addin/taskpane.html?view=tables`. */
  async openPane(url?: string): Promise<void> {
    await this.page.evaluate((address) => window.preview.frames.openPane(address), url);
    await this.officeReady();
  }

  /** Presses a ribbon button, and waits for its pane to load or its action to complete. */
  ribbon(label: string): Promise<void> {
    return this.page.evaluate((name) => window.preview.frames.press(name), label);
  }

  configure(switches: Partial<Switches>): Promise<void> {
    return this.page.evaluate((changes) => window.preview.configure(changes), switches);
  }

  async setPaneWidth(width: 270 | 350): Promise<void> {
    await this.page.evaluate((pixels) => (document.getElementById("pane")!.style.width = `${pixels}px`), width);
  }

  /** Each test starts with the grid hidden, as drawing it would take a third of the time. */
  async showGrid(isShown = true): Promise<void> {
    await this.page.evaluate((shown) => (document.getElementById("grid")!.hidden = !shown), isShown);
    if (isShown)
      await this.page.waitForFunction(() => {
        const canvas = document.querySelector<HTMLElement>('#grid canvas[id^="univer-sheet-main"]');
        return (canvas?.offsetWidth ?? 0) > document.getElementById("grid")!.offsetWidth / 2;
      });
  }

  /** Runs a function in the pane's own `Excel.run`. It is sent as text, so it sees `argument` but no test variable. */
  async run<Result, Argument = undefined>(
    job: (context: Excel.RequestContext, argument: Argument) => Promise<Result>,
    argument?: Argument,
  ): Promise<Result> {
    const { result, error } = await this.frame.evaluate<{ result: Result; error?: { code?: string; message: string } }>(
      `Excel.run((context) => (${String(job)})(context, ${JSON.stringify(argument)})).then(
        (result) => ({ result }),
        ({ code, message }) => ({ error: { code, message } }))`,
    );
    if (error) throw Object.assign(new Error(`${error.code}: ${error.message}`), { code: error.code });
    return result;
  }

  /** Holds back the n-th batch from now, or the n-th that writes, until `hook` has done its work. */
  async beforeBatch(nth: number, hook: () => unknown, count: "all" | "writes" = "all"): Promise<void> {
    const index = this.shared().hooks.push(hook) - 1;
    await this.page.evaluate(`window.preview.beforeBatch(${nth}, () => runHook(${index}), "${count}")`);
  }

  /** Waits until the add-in has left Excel alone for this long. Prefer waiting for what the pane shows. */
  idle(milliseconds = 400): Promise<void> {
    return this.page.evaluate((quiet) => window.preview.idle(quiet), milliseconds);
  }

  async values(sheetName?: string): Promise<Value[][]> {
    return JSON.parse(
      await this.page.evaluate((name) => JSON.stringify(window.preview.values(name)), sheetName),
    ) as Value[][];
  }

  async snapshot(): Promise<Snapshot> {
    return JSON.parse(
      await this.page.evaluate(async () => JSON.stringify(await window.preview.snapshot())),
    ) as Snapshot;
  }

  selection(): Promise<string> {
    return this.page.evaluate(() => window.preview.selection());
  }

  settings(): Promise<Record<string, unknown>> {
    return this.page.evaluate(() => window.preview.settings());
  }

  stats(): Promise<Stats> {
    return this.page.evaluate(() => window.preview.stats());
  }

  resetStats(): Promise<void> {
    return this.page.evaluate(() => window.preview.resetStats());
  }

  async screenshot(path: string, part: "page" | "pane" = "page"): Promise<void> {
    if (part === "page") await this.showGrid();
    await (part === "pane" ? this.page.locator("#pane") : this.page).screenshot({ path });
  }

  /** Takes the faults so far, which would otherwise fail the test when it ends. */
  takeFaults(): string[] {
    return this.shared().faults.splice(0);
  }

  private async officeReady(): Promise<void> {
    await this.pane.locator("body").waitFor({ state: "attached" });
    await this.frame.waitForFunction(() => typeof Office !== "undefined" && Office.onReady().then(() => true));
  }

  private actionsOf(actor: "user" | "coauthor"): Actions {
    const act = (action: string, args: unknown[]) =>
      this.page.evaluate(
        (call) => Reflect.apply(window.preview.act, window.preview, call) as Promise<void>,
        [actor, action, args],
      );
    return new Proxy({} as Actions, {
      get:
        (_, action: string) =>
        (...args: unknown[]) =>
          act(action, args),
    });
  }
}

/** Call once at the top of a test file. A test then fails on any uncaught error or request to another server. */
export function usePreview(): ExcelDriver {
  let shared: SharedPage;
  const excel = new ExcelDriver(() => shared);
  beforeEach(async () => {
    shared = await sharedPage();
    await excel.showGrid(false);
  });
  afterEach(async () => {
    await shared.page.evaluate(async () => {
      await window.preview.frames.closeAll();
      localStorage.clear();
      sessionStorage.clear();
    });
    await excel.setPaneWidth(350);
    await shared.page.setViewportSize(VIEWPORT);
    await shared.page.emulateMedia({ colorScheme: null, forcedColors: null, reducedMotion: null });
    shared.hooks.length = 0;
    expect(excel.takeFaults()).toEqual([]);
  });
  return excel;
}
