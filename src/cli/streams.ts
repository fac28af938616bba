// Node loads much code to make `process.stdout` of a pipe or a file, so those are written directly.
import { fstatSync, writeSync } from "node:fs";
import { systemError } from "./exit.js";

const DESCRIPTORS = { stdout: 1, stderr: 2 };

export type StreamName = keyof typeof DESCRIPTORS;

const guarded = new Set<StreamName>();

/** A failed write is also an event, which would end the process with a stack trace. Writers of data see it themselves. */
export function streamOf(name: StreamName): NodeJS.WriteStream {
  if (!guarded.has(name)) process[name].on("error", () => undefined);
  guarded.add(name);
  return process[name];
}

/** The stream, if it leads to a terminal. */
export function terminalAt(name: StreamName): NodeJS.WriteStream | undefined {
  return fstatSync(DESCRIPTORS[name]).isCharacterDevice() && streamOf(name).isTTY ? streamOf(name) : undefined;
}

/** A reader that stops early, as `head` does, is no failure. */
export async function writeStandardOutput(data: string | Uint8Array): Promise<void> {
  const rest = guarded.has("stdout") || terminalAt("stdout") ? data : writeDirectly(data);
  if (rest.length === 0) return;
  const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
    streamOf("stdout").write(rest, done),
  );
  if (error && error.code !== "EPIPE") throw systemError("write the output", error);
}

/** Gives back what is left after any failure, such as a full pipe, for the stream to deal with. */
function writeDirectly(data: string | Uint8Array): Uint8Array {
  let rest = typeof data === "string" ? Buffer.from(data) : data;
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(DESCRIPTORS.stdout, rest));
  } catch {
    return rest;
  }
  return rest;
}
