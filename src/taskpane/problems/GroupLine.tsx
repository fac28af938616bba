import { ChevronDown16Regular, ChevronUp16Regular } from "@fluentui/react-icons";
import { type ReactElement } from "react";
import type { Problem } from "../../core/model/problem.js";
import { lazyExport } from "../common/lazy-export.js";
import { ListButton, ListDetails } from "../common/ListButton.js";
import { StatusIcon } from "../common/StatusIcon.js";
import type { LineProps } from "../common/VirtualList.js";
import { describeGroup } from "./problem-groups.js";
import type { ProblemGroup } from "./problem-items.js";

const Accept = lazyExport(() => import("./Accept.js"), "Accept");

interface Props {
  readonly first: Problem;
  readonly group: ProblemGroup;
  readonly line: LineProps;
}

/** Problems that likely share their cause, as one line. Choosing it lists them. */
export function GroupLine({ first, group, line }: Props): ReactElement {
  const { members, isOpen } = group;
  const Chevron = isOpen ? ChevronUp16Regular : ChevronDown16Regular;
  return (
    <>
      <ListButton {...line} aria-expanded={isOpen}>
        <StatusIcon status={first.severity} spoken />
        <span style={{ flex: 1 }}>{describeGroup(first, members.length)}</span>
        <Chevron style={{ flexShrink: 0 }} />
      </ListButton>
      {line.current && first.severity === "warning" && (
        <ListDetails>
          <Accept problems={members} />
        </ListDetails>
      )}
    </>
  );
}
