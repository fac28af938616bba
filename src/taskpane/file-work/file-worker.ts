// Reads and writes the formats whose code cannot pause, off the pane's thread.
import { StarTableError } from "../../core/model/errors.js";
import { CellTally } from "../../files/limits.js";
import { readSheets } from "../../files/read.js";
import { writeSheets } from "../../files/write.js";
import type { Answer, Errand } from "./worker-messages.js";

const answer = (message: Answer): void => postMessage(message);

async function carryOut(errand: Errand): Promise<void> {
  if (errand.kind === "write")
    return answer({ written: await writeSheets(errand.sheets, errand.format, errand.options) });
  const tally = new CellTally(errand.name, (cells) => answer({ cells }));
  const read = await readSheets(errand.bytes, errand.name, errand.options, tally);
  answer({ read, cells: tally.cells });
}

addEventListener("message", ({ data }: MessageEvent<Errand>) => {
  carryOut(data).catch((error: unknown) =>
    answer(error instanceof StarTableError ? { refusal: error.message } : { fault: String(error) }),
  );
});
