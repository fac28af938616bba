import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { root } from "../scripts/lib/paths.js";

// The project's own configuration, less the rules that need the file to exist.
const eslint = new ESLint({ cwd: root, overrideConfig: tseslint.configs.disableTypeChecked });

async function objections(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

test.each([
  ["src/core/a.ts", 'import "../files/read.js";', "src/core may import only from core."],
  ["src/core/read/a.ts", 'export * from "../model/../../excel/office.js";', "src/core may import only from core."],
  ["src/core/a.ts", 'export type A = import("../cli/exit.js").ExitCode;', "src/core may import only from core."],
  ["src/core/a.ts", 'import "../index.js";', "src/core may import only from core."],
  ["src/files/a.ts", 'await import("../excel/office.js");', "src/files may import only from files, core."],
  ["src/excel/a.ts", 'export { a } from "../files/read.js";', "src/excel may import only from excel, core."],
  ["src/cli/a.ts", 'import "../excel/office.js";', "src/cli may import only from cli, files, core."],
  ["src/commands/a.ts", 'import "../taskpane/App.js";', "src/commands may import only from"],
  ["src/taskpane/A.tsx", 'import "../../test/host/excel.js";', "src/taskpane may import only from"],
  ["src/core/model/a.ts", 'import "../read/markers.js";', "core/model may not import from the later layer core/read."],
  ["src/core/actions/a.ts", 'export type { Rule } from "../rules/rule.js";', "later layer core/rules."],
  ["src/core/rules/values/a.ts", 'await import("../../document/check.js");', "later layer core/document."],
  ["src/core/misc/a.ts", 'import "../model/grid.js";', "core/misc is no layer."],
  ["src/core/model/address.ts", 'import "./grid.js";', "cycle: address.ts → grid.ts → address.ts."],
  ["src/core/model/address.ts", 'export type { Grid } from "./grid.js";', "cycle: address.ts → grid.ts → address.ts."],
  ["src/core/rules/rule.ts", 'export type A = import("./all.js").A;', "cycle: rule.ts → all.ts → rule.ts."],
  ["src/core/rules/values/a.ts", 'import "../all.js";', "cycle: values → all.ts → values."],
  ["src/taskpane/common/A.tsx", 'await import("../help/HelpView.js");', "cycle: common → help → common."],
  ["src/core/a.ts", 'import "node:fs";', "Only src/cli may use Node"],
  ["src/files/a.ts", 'import "zlib";', "Only src/cli may use Node"],
  ["src/files/a.ts", "Buffer.alloc(1);", "Only src/cli may use Node"],
  ["src/core/a.ts", 'import "react";', "Only src/taskpane may use React."],
  ["src/core/a.ts", "document.close();", "no DOM"],
  ["src/core/a.ts", "Office.onReady();", "Only src/excel may use Office.js."],
  ["src/taskpane/A.tsx", "window.Excel.run();", "Only src/excel may use Office.js."],
  ["src/commands/a.ts", "export type A = Excel.Range;", "Only src/excel may use Office.js."],
  ["src/excel/a.ts", 'import "@microsoft/office-js";', "never bundled"],
  ["src/taskpane/A.tsx", 'fetch("a");', "stays on the machine"],
])("%s may not say %s", async (file, code, reason) => {
  expect(await objections(file, code)).toEqual([expect.stringContaining(reason)]);
});

test.each([
  ["src/core/read/a.ts", 'import "../model/grid.js";'],
  ["src/core/rules/values/a.ts", 'import "./shared.js"; import "../rule.js"; import "../../edits/plan.js";'],
  ["src/files/a.ts", 'import "../core/document/check.js"; import "fflate"; new TextDecoder();'],
  ["src/excel/a.ts", 'import "../core/document/check.js"; Office.onReady();'],
  ["src/cli/a.ts", 'import "node:fs"; import "../files/read.js"; import "../../package.json"; process.cwd();'],
  ["src/taskpane/A.tsx", 'import "react"; import "../excel/office.js"; await import("../files/read.js");'],
  ["src/index.ts", 'export * from "./core/document/check.js";'],
])("%s may say %s", async (file, code) => {
  expect(await objections(file, code)).toEqual([]);
});
