import { carriesOf } from "../../core/edits/carry.js";
import { refuseFlatCopies } from "../../core/edits/flattening.js";
import { refuseHazards, refuseUnseen } from "../../core/edits/hazards.js";
import { refuseUnclearLists } from "../../core/edits/list-sources.js";
import { Looks } from "../../core/edits/looks.js";
import { refuseLostEvidence } from "../../core/edits/lost-evidence.js";
import { editsOf, planWith, type Edit, type Plan, type Planner } from "../../core/edits/plan.js";
import { needsOf, settle } from "../../core/edits/settle.js";
import { loadNumberFormats } from "../../core/model/number-format.js";
import type { Workbook } from "../../core/model/workbook.js";
import { loadFormulaParser } from "../../core/syntax/formula-parser.js";
import { afterBreath, breathe, paced, type Job } from "../job.js";
import { AnnotationGuard } from "./annotation-guard.js";
import { runSteps } from "../batches.js";
import { Obstacles } from "./obstacles.js";
import { LooksReader } from "./read-looks.js";
import type { SheetFinder } from "./sheet-finder.js";

export interface Prepared {
  readonly plan: Plan;
  /** Just what must be written. */
  readonly edits: readonly Edit[];
  readonly looks: Looks;
}

interface Task {
  readonly planner: Planner;
  /** The workbook, freshly read. */
  readonly workbook: Workbook;
  /** The workbook as the user saw it on asking. Undo has its own, finer guard. */
  readonly seen?: Workbook;
}

/** Plans, learns the looks that the plan needs, and refuses if anything is in the way. It writes nothing. */
export async function prepare(
  context: Excel.RequestContext,
  sheetNamed: SheetFinder,
  { planner, workbook, seen }: Task,
  job: Job,
): Promise<Prepared> {
  await Promise.all([loadNumberFormats(), loadFormulaParser()]);
  const looks = new Looks();
  const reader = new LooksReader(sheetNamed, looks);
  let plan = await paced(planWith(planner, workbook, looks), job);
  const asked = new Set<string>();
  let obstacles: Obstacles | undefined;
  let annotations: AnnotationGuard | undefined;
  for (;;) {
    const needs = [...(plan.needs ?? []), ...(await paced(needsOf(plan.edits, workbook), job))];
    const steps = await paced(reader.stepsFor(needs), job);
    await breathe();
    const reach = reachOf(plan);
    if (!asked.has(reach)) {
      asked.add(reach);
      obstacles = await afterBreath(() => new Obstacles(context, sheetNamed, plan));
      const carries = seen ? await paced(carriesOf(plan.edits), job) : editsOf(plan.edits, "carry");
      annotations = new AnnotationGuard(sheetNamed, plan, workbook, carries, !seen);
      steps.unshift(...obstacles.steps(), ...annotations.steps());
    }
    if (steps.length === 0) break;
    await runSteps(context, steps, job, "Preparing");
    await reader.finish(context, job);
    if (!plan.needs?.length) break;
    plan = await paced(planWith(planner, workbook, looks), job);
  }

  const edits = await paced(settle(plan.edits, workbook, looks), job);
  if (seen) {
    await afterBreath(() => refuseFlatCopies(plan.edits, workbook));
    await paced(refuseUnseen(edits, workbook, seen), job);
    await afterBreath(() => refuseLostEvidence(edits, workbook));
  }
  refuseUnclearLists(edits);
  await paced(refuseHazards(edits, workbook), job);
  if (edits.length === 0) return { plan, edits, looks };
  await obstacles?.finish(job);
  const guarded = edits.filter(({ kind }) => kind !== "carry").concat((await annotations?.finish()) ?? []);
  const caveat = annotations?.takeCaveat();
  if (caveat) plan = { ...plan, note: [plan.note, caveat].filter(Boolean).join(" ") };
  return { plan, edits: guarded, looks };
}

/** Changes when a new plan touches other sheets or other contents, and so may meet other obstacles. */
function reachOf({ edits }: Plan): string {
  const sheets = new Set(edits.map((edit) => ("sheet" in edit ? edit.sheet : "")));
  const contents = edits.filter((edit) =>
    edit.kind === "cell" ? edit.content !== undefined : edit.kind === "insert" || edit.kind === "delete",
  );
  return `${[...sheets].sort().join()} ${contents.length}`;
}
