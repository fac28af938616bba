// npm run docs:pictures
import path from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./lib/paths.js";
import { run, runTool, script } from "./lib/run.js";

const folder = path.join(root, "docs", "pictures");

await script(async () => {
  const { chromium } = await import("playwright-core");
  const { ensureBrowser } = await import("./lib/browser.js");
  const browser = await chromium.launch({ executablePath: ensureBrowser() });
  const page = await browser.newPage();
  await page.goto(pathToFileURL(path.join(root, "scripts/lib/table-parts.html")).href);
  await page.locator("main").screenshot({ path: path.join(folder, "table-parts.png") });
  await browser.close();

  process.env.STARTABLE_PICTURES = folder;
  const isDone =
    run(process.execPath, ["scripts/build.js", "--only", "addin"]) &&
    runTool("vitest", ["run", "--project", "browser", "browser/tutorial"]);
  if (!isDone) process.exitCode = 1;
});
