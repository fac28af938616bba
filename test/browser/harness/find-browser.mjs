import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";

function installedPaths({ platform, env }) {
  if (platform === "win32") {
    const programs = [
      "Google/Chrome/Application/chrome.exe",
      "Microsoft/Edge/Application/msedge.exe",
      "Chromium/Application/chrome.exe",
    ];
    const folders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].filter(Boolean);
    return programs.flatMap((program) => folders.map((folder) => path.join(folder, program)));
  }
  if (platform === "darwin") {
    const folders = ["/Applications", path.join(homedir(), "Applications")];
    const names = ["Google Chrome", "Microsoft Edge", "Chromium"];
    return names.flatMap((name) => folders.map((folder) => path.join(folder, `${name}.app/Contents/MacOS/${name}`)));
  }
  const names = [
    // It has no window of its own to draw, so tests take less time in it.
    "chromium-headless-shell",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
    "microsoft-edge-stable",
    "chromium",
    "chromium-browser",
  ];
  const folders = (env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

/**
 * The browser named by STARTABLE_BROWSER, or else an installed Chrome, Edge or Chromium, or else Playwright's own.
 * @returns {string | undefined}
 */
export function findBrowser() {
  const chosen = process.env.STARTABLE_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`STARTABLE_BROWSER is ${chosen}, but there is no such file.`);
  return chosen || [...installedPaths(process), chromium.executablePath()].find((file) => existsSync(file));
}
