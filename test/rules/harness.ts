import { expect, it } from "vitest";
import { fixesFor, planFix } from "../../src/core/document/fixes.js";
import { isFormula, type Edit } from "../../src/core/edits/plan.js";
import { addressOf, cellCount } from "../../src/core/model/address.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { cellAt } from "../../src/core/model/grid.js";
import type { Problem } from "../../src/core/model/problem.js";
import { valuesOf } from "../../src/core/model/table.js";
import { sheetNamed, type Workbook } from "../../src/core/model/workbook.js";
import type { Rule } from "../../src/core/rules/rule.js";
import { carryOut, linesOf } from "../core/plans.js";
import type { Cases, Input, Raising, Silent } from "./cases.js";
import { asCsv, checkAs, openInput } from "./open-input.js";

/** Declares the tests of one rule: its cases, its example, and the proof of each fix that they are offered. */
export function testRule(rule: Rule, { raises, silent, alsoAsCsv }: Cases): void {
  async function expectProblems(given: Silent, at = ""): Promise<Workbook> {
    const workbook = await openInput(given);
    const expected = { at, also: given.also ?? [] };
    expect(found(rule, workbook)).toEqual(expected);
    if (given.reads) expect(valuesOf(dataTables(workbook.sheets)[0].columns[1])).toEqual(given.reads);
    if (alsoAsCsv && typeof given.sheet === "string" && !given.sheet.includes("="))
      expect(found(rule, checkAs(given, [asCsv(given.sheet)])), "as CSV").toEqual(expected);
    return workbook;
  }

  it("has cases on both sides, and one with a fix if it has fixes", () => {
    expect(Object.keys(raises)).not.toEqual([]);
    expect(Object.keys(silent)).not.toEqual([]);
    const titles = Object.values(raises).flatMap(({ fixes = {} }) => Object.keys(fixes));
    expect(titles.length > 0).toBe(rule.fixes !== undefined);
  });

  it.each(Object.entries(raises))("is raised by %s", async (_, given) => {
    const workbook = await expectProblems(given, given.at);
    const [first] = problemsOf(rule, workbook);
    if (given.says) expect(first.message).toMatch(given.says);
    if (given.fixes) expectFixes(given, workbook, first);
    proveFixes(rule, given, workbook);
  });

  it.each(Object.entries(silent))("is silent on %s", async (_, given) => {
    await expectProblems(typeof given === "string" ? { sheet: given } : given);
  });

  if (typeof rule.example === "string") return;
  const sheet = rule.example.join("|");
  it("is raised by its example", async () => {
    const workbook = await openInput({ sheet });
    const problems = [workbook, checkAs({}, [asCsv(sheet)])].flatMap((each) => problemsOf(rule, each));
    expect(problems).not.toEqual([]);
    proveFixes(rule, {}, workbook);
  });
}

const allProblems = ({ sheets }: Workbook): Problem[] => sheets.flatMap(({ problems }) => problems);
const problemsOf = ({ id }: Rule, workbook: Workbook) => allProblems(workbook).filter(({ rule }) => rule === id);

function found({ id }: Rule, workbook: Workbook): Pick<Raising, "at" | "also"> {
  const place = ({ sheet, area }: Problem) =>
    sheet === workbook.sheets[0].grid.name ? addressOf(area) : `${sheet}!${addressOf(area)}`;
  const problems = allProblems(workbook);
  return {
    at: problems
      .filter(({ rule }) => rule === id)
      .map(place)
      .join(" "),
    also: problems.filter(({ rule }) => rule !== id).map((problem) => `${place(problem)} ${problem.rule}`),
  };
}

function expectFixes(given: Raising, workbook: Workbook, problem: Problem): void {
  const offered = fixesFor(workbook, problem);
  expect(offered.map(({ title }) => title)).toEqual(Object.keys(given.fixes));
  expect(offered.find(({ safe }) => safe)?.title, "the safe fix").toBe(given.safe);
  const index = workbook.sheets.findIndex(({ grid }) => grid.name === problem.sheet);
  for (const [title, lines] of Object.entries(given.fixes))
    if (lines !== true) expect(linesOf(fixed(given, workbook, problem, title), index).join("|"), title).toBe(lines);
}

/** Problems move with their rows and runs join and split, so each rule's cells are counted instead of matched. */
export function proveFixes(rule: Rule, input: Partial<Raising>, workbook: Workbook): void {
  // Only an open workbook is offered fixes.
  if (input.files || !workbook.sheets[0].grid.typed) return;
  for (const problem of problemsOf(rule, workbook))
    for (const { title, safe } of fixesFor(workbook, problem)) {
      if (safe) expect(rule.hasSafeFix, "hasSafeFix").toBe(true);
      const others = allProblems(workbook).filter((other) => other !== problem);
      const left = allProblems(fixed(input, workbook, problem, title));
      const unwanted = left.filter(
        ({ rule: id }) => !input.reveals?.includes(id) && cellsWith(id, left) > cellsWith(id, others),
      );
      expect(
        unwanted.map(({ area, rule: id }) => `${addressOf(area)} ${id}`),
        `left or added by "${title}" at ${addressOf(problem.area)}`,
      ).toEqual([]);
    }
}

function cellsWith(id: string, problems: readonly Problem[]): number {
  return problems.reduce((sum, { rule, area }) => sum + (rule === id ? cellCount(area) : 0), 0);
}

function fixed(input: Input, workbook: Workbook, problem: Problem, title: string): Workbook {
  const { sheets, names } = carryOut(workbook, (fresh, looks) => {
    const plan = planFix(fresh, looks, problem, title);
    return { ...plan, edits: plan.edits.map((edit) => withResult(edit, workbook)) };
  });
  return checkAs(
    { ...input, names },
    sheets.map(({ grid }) => grid),
  );
}

/** Nothing calculates here, so a new formula whose result is not known keeps its cell's value, or gets 0. */
function withResult(edit: Edit, workbook: Workbook): Edit {
  if (edit.kind !== "cell" || !isFormula(edit.content) || edit.content.result !== undefined) return edit;
  return { ...edit, content: { ...edit.content, result: cellAt(sheetNamed(workbook, edit.sheet).grid, edit) || 0 } };
}
