import type { BookEvent, EventName } from "../model/book.js";
import type { Host } from "./host.js";
import type { ApiObject } from "./members.js";
import { apiLevel } from "./switches.js";

type Callback = (result: unknown) => void;
type Handler = (id: number, payload: unknown) => void;

const Method = { batch: 93, commandCompleted: 94 };
const Channel = { events: 33, commands: 39 };
const EVENT_CATEGORY = 65_536;
const WAITS_FOR_CELL_EDIT = 64;
const NOT_SUPPORTED = 5001;

/** Each event's number on the wire, and the set that brought it to the worksheet collection and to a worksheet. */
export const EVENTS: Record<EventName, { type: number; onCollection: number; onSheet?: number }> = {
  DataChanged: { type: 10, onCollection: 9, onSheet: 7 },
  Activated: { type: 11, onCollection: 7, onSheet: 7 },
  Added: { type: 13, onCollection: 7 },
  SelectionChanged: { type: 14, onCollection: 9, onSheet: 7 },
  Deleted: { type: 15, onCollection: 7 },
  Calculated: { type: 16, onCollection: 8, onSheet: 8 },
  FormatChanged: { type: 18, onCollection: 9, onSheet: 9 },
  RowSorted: { type: 19, onCollection: 10, onSheet: 10 },
  ColumnSorted: { type: 20, onCollection: 10, onSheet: 10 },
};

/** Whom an event is for when it was asked of the worksheet collection. */
export const ANY_SHEET = "Workbook";

const THEMES = {
  light: {
    bodyBackgroundColor: 0xe6e6e6,
    bodyForegroundColor: 0x262626,
    controlBackgroundColor: 0xffffff,
    controlForegroundColor: 0x262626,
  },
  dark: {
    bodyBackgroundColor: 0x262626,
    bodyForegroundColor: 0xf0f0f0,
    controlBackgroundColor: 0x363636,
    controlForegroundColor: 0xf0f0f0,
  },
};

/** An array as desktop Office hands it to a page. */
const list = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });

/** Excel's side of the wire for one page of the add-in. It ends when the page does. */
export class Connection {
  readonly references = new Map<string, ApiObject>();
  readonly subscriptions = new Set<`${EventName} ${string}`>();
  eventsEnabled = true;
  isOpen = true;
  private readonly handlers = new Map<number, Handler>();
  private readonly commands = new Map<string, (code: number) => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private serial = 0;
  private acceptCommands: () => void = () => undefined;
  private readonly acceptsCommands = new Promise<void>((resolve) => (this.acceptCommands = resolve));

  constructor(private readonly host: Host) {}

  /** What the page gets as `window.external`. */
  readonly external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$0",
    GetLoggingAllowed: () => false,
    GetContext: () => this.context(),
    RegisterEvent: (id: number, _target: string, handler: Handler, done: Callback) => {
      this.handlers.set(id, handler);
      done(list([0]));
      if (id === Channel.commands) this.acceptCommands();
    },
    UnregisterEvent: (id: number, _target: string, done: Callback) => {
      this.handlers.delete(id);
      done(list([0]));
    },
    Execute: (id: number, args: unknown[], done: Callback) => {
      if (id === Method.batch) return this.enqueue(args[0] as unknown[], done);
      if (id === Method.commandCompleted) this.commands.get(String(args[0]))?.(Number(args[1]));
      done(list([id === Method.commandCompleted ? 0 : NOT_SUPPORTED]));
    },
  };

  keep(object: ApiObject): string {
    const id = `reference-${++this.serial}`;
    this.references.set(id, object);
    return id;
  }

  /** Does what a ribbon button does, and waits for the action to call `event.completed()`. */
  async runCommand(functionName: string, controlId: string): Promise<void> {
    await this.acceptsCommands;
    const id = `command-${++this.serial}`;
    const code = await new Promise<number>((resolve) => {
      this.commands.set(id, resolve);
      const event = JSON.stringify({ source: { id: controlId } });
      this.handlers.get(Channel.commands)?.(Channel.commands, list([id, functionName, event]));
    });
    if (code !== 0) throw new Error(`The commands page has no action associated with "${functionName}".`);
  }

  notify({ name, worksheetId, by, address, changeType }: BookEvent): void {
    const level = apiLevel(this.host.switches);
    const triggerSource = by === "addin" ? "ThisLocalAddin" : "Unknown";
    const payload = JSON.stringify({
      worksheetId,
      changeType,
      address: name === "Calculated" && level < 11 ? undefined : address,
      source: by === "coauthor" ? "Remote" : "Local",
      triggerSource: level < 14 ? undefined : triggerSource,
      shiftDirection: "None",
    });
    for (const target of [ANY_SHEET, worksheetId]) {
      if (!this.eventsEnabled || !this.subscriptions.has(`${name} ${target}`)) continue;
      const message = list([list([EVENT_CATEGORY, EVENTS[name].type, target, payload, ++this.serial, false])]);
      this.host.deliver(() => this.isOpen && this.handlers.get(Channel.events)?.(Channel.events, message));
    }
  }

  private enqueue(request: unknown[], done: Callback): void {
    const waitsForCellEdit = (Number(request[6]) & WAITS_FOR_CELL_EDIT) !== 0;
    const answer = async () => {
      const reply = await this.host.answer(String(request[4]), this, waitsForCellEdit, Number(request[6]));
      if (this.isOpen) done(list([0, list([200, list([]), reply])]));
    };
    this.queue = this.host.track(this.queue.then(answer).catch(reportError));
  }

  private context(): object {
    const { switches } = this.host;
    return {
      GetAppType: () => 1,
      GetSolutionRef: () => "preview",
      GetAppVersionMajor: () => 16,
      GetAppVersionMinor: () => 0,
      GetAppUILocale: () => "en-US",
      GetAppDataLocale: () => "en-US",
      // A workbook that was never saved has no address.
      GetDocUrl: () => this.host.book.facade.getName().replace(/^Book\d+\.xlsx$/, ""),
      GetAppCapabilities: () => 1,
      GetActivationMode: () => 0,
      GetControlIntegrationLevel: () => 0,
      GetSolutionToken: () => "",
      GetHostFullVersion: () => "16.0.0.0",
      GetSettings: () => ({ Read: () => undefined, Write: () => undefined }),
      GetSupportedMatrix: () =>
        JSON.stringify({
          excelapi: switches.apiVersion,
          delayforcelledit: "1.1",
          sharedruntime: switches.sharedRuntime ? "1.1" : undefined,
        }),
      GetOfficeThemeInfo: () => (switches.theme === "none" ? "null" : JSON.stringify(THEMES[switches.theme])),
    };
  }
}
