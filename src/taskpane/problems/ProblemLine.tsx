import { type ReactElement } from "react";
import { addressOf } from "../../core/model/address.js";
import type { Problem } from "../../core/model/problem.js";
import { lazyExport } from "../common/lazy-export.js";
import { ListButton, ListDetails } from "../common/ListButton.js";
import { StatusIcon } from "../common/StatusIcon.js";
import type { LineProps } from "../common/VirtualList.js";

const Fixes = lazyExport(() => import("./Fixes.js"), "Fixes");

interface Props {
  readonly problem: Problem;
  /** Where it is, for a member of a group. */
  readonly within?: string;
  readonly line: LineProps;
}

export function ProblemLine({ problem, within, line }: Props): ReactElement {
  return (
    <>
      <ListButton {...line} style={within ? { paddingLeft: 20 } : undefined}>
        <StatusIcon status={problem.severity} spoken />
        <span>
          <b>{addressOf(problem.area)}</b> {within && <i>in {within}. </i>}
          {problem.message}
        </span>
      </ListButton>
      {line.current && (
        <ListDetails>
          <Fixes problem={problem} />
        </ListDetails>
      )}
    </>
  );
}
