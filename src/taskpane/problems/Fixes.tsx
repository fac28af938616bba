import { planSwitchRule } from "../../core/actions/switch-rule.js";
import { fixesFor, planFix } from "../../core/document/fixes.js";
import { previewEdits } from "../../core/edits/preview.js";
import type { Problem } from "../../core/model/problem.js";
import { ruleOf } from "../../core/rules/all.js";
import { count } from "../../core/text/wording.js";
import { Hint, Stack } from "../common/layout.js";
import { useAsShown, useSession, useWorkbook } from "../use-session.js";
import { Accept } from "./Accept.js";
import { Button, Caption1, Link } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";

const CELLS_SHOWN = 3;
const LONGEST_TEXT = 120;
const cut = (text: string): string => (text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text);

/** What can be done about a problem, each fix with the old and new content of its cells. */
export function Fixes({ problem }: { problem: Problem }): ReactElement {
  const session = useSession();
  const workbook = useWorkbook();
  const asShown = useAsShown();
  const fixes = useMemo(
    () =>
      fixesFor(workbook, problem).map(({ title, safe, edits }) => ({
        title,
        safe,
        ...previewEdits(edits, workbook, problem.sheet, CELLS_SHOWN),
      })),
    [workbook, problem],
  );
  return (
    <Stack>
      {fixes.map(({ title, safe, structure, cells, moreCells }) => (
        <div key={title}>
          <Button
            size="small"
            appearance={safe ? "primary" : "secondary"}
            onClick={() => void session.apply(asShown((fresh, looks) => planFix(fresh, looks, problem, title)))}
          >
            {title}
          </Button>
          {structure.map((words, index) => (
            <Hint key={index}>{words}</Hint>
          ))}
          {cells.map(({ address, before, after, result }) => (
            <Caption1 block key={address} style={{ overflowWrap: "anywhere", whiteSpace: "pre-wrap" }}>
              {address}: {cut(before)} → {cut(after)}
              {result && <b>{`\n${result.before} → ${result.after}`}</b>}
            </Caption1>
          ))}
          {moreCells > 0 && <Hint>and {count(moreCells, "more cell")}</Hint>}
        </div>
      ))}
      <Accept problems={[problem]} />
      <Hint>
        <b>Why it matters:</b> {ruleOf(problem).why}{" "}
        <Link
          inline
          style={{ fontSize: "inherit" }}
          onClick={() => void session.apply((fresh) => planSwitchRule(fresh, ruleOf(problem), false))}
        >
          Switch this rule off
        </Link>
      </Hint>
    </Stack>
  );
}
