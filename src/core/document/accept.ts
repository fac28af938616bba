import { positionsIn } from "../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../model/blocks.js";
import { cellAt, cellText, isBlank } from "../model/grid.js";
import type { Problem } from "../model/problem.js";
import { columnSpecs, type Acceptance } from "../model/spec.js";
import { RULES, findRule } from "../rules/all.js";
import { resolveLines } from "../templates/lines.js";
import type { LineFault } from "../templates/read-specs.js";
import { subjectOf } from "../templates/subject.js";
import { didYouMean } from "../text/nearest.js";
import { quote } from "../text/wording.js";

/** Turns the warnings that an `accept` line covers into infos that give its reason. */
export function withAccepted(sheet: Sheet): Sheet {
  if (!sheet.appliedSpecs || !tableBlocks(sheet).some((block) => hasAcceptances(sheet, block))) return sheet;
  const problems = sheet.problems.map((problem): Problem => {
    const reason = problem.severity === "warning" ? acceptanceOf(sheet, problem)?.reason : undefined;
    return reason === undefined
      ? problem
      : {
          ...problem,
          severity: "info",
          accepted: reason,
          message: `Accepted: ${asSentence(reason)} ${withoutCure(problem.message)}`,
        };
  });
  return { ...sheet, problems };
}

/** Nobody need be told to accept it any more. */
const withoutCure = (message: string): string =>
  message.replace(/ (?:Correct|Use|Put back|Extend it|If so,) (?:(?!\. ).)*or accept [^.]*\.$/, "");
const asSentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`);

function hasAcceptances({ appliedSpecs }: Sheet, block: TableBlock): boolean {
  const { own, patterns = [] } = appliedSpecs?.get(block) ?? {};
  return [own, ...patterns].some(
    (spec) => spec && [spec, ...spec.columns.values()].some(({ accepted }) => accepted.length > 0),
  );
}

function acceptanceOf(sheet: Sheet, { rule, area }: Problem): Acceptance | undefined {
  const subject = subjectOf(sheet, area);
  const applied = subject && sheet.appliedSpecs?.get(subject.block);
  if (!applied) return undefined;
  const specs = [...(subject.column ? columnSpecs(applied, subject.column) : []), applied.own, ...applied.patterns];
  return specs
    .flatMap((spec) => spec?.accepted ?? [])
    .find(
      ({ rule: id, value }) =>
        id === rule &&
        (isBlank(value) ||
          [...positionsIn(area)].every((cell) => isSameValue(cellText(cellAt(sheet.grid, cell)), cellText(value)))),
    );
}

function isSameValue(a: string, b: string): boolean {
  return a.trim() === b.trim() || Math.abs(Number(a) / Number(b) - 1) < 1e-12;
}

/** The `accept` lines that name no warning. */
export function unacceptableLines(sheets: readonly Sheet[]): LineFault[] {
  return resolveLines(sheets).flatMap(({ sheet, line, property, target }): LineFault[] => {
    const id = cellText(line.cells[0]).trim();
    const severity = findRule(id)?.severity;
    if (property !== "accept" || !target || id === "" || severity === "warning" || severity === "info") return [];
    const reason = severity
      ? `${quote(id)} is an error, and only warnings can be accepted. Correct the cells, and delete this line.`
      : `There is no rule ${quote(id)}.${
          didYouMean(
            id,
            RULES.map((rule) => rule.id),
          ) || " Type the id of a warning here."
        }`;
    return [{ sheet, line, kind: "bad-value", reason }];
  });
}
