import { Button, Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { canAccept, planAccept } from "../../core/actions/accept.js";
import { cellCount } from "../../core/model/address.js";
import { cellAt, formulaAt, isBlank } from "../../core/model/grid.js";
import type { Problem } from "../../core/model/problem.js";
import { sheetNamed, type Workbook } from "../../core/model/workbook.js";
import { subjectOf } from "../../core/templates/subject.js";
import { quote } from "../../core/text/wording.js";
import { TextField } from "../common/fields.js";
import { Hint, Row, Stack } from "../common/layout.js";
import { useReturnFocus } from "../common/use-return-focus.js";
import { useSession, useSessionState, useWorkbook } from "../use-session.js";

/** Accepts one warning, or a group of them, for a reason that is written into the sheet. */
export function Accept({ problems: all }: { problems: readonly Problem[] }): ReactElement | undefined {
  const workbook = useWorkbook();
  const [isOpen, setOpen] = useState(false);
  const button = useReturnFocus(!isOpen);
  const problems = all.filter((problem) => canAccept(workbook, problem));
  if (problems.length === 0) return undefined;
  if (isOpen) return <AcceptForm problems={problems} onClose={() => setOpen(false)} />;
  return (
    <Row>
      <Button ref={button} size="small" onClick={() => setOpen(true)}>
        {problems.length > 1 ? `Accept all ${problems.length}…` : "Accept…"}
      </Button>
    </Row>
  );
}

function AcceptForm({ problems, onClose }: { problems: readonly Problem[]; onClose: () => void }): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const isBusy = useSessionState().work !== undefined;
  const only = problems.length === 1 ? problems[0] : undefined;
  const content = only && contentOf(workbook, only);
  const [reason, setReason] = useState("");
  // A formula's value changes with its inputs, which would bring the warning back.
  const [isTicked, setTicked] = useState(content === "typed");
  const isThisValueOnly = isTicked && content !== undefined;
  const accept = async (): Promise<void> => {
    if (await session.apply((fresh) => planAccept(fresh, problems, { reason, isThisValueOnly }))) onClose();
  };
  return (
    <form
      aria-label="Accept"
      onSubmit={(event) => (event.preventDefault(), void accept())}
      onKeyDown={({ key }) => key === "Escape" && onClose()}
    >
      <Stack>
        <TextField
          label="Reason"
          value={reason}
          onChange={setReason}
          placeholder="Why it is right as it is"
          autoFocus
        />
        {content && (
          <Checkbox
            label="Only this value"
            checked={isTicked}
            onChange={(_, { checked }) => setTicked(checked === true)}
          />
        )}
        <Row>
          <Button type="submit" size="small" appearance="primary" disabledFocusable={isBusy}>
            Accept
          </Button>
          <Button size="small" onClick={onClose}>
            Cancel
          </Button>
        </Row>
        <Hint>
          The reason goes below the table, for a reviewer. It covers this rule for{" "}
          {isThisValueOnly ? "this value in" : "every value in"}{" "}
          {only ? subjectName(workbook, only) : "each of these columns"}.
        </Hint>
      </Stack>
    </form>
  );
}

/** What the problem's cell holds, if it is about one cell with a value. */
function contentOf(workbook: Workbook, { sheet, area }: Problem): "typed" | "formula" | undefined {
  const { grid } = sheetNamed(workbook, sheet);
  if (cellCount(area) > 1 || isBlank(cellAt(grid, area))) return undefined;
  return formulaAt(grid, area) === undefined ? "typed" : "formula";
}

function subjectName(workbook: Workbook, { sheet, area }: Problem): string {
  const { block, column } = subjectOf(sheetNamed(workbook, sheet), area) ?? {};
  return column ? `the column ${quote(column.name)}` : `the table ${quote(block?.table.name ?? "")}`;
}
