import type { TestProject } from "vitest/node";
import { buildPreview } from "../../host/build.mjs";
import { startPreviewServer } from "../../host/server.mjs";
import { findBrowser } from "./find-browser.mjs";

declare module "vitest" {
  interface ProvidedContext {
    previewUrl: string;
    browserPath: string;
  }
}

/** Starts the one server that all workers use. */
export default async function setUp(project: TestProject): Promise<() => Promise<void>> {
  const executablePath = findBrowser();
  if (!executablePath)
    throw new Error("No browser was found. Install Chrome, Edge or Chromium, or set STARTABLE_BROWSER.");
  await buildPreview();
  const server = await startPreviewServer({ addinFolder: process.env.STARTABLE_ADDIN });
  project.provide("previewUrl", server.url);
  project.provide("browserPath", executablePath);
  return () => server.close();
}
