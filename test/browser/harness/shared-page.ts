import { chromium, type Page } from "playwright-core";
import { inject } from "vitest";

export const VIEWPORT = { width: 1280, height: 800 };

export interface SharedPage {
  readonly page: Page;
  /** Uncaught errors, and attempts to reach another server, since the list was last emptied. */
  readonly faults: string[];
  /** What `beforeBatch` is waiting to run, by the number that the page calls back with. */
  readonly hooks: (() => unknown)[];
}

let shared: Promise<SharedPage> | undefined;

/** The preview page, opened once for all of a worker's files because Univer takes seconds to start. */
export function sharedPage(): Promise<SharedPage> {
  return (shared ??= openPage());
}

async function openPage(): Promise<SharedPage> {
  // Each worker has its own, so that they share no clipboard. It ends with the worker.
  const browser = await chromium.launch({ executablePath: inject("browserPath"), args: ["--disable-gpu"] });
  const page = await browser.newPage({
    viewport: VIEWPORT,
    locale: "en-US",
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const faults: string[] = [];
  const hooks: SharedPage["hooks"] = [];
  page.on("pageerror", (error) => faults.push(`Uncaught: ${error.stack || error.message}`));
  // The server's content security policy stops such a request before it is made, and the browser then says so.
  page.on("console", (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  page.on("crash", () => (shared = undefined));
  await page.exposeFunction("runHook", async (index: number) => {
    try {
      await hooks[index]?.();
    } catch (error) {
      faults.push(`In beforeBatch: ${String(error)}`);
    }
  });
  await page.goto(`${inject("previewUrl")}?blank${process.env.STARTABLE_PICTURES ? "" : "&bare"}`, { timeout: 90_000 });
  await page
    .waitForFunction(() => window.preview !== undefined, undefined, { timeout: 90_000 })
    .catch(async (error: unknown) => {
      throw new Error(
        `The preview did not start. ${await page.locator("#message").textContent()} ${faults.join("\n")}`,
        { cause: error },
      );
    });
  page.setDefaultTimeout(15_000);
  return { page, faults, hooks };
}
