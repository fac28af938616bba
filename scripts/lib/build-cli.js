import { execFileSync } from "node:child_process";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { build } from "rolldown";
import { root } from "./paths.js";

/** Commander runs other programs only for subcommands that are files. We have none, and the module takes 5 ms to load. */
const withoutChildProcess = {
  name: "without-child-process",
  resolveId: (id, importer) => (id === "node:child_process" && importer?.includes("commander") ? "\0nothing" : null),
  load: (id) => (id === "\0nothing" ? "module.exports = {};" : null),
};

/**
 * One CommonJS file holds all that a check of CSV needs, since Node's module loaders would take most of a short run.
 * The rest loads on demand. Rolldown splits in this way, and esbuild does not.
 */
export async function buildCli() {
  const folder = path.join(root, "dist", "cli");
  await rm(folder, { recursive: true, force: true });
  const { output } = await build({
    cwd: root,
    input: { main: "src/cli/main.ts" },
    platform: "node",
    external: ["selfsigned"],
    preserveEntrySignatures: "allow-extension",
    checks: { ineffectiveDynamicImport: false },
    plugins: [withoutChildProcess],
    transform: { target: "node20" },
    // Names are kept for stack traces.
    output: {
      dir: folder,
      format: "cjs",
      dynamicImportInCjs: false,
      minify: { compress: false, mangle: false, codegen: { asciiOnly: true } },
    },
  });
  const modules = output.flatMap((chunk) => chunk.moduleIds ?? []).map((id) => id.replaceAll("\\", "/"));
  const packages = new Set(modules.flatMap((id) => /.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id)?.[0] ?? []));

  const write = (name, text, mode) => writeFile(path.join(folder, name), text, { mode });
  const own = (name) => path.join(root, "scripts", "lib", name);
  await write("package.json", '{ "type": "commonjs" }\n');
  await write("startable.js", `#!/usr/bin/env node\n${await readFile(own("launch-cli.cjs"))}`, 0o755);
  await write("LICENSES.txt", (await Promise.all([...packages].map(licenceIn))).join("\n\n"));
  const sample = "**piles\nall\nid;depth;load\ntext;m;kN/m2\nP1;12.5;100\n";
  execFileSync(process.execPath, [own("warm-cli.cjs"), path.join(folder, "startable.js"), "check", "-"], {
    input: sample,
  });
}

async function licenceIn(folder) {
  const file = (await readdir(folder)).find((each) => /^licen[sc]e/i.test(each));
  if (!file) throw new Error(`${folder} is bundled, but has no licence file to pass on.`);
  return `${path.basename(folder)}\n\n${await readFile(path.join(folder, file), "utf8")}`;
}
