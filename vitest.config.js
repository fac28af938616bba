import { defineConfig } from "vitest/config";

const browserTests = ["test/browser/**/*.test.ts", "test/**/*.browser.test.ts"];
const propertyTests = ["test/{fuzz,laws}/*.test.ts", "test/files/{round-trip,*-properties}.test.ts"];
const builtTests = ["test/cli/*.test.ts", "test/manifest.test.ts"];

export default defineConfig({
  test: {
    // Loading the sources, or starting the stand-in host, takes longer than most files' tests. So a worker's files share them.
    isolate: false,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: [...browserTests, ...builtTests, ...propertyTests],
          setupFiles: "test/setup.ts",
          testTimeout: 30_000,
        },
      },
      {
        extends: true,
        test: {
          name: "property",
          include: propertyTests,
          exclude: browserTests,
          setupFiles: "test/setup.ts",
          testTimeout: 60_000,
        },
      },
      { extends: true, test: { name: "built", include: builtTests, setupFiles: "test/setup.ts", testTimeout: 30_000 } },
      {
        extends: true,
        test: {
          name: "browser",
          include: browserTests,
          globalSetup: "test/browser/harness/global-setup.ts",
          testTimeout: 60_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 10_000 } },
        },
      },
    ],
  },
});
