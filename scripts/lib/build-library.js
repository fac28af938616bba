import { rm } from "node:fs/promises";
import path from "node:path";
import { build } from "esbuild";
import { root } from "./paths.js";
import { runTool } from "./run.js";

/** ES modules that import their packages. */
export async function buildLibrary() {
  const outdir = path.join(root, "dist", "lib");
  await rm(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: ["src/index.ts"],
    outdir,
    bundle: true,
    // A dynamic import stays a file of its own, so a run loads only the formats it uses.
    splitting: true,
    packages: "external",
    format: "esm",
    platform: "neutral",
    target: "es2022",
  });
  if (!runTool("typescript", ["--project", "tsconfig.lib.json"], "tsc")) {
    throw new Error("The library's declarations did not build.");
  }
}
