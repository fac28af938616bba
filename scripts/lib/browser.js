import { findBrowser } from "../../test/browser/harness/find-browser.mjs";
import { run, runTool } from "./run.js";

const installers = [
  () =>
    process.getuid?.() === 0 &&
    run("apt-get", ["update"]) &&
    run("apt-get", ["install", "--yes", "--no-install-recommends", "chromium-headless-shell", "fonts-liberation"]),
  () => runTool("playwright-core", ["install", "--no-shell", "chromium"]),
];

/** The path of Chrome, Edge or Chromium, which is installed first if the machine has none. */
export function ensureBrowser() {
  let browser = findBrowser();
  if (!browser) console.log("Found no Chrome, Edge or Chromium. Installing Chromium...");
  for (const install of installers) {
    if (!browser && install()) browser = findBrowser();
  }
  if (browser) return browser;
  throw new Error(
    "No browser could be installed. Install Chrome, Edge or Chromium (on Debian: sudo apt-get install chromium). " +
      "To run only the tests that need none: npm test -- --project unit",
  );
}
