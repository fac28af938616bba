import type { ReactElement } from "react";
import { ListHeading } from "../common/ListButton.js";
import { VirtualList } from "../common/VirtualList.js";
import { GroupLine } from "./GroupLine.js";
import type { ProblemItem } from "./problem-items.js";
import { ProblemLine } from "./ProblemLine.js";

interface Props {
  readonly items: readonly ProblemItem[];
  readonly current: number;
  readonly onChoose: (item: ProblemItem) => void;
  readonly namesSheets: boolean;
}

export function ProblemList({ namesSheets, ...list }: Props): ReactElement {
  return (
    <VirtualList label="Problems" {...list}>
      {(item, line) => {
        if (item.isHeading) return <ListHeading aside={namesSheets && item.sheet}>{item.title}</ListHeading>;
        if (item.group) return <GroupLine first={item.problem} group={item.group} line={line} />;
        const within = item.within && namesSheets ? `${item.within} on ${item.problem.sheet}` : item.within;
        return <ProblemLine problem={item.problem} within={within} line={line} />;
      }}
    </VirtualList>
  );
}
