import { describe, expect, it, onTestFinished, vi } from "vitest";
import { RULES, findRule } from "../../src/core/rules/all.js";
import { retype, suggestion } from "../../src/core/rules/fix-kit.js";
import type { Cases } from "./cases.js";
import { proveFixes, testRule } from "./harness.js";
import { openInput } from "./open-input.js";

// One test file for all, as each would load the whole core again. `-t ID` runs one rule's.
const files = import.meta.glob<Cases>("./*.cases.ts", { eager: true, import: "default" });
const casesById = new Map(Object.entries(files).map(([path, cases]) => [path.slice(2, -".cases.ts".length), cases]));

it("has one file of cases for each rule", () => {
  expect([...casesById.keys()].sort()).toEqual(RULES.map(({ id }) => id).sort());
});

for (const rule of RULES) if (casesById.has(rule.id)) describe(rule.id, () => testRule(rule, casesById.get(rule.id)));

it.each([
  ["leaves its problem", "y ", "text-spaces"],
  ["adds another", "y:", "colon-ends-table"],
])("the harness fails a fix that %s", async (_, content, id) => {
  const rule = findRule("text-spaces");
  const workbook = await openInput({ sheet: "**t|all|a|text|x " });
  vi.spyOn(rule, "fixes").mockImplementation((found) => [
    suggestion("Bad", retype(found, found.problem.area, content)),
  ]);
  onTestFinished(() => void vi.restoreAllMocks());
  expect(() => proveFixes(rule, {}, workbook)).toThrow(id);
});
