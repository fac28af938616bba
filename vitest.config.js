import { defineConfig } from "vitest/config";

const browserTests = ["test/browser/**/*.test.ts", "test/**/*.browser.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: browserTests,
          setupFiles: "test/setup.ts",
          maxWorkers: "100%",
          testTimeout: 30_000,
        },
      },
      {
        test: {
          name: "browser",
          include: browserTests,
          globalSetup: "test/browser/harness/global-setup.ts",
          // The stand-in host takes seconds to start, so a worker's files share one page.
          maxWorkers: 2,
          isolate: false,
          sequence: { groupOrder: 1 },
          testTimeout: 60_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 10_000 } },
        },
      },
    ],
  },
});
