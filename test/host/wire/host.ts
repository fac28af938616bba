import type { IDisposable } from "@univerjs/presets";
import type { DefinedName } from "../../../src/core/model/definitions.js";
import type { Actor, Book, BookEvent } from "../model/book.js";
import type { Engine } from "../model/engine.js";
import { ExcelError } from "../model/errors.js";
import { loadBook, type WorkbookInput } from "../model/load.js";
import { watchGrid } from "../model/watch-grid.js";
import { BatchRun } from "./batch.js";
import { Connection } from "./connection.js";
import { isCleanUp, isStartUp, writes, type Batch, type Reply } from "./protocol.js";
import { answerRuntime, asksRuntime, type Runtime } from "./runtime.js";
import { DEFAULT_SWITCHES, type Switches } from "./switches.js";
import { noteForUndo, WRITE_FLAG } from "./undo.js";

const NO_STATS = {
  roundTrips: 0,
  /** Batches in which Office.js only releases its ranges. Nothing waits for them, so they are not in `roundTrips`. */
  cleanUps: 0,
  /** Requests and responses together. */
  bytes: 0,
  requestBytes: 0,
  responseBytes: 0,
  largestRequest: 0,
  largestResponse: 0,
  /** Cells times the properties read of them. */
  cellsRead: 0,
  /** What `failAt` counts. */
  actions: 0,
  writeActions: 0,
  /** Batches that Office.js marked as writing, whatever they do. */
  flaggedBatches: 0,
  hostMilliseconds: 0,
};
export type Stats = typeof NO_STATS;

interface Hook {
  remaining: number;
  readonly count: "writes" | "all";
  readonly run: () => unknown;
}

const WEB_PAYLOAD_LIMIT = 5_000_000;
const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const sizeOf = (text: string) => new TextEncoder().encode(text).length;
const refusal = (Code: string, Message: string): Reply => ({ Error: { Code, Message } });

/** The stand-in for Excel: one workbook, and the pages of the add-in that are connected to it. */
export class Host {
  book!: Book;
  runtime!: Runtime;
  switches: Switches = DEFAULT_SWITCHES;
  stats: Stats = { ...NO_STATS };
  private readonly connections = new Map<Window, Connection>();
  private readonly pending = new Set<Promise<unknown>>();
  private watcher: IDisposable | undefined;
  private hooks: Hook[] = [];
  private counted = 0;
  private turn: Promise<unknown> = Promise.resolve();
  private lastActivity = 0;

  constructor(private readonly engine: Engine) {}

  load(input: WorkbookInput, name: string, names: readonly DefinedName[]): Promise<void> {
    return this.inTurn(async () => {
      const previous = this.book as Book | undefined;
      this.watcher?.dispose();
      this.hooks = [];
      if (previous) {
        if (previous.facade.isCellEditing()) await previous.facade.abortEditingAsync();
        await previous.calculated();
        this.engine.api.disposeUnit(previous.id);
      }
      this.book = loadBook(this.engine, input, { name, names, date1904: this.switches.date1904 });
      await this.engine.started();
      await this.book.calculated();
      this.book.onEvent = (event) => this.broadcast(event);
      this.watcher = watchGrid(this.book);
      this.resetStats();
    });
  }

  configure(changes: Partial<Switches>): void {
    const unknown = Object.keys(changes).find((name) => !(name in DEFAULT_SWITCHES));
    if (unknown) throw new Error(`There is no switch "${unknown}", only ${Object.keys(DEFAULT_SWITCHES).join(", ")}.`);
    this.switches = { ...this.switches, ...changes };
    if ("failAt" in changes) this.counted = 0;
  }

  resetStats(): void {
    this.stats = { ...NO_STATS };
  }

  connect(page: Window): Connection {
    this.disconnect(page);
    const connection = new Connection(this);
    this.connections.set(page, connection);
    page.addEventListener("pagehide", () => (connection.isOpen = false));
    return connection;
  }

  connectionOf(page: Window): Connection | undefined {
    return this.connections.get(page);
  }

  disconnect(page: Window): void {
    const connection = this.connections.get(page);
    if (connection) connection.isOpen = false;
    this.connections.delete(page);
  }

  /** Holds back the n-th batch from now until `run` has finished. */
  beforeBatch(nth: number, run: () => unknown, count: Hook["count"] = "all"): void {
    this.hooks.push({ remaining: nth, count, run });
  }

  /** Makes a change between batches, never in the middle of one. */
  act<T>(actor: Actor, change: (book: Book) => T | Promise<T>, hasWritten = false): Promise<T> {
    return this.inTurn(async () => {
      const { book } = this;
      await book.calculated();
      book.actor = actor;
      try {
        return await change(book);
      } finally {
        book.actor = "user";
        await book.finish(hasWritten);
      }
    });
  }

  /** Waits until no batch or event has been under way for this long. */
  async idle(milliseconds: number): Promise<void> {
    const start = performance.now();
    while (this.pending.size > 0 || performance.now() - Math.max(start, this.lastActivity) < milliseconds)
      await sleep(10);
  }

  track<T>(work: Promise<T>): Promise<T> {
    this.pending.add(work);
    return work.finally(() => {
      this.pending.delete(work);
      this.lastActivity = performance.now();
    });
  }

  /** Events reach the add-in in order, and after the reply to the batch that raised them. */
  deliver(send: () => unknown): void {
    void this.track(this.turn.then(() => sleep(this.switches.latency / 2)).then(send));
  }

  countAction(kind: "read" | "write"): void {
    this.stats.actions++;
    if (kind === "write") this.stats.writeActions++;
    const { failAt } = this.switches;
    if (!failAt || (kind === "read" && failAt.count !== "all")) return;
    this.counted++;
    if (this.counted === failAt.action || (failAt.fromThenOn && this.counted > failAt.action)) {
      throw new ExcelError(
        failAt.code ?? "GeneralException",
        "There was an internal error while processing the request.",
      );
    }
  }

  async answer(request: string, connection: Connection, waitsForCellEdit: boolean, flags: number): Promise<string> {
    const batch = JSON.parse(request) as Batch;
    if (isStartUp(batch)) return JSON.stringify({ Results: [] });
    if (asksRuntime(batch)) return JSON.stringify(answerRuntime(batch, this.runtime, connection));
    const isFlagged = (flags & WRITE_FLAG) !== 0;
    if (isFlagged) this.stats.flaggedBatches++;
    if (isCleanUp(batch) && !isFlagged) {
      this.stats.cleanUps++;
      return JSON.stringify(await new BatchRun(batch, { host: this, book: this.book, connection }).run());
    }
    await sleep(this.switches.latency);
    if (connection.isOpen) await this.runHooks(batch);
    while (waitsForCellEdit && connection.isOpen && this.isEditingCell) await sleep(20);
    if (!connection.isOpen) return "";

    const [start, requestBytes] = [performance.now(), sizeOf(request)];
    let response = JSON.stringify(await this.carryOut(batch, requestBytes, connection, isFlagged));
    const responseBytes = sizeOf(response);
    if (this.switches.webLimits && responseBytes > WEB_PAYLOAD_LIMIT) {
      response = JSON.stringify(
        refusal("ResponsePayloadSizeLimitExceeded", "The response payload size has exceeded the limit."),
      );
    }
    this.record(requestBytes, responseBytes, performance.now() - start);
    return response;
  }

  private get isEditingCell(): boolean {
    return this.switches.cellEditMode || this.book.facade.isCellEditing();
  }

  private carryOut(batch: Batch, bytes: number, connection: Connection, isFlagged: boolean): Reply | Promise<Reply> {
    if (this.switches.webLimits && bytes > WEB_PAYLOAD_LIMIT) {
      return refusal("RequestPayloadSizeLimitExceeded", "The request payload size has exceeded the limit.");
    }
    if (this.isEditingCell) return refusal("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    return this.act(
      "addin",
      (book) => {
        if (!connection.isOpen) return {};
        noteForUndo(book, batch, isFlagged, this.switches);
        return new BatchRun(batch, { host: this, book, connection }).run();
      },
      isFlagged,
    );
  }

  private async runHooks(batch: Batch): Promise<void> {
    for (const hook of [...this.hooks]) {
      if ((hook.count === "all" || writes(batch)) && --hook.remaining === 0) await hook.run();
    }
  }

  private record(requestBytes: number, responseBytes: number, milliseconds: number): void {
    const { stats } = this;
    stats.roundTrips++;
    stats.requestBytes += requestBytes;
    stats.responseBytes += responseBytes;
    stats.bytes += requestBytes + responseBytes;
    stats.largestRequest = Math.max(stats.largestRequest, requestBytes);
    stats.largestResponse = Math.max(stats.largestResponse, responseBytes);
    stats.hostMilliseconds += milliseconds;
  }

  private broadcast(event: BookEvent): void {
    for (const connection of this.connections.values()) connection.notify(event);
    if (event.name.endsWith("Sorted") && this.switches.sortRaisesChanged) {
      this.broadcast({ ...event, name: "DataChanged", changeType: "RangeEdited" });
    }
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}
