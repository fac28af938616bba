import { useCallback, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { readPolicy } from "../../../core/calculation/sheet-policy.js";
import { compareSheetsInSteps } from "../../../core/document/compare.js";
import { errorsIn } from "../../../core/document/problems.js";
import type { Sheet } from "../../../core/model/blocks.js";
import { StarTableError } from "../../../core/model/errors.js";
import { findTable } from "../../../core/model/workbook.js";
import { comparableTable } from "../../../core/operations/comparable.js";
import { withFormulaChanges } from "../../../core/operations/compare-formulas.js";
import { comparePair, type Change, type CompareOptions } from "../../../core/operations/compare.js";
import { readValue } from "../../../core/read/read-value.js";
import type { Pausable } from "../../../core/support/pausable.js";
import { count } from "../../../core/text/wording.js";
import type { Job } from "../../../excel/job.js";
import { allSheets } from "../../../files/open.js";
import { Callout } from "../../common/Callout.js";
import { EmptyState } from "../../common/EmptyState.js";
import { TextField } from "../../common/fields.js";
import { FileButton, READABLE, type PickedFile } from "../../common/FileButton.js";
import { Framed, Halves, Hint, Row } from "../../common/layout.js";
import { useAwaited, usePreview } from "../../common/use-awaited.js";
import { useKeptState } from "../../common/use-kept-state.js";
import { openPicked } from "../../file-work/file-jobs.js";
import { useSession, useWorkbook } from "../../use-session.js";
import type { TargetProps } from "../target.js";
import { ChangeList } from "./ChangeList.js";
import { useOtherTable } from "./fields.js";

export function CompareFileForm(): ReactElement {
  const session = useSession();
  const { sheets } = useWorkbook();
  const [earlier, setEarlier] = useKeptState<{ name: string; sheets: readonly Sheet[] } | undefined>(
    "compare: file",
    undefined,
  );
  const open = async (read: () => Promise<PickedFile[]>, job: Job): Promise<undefined> => {
    const [file] = await read();
    if (!file) return;
    const opened = await openPicked([file], { includes: false }, job);
    setEarlier({ name: file.name, sheets: allSheets(opened) });
  };
  const compare = useMemo(
    () =>
      earlier &&
      ((options: CompareOptions) => compareSheetsInSteps(earlier.sheets, sheets, { ...options, formulas: true })),
    [earlier, sheets],
  );
  return (
    <Comparison compare={compare} sheets={[...(earlier?.sheets ?? []), ...sheets]}>
      <Row>
        <FileButton
          size="small"
          label={earlier ? "Another file" : "Pick the earlier file"}
          inputLabel="Earlier file"
          accept={READABLE}
          onPick={(read) => void session.run("Reading", (job) => open(read, job))}
        />
        <Hint>{earlier?.name}</Hint>
      </Row>
    </Comparison>
  );
}

export function CompareTablesForm({ target }: TargetProps): ReactElement {
  const workbook = useWorkbook();
  const { other, field } = useOtherTable(target, "Earlier table");
  const earlier = other && findTable(workbook, other);
  const { sheet: oldSheet, block: oldBlock } = earlier ?? {};
  const { sheet, block } = target;
  const compare = useMemo(
    () =>
      oldSheet &&
      oldBlock &&
      function* (options: CompareOptions) {
        const [old, now] = [comparableTable(oldSheet, oldBlock), comparableTable(sheet, block)];
        const comparison = yield* comparePair(old, now, readPolicy(workbook.sheets).units, options);
        return withFormulaChanges([comparison], { before: workbook.sheets, after: workbook.sheets });
      },
    [oldSheet, oldBlock, sheet, block, workbook],
  );
  return (
    <Comparison compare={compare} sheets={[...new Set([target.sheet, earlier?.sheet ?? target.sheet])]}>
      {field}
    </Comparison>
  );
}

interface Props {
  readonly compare: ((options: CompareOptions) => Pausable<Change[]>) | undefined;
  /** The sheets that the tables are on. */
  readonly sheets: readonly Sheet[];
  readonly children: ReactNode;
}

function Comparison({ compare, sheets, children }: Props): ReactElement {
  const [keys, setKeys] = useState("");
  const [percent, setPercent] = useState("");
  const { live } = useSession();
  // A value hidden under a merge must not be compared, and merges are not looked for in the background.
  const checked = useAwaited(useCallback((job: Job) => live.checked(job), [live]));
  const isChecked = checked.value !== undefined;
  const found = usePreview(
    useCallback(
      function* () {
        const named = keys
          .split(",")
          .map((key) => key.trim())
          .filter(Boolean);
        return compare && isChecked ? yield* compare({ keys: named, tolerance: readTolerance(percent) }) : undefined;
      },
      [compare, isChecked, keys, percent],
    ),
  );
  const errors = errorsIn(sheets).length;
  const toolbar = (
    <>
      {children}
      <Halves>
        <TextField label="Key columns" value={keys} onChange={setKeys} placeholder="id, case" />
        <TextField label="Tolerance, %" value={percent} onChange={setPercent} placeholder="0" />
      </Halves>
      {checked.refusal && <Callout intent="warning">{checked.refusal}</Callout>}
      {checked.waiting ?? found.waiting}
      {found.refusal && <Callout intent="warning">{found.refusal}</Callout>}
      {found.value && errors > 0 && (
        <Hint>
          There {errors > 1 ? "are" : "is"} {count(errors, "error")}. Tables with a broken header are not compared.
        </Hint>
      )}
    </>
  );
  return (
    <Framed toolbar={toolbar}>
      {found.value && <ChangeList changes={found.value} />}
      {!compare && (
        <EmptyState title="What changed?">
          Tables, columns, rows, cells and formulas are compared, in any units. Rows match by their keys, or else by
          their order.
        </EmptyState>
      )}
    </Framed>
  );
}

function readTolerance(percent: string): number {
  const { value } = readValue(percent.trim() || "0", "%", { typed: false });
  if (typeof value !== "number" || value < 0)
    throw new StarTableError("Give the tolerance as a number of per cent, such as 0.1.");
  return value / 100;
}
