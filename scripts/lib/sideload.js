import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import path from "node:path";
import { cacheFolder, root } from "./paths.js";
import { npmInstall } from "./run.js";

// Fetched on demand, and without its peer: that serves only JSON manifests, and needs a native module that fails
// to install on many machines. From version 7 the tool reports no usage data.
const TOOL = "office-addin-debugging";
const TOOL_VERSION = "7.0.0";
const toolFolder = path.join(cacheFolder, `${TOOL}-${TOOL_VERSION}`);
const manifest = path.join(root, "manifest.xml");

export const hasDesktopExcel = ["win32", "darwin"].includes(process.platform);

/** Registers the add-in with desktop Excel and opens a workbook that shows it. */
export async function sideload() {
  if (process.platform === "darwin") unlinkFromMacExcel(homedir());
  await loadTool().startDebugging(manifest, { appType: "desktop", app: "excel", enableDebugging: false });
}

export async function removeSideload() {
  await loadTool().stopDebugging(manifest);
}

/** The tool hard-links the manifest into Excel's folder, and fails with EEXIST on a link left from an earlier start. */
export function unlinkFromMacExcel(home) {
  const [, id] = /<Id>(.+?)<\/Id>/.exec(readFileSync(manifest, "utf8"));
  const folder = path.join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
  rmSync(path.join(folder, `${id}.${path.basename(manifest)}`), { force: true });
}

function loadTool() {
  const packageFile = path.join(toolFolder, "package.json");
  if (!existsSync(path.join(toolFolder, "node_modules", ".package-lock.json"))) {
    console.log(`Installing ${TOOL}...`);
    mkdirSync(toolFolder, { recursive: true });
    // The tool uses semver without declaring it, and would otherwise get it from the peer.
    const dependencies = { [TOOL]: TOOL_VERSION, semver: "7" };
    writeFileSync(packageFile, JSON.stringify({ private: true, dependencies }));
    npmInstall(toolFolder, "--prefix . --legacy-peer-deps");
  }
  return createRequire(packageFile)(TOOL);
}
