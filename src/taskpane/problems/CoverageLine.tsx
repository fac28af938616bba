import { Link } from "@fluentui/react-components";
import type { ReactElement, Ref } from "react";
import { calculatedColumns, describeCoverage } from "../../core/document/coverage.js";
import type { Sheet } from "../../core/model/blocks.js";
import { Hint } from "../common/layout.js";

interface Props {
  readonly sheets: readonly Sheet[];
  readonly onOpen: () => void;
  readonly ref: Ref<HTMLButtonElement>;
}

/** How many calculated columns were checked, so that a reviewer can tell right from unknown. */
export function CoverageLine({ sheets, onOpen, ref }: Props): ReactElement | undefined {
  const coverage = describeCoverage(calculatedColumns(sheets));
  if (!coverage) return undefined;
  return (
    <Hint>
      {coverage}.{" "}
      <Link ref={ref} inline style={{ fontSize: "inherit" }} onClick={onOpen}>
        Show which
      </Link>
    </Hint>
  );
}
