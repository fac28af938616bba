// npm test -- [Vitest's options and file filters]
import { parseArgs } from "node:util";
import { run, runTool, script } from "./lib/run.js";

await script(async () => {
  if (!process.features.require_module) {
    throw new Error(`Vitest needs Node 20.19, 22.12 or later, and this is ${process.version}.`);
  }
  const { values } = parseArgs({ options: { project: { type: "string", multiple: true } }, strict: false });
  if (values.project?.includes("browser") ?? true) {
    const { ensureBrowser } = await import("./lib/browser.js");
    ensureBrowser();
  }
  const needsBuild = values.project?.some((name) => name !== "unit" && name !== "property") ?? true;
  const passed =
    (!needsBuild || run(process.execPath, ["scripts/build.js"])) &&
    runTool("vitest", ["run", ...process.argv.slice(2)]);
  if (!passed) process.exitCode = 1;
});
