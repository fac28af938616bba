// Files in and out without holding the pane up: by pausing where a format's code can, and else in a worker.
import { tableBlocks, type Sheet } from "../../core/model/blocks.js";
import { FileError } from "../../core/model/errors.js";
import { rowCount } from "../../core/model/table.js";
import { count } from "../../core/text/wording.js";
import { Cancelled, paced, type Job } from "../../excel/job.js";
import { openFiles, type Opened, type OpenOptions } from "../../files/open.js";
import { memorySource } from "../../files/source.js";
import { writeSheets, type Format, type WriteOptions, type Written } from "../../files/write.js";
import type { PickedFile } from "../common/FileButton.js";
import type { Answer, Errand } from "./worker-messages.js";

const PAUSING: readonly Format[] = ["csv", "xlsx", "json"];
/** So few cells take no longer than the start of a worker. */
const QUICKLY_WRITTEN = 10_000;

export function openPicked(files: readonly PickedFile[], options: OpenOptions, job: Job): Promise<Opened> {
  const names = files.map(({ name }) => name).sort();
  return openFiles(names, memorySource(files), {
    ...options,
    pace: (work) => paced(work, job, "Reading"),
    async readElsewhere(bytes, name, own, tally) {
      const { read, cells = 0 } = await inWorker({ kind: "read", bytes, name, options: own }, job);
      tally.add(cells);
      return read!;
    },
  }).then((opened) => {
    // To the loader, that was one more file that could not be read.
    if (job.signal?.aborted) throw new Cancelled();
    return opened;
  });
}

export async function writeForExport(
  sheets: readonly Sheet[],
  format: Format,
  options: WriteOptions,
  job: Job,
): Promise<Written> {
  const cells = sheets.flatMap(tableBlocks).reduce((sum, { table }) => sum + rowCount(table) * table.columns.length, 0);
  if (PAUSING.includes(format) || cells < QUICKLY_WRITTEN)
    return writeSheets(sheets, format, options, (work) => paced(work, job, "Exporting"));
  job.onProgress?.(`Exporting ${count(cells, "cell")}`, 0);
  // These formats hold tables and not cells, so the grids need not be copied.
  const bare = sheets.map((sheet) => ({ ...sheet, grid: { name: sheet.grid.name, typed: true, rows: [] } }));
  return (await inWorker({ kind: "write", sheets: bare, format, options }, job)).written!;
}

function inWorker(errand: Errand, { signal, onProgress }: Job): Promise<Answer> {
  if (signal?.aborted) return Promise.reject(new Cancelled());
  const worker = new Worker(new URL("./file-worker.js", import.meta.url));
  return new Promise<Answer>((resolve, reject) => {
    signal?.addEventListener("abort", () => reject(new Cancelled()));
    worker.onerror = () =>
      reject(new FileError("A part of StarTable did not load. Check the connection, and try again."));
    worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      if (data.refusal !== undefined) reject(new FileError(data.refusal));
      else if (data.fault !== undefined) reject(new Error(data.fault));
      else if (data.read ?? data.written) resolve(data);
      else onProgress?.(`Read ${count(data.cells ?? 0, "cell")}`, 0);
    };
    worker.postMessage(errand);
  }).finally(() => worker.terminate());
}
