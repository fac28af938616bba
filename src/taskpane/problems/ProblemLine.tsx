import { Suspense, type ReactElement } from "react";
import { addressOf } from "../../core/model/address.js";
import type { Problem } from "../../core/model/problem.js";
import { lazyExport } from "../common/lazy-export.js";
import { ListButton, ListDetails } from "../common/ListButton.js";
import { StatusIcon } from "../common/StatusIcon.js";
import type { LineProps } from "../common/VirtualList.js";

const Fixes = lazyExport(() => import("./Fixes.js"), "Fixes");

export function ProblemLine({ problem, line }: { problem: Problem; line: LineProps }): ReactElement {
  return (
    <>
      <ListButton {...line}>
        <StatusIcon status={problem.severity} spoken />
        <span>
          <b>{addressOf(problem.area)}</b> {problem.message}
        </span>
      </ListButton>
      {line.current && (
        <ListDetails>
          <Suspense>
            <Fixes problem={problem} />
          </Suspense>
        </ListDetails>
      )}
    </>
  );
}
