import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const temporaryFolder = () => mkdtempSync(join(tmpdir(), "startable-"));
const remove = (folder: string) => rmSync(folder, { recursive: true, force: true });

export const table = (name: string, destinations: string, ...lines: string[]) =>
  [`**${name}`, destinations, ...lines, "", ""].join("\n");

/** The command as last built. The result makes a folder of files to run it in. */
export function useCommandLine() {
  const command = fileURLToPath(new URL("../../dist/cli/startable.js", import.meta.url));
  return (files: Record<string, string | Uint8Array>) => {
    const cwd = temporaryFolder();
    onTestFinished(() => remove(cwd));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
    }

    const run = (args: string, { stopReading = false, colour = false, input = "" } = {}) =>
      new Promise<{ exit: number | null; stdout: string; stderr: string }>((resolve) => {
        const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, FORCE_COLOR: colour ? "1" : "0" };
        const child = spawn(process.execPath, [command, ...args.split(" ").filter(Boolean)], { cwd, env });
        const output = { stdout: "", stderr: "" };
        for (const name of ["stdout", "stderr"] as const) {
          child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
        }
        if (input) child.stdin.end(input);
        if (stopReading) child.stdout.destroy();
        child.on("close", (exit) => resolve({ exit, ...output }));
      });
    const path = (name: string) => join(cwd, name);
    return { run, path, read: (name: string) => readFileSync(path(name), "utf8"), list: () => readdirSync(cwd).sort() };
  };
}
