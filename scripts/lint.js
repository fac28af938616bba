import { runTool, script } from "./lib/run.js";

await script(() => {
  // All three run even after a failure, so that one run shows everything to fix.
  const results = [
    runTool("eslint", ["--max-warnings", "0", "."]),
    runTool("prettier", ["--check", "--cache", "."]),
    runTool("typescript", ["--project", "tsconfig.json"], "tsc"),
  ];
  if (results.includes(false)) process.exitCode = 1;
});
