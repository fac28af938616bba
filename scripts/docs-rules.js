// npm run docs:rules
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cacheFolder, root } from "./lib/paths.js";
import { script } from "./lib/run.js";

await script(async () => {
  const { build } = await import("esbuild");
  const { rulesPage, rulesPageFile } = await import("./lib/rules-page.js");
  const outfile = path.join(cacheFolder, "docs", "rules.mjs");
  await build({
    entryPoints: [path.join(root, "src/core/rules/all.ts")],
    outfile,
    bundle: true,
    format: "esm",
    packages: "external",
  });
  const { RULES } = await import(pathToFileURL(outfile).href);
  await writeFile(rulesPageFile, await rulesPage(RULES));
  console.log(`Wrote ${RULES.length} rules to ${path.relative(root, rulesPageFile)}.`);
});
