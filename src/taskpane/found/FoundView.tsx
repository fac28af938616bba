import { Button } from "@fluentui/react-components";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { checkedWithFound, describeFound, foundBlocks } from "../../core/document/found-workbook.js";
import { Heading, Hint, Row } from "../common/layout.js";
import { useReturnFocus } from "../common/use-return-focus.js";
import { ProblemsView } from "../problems/ProblemsView.js";
import { Explain } from "../tables/explain/Explain.js";
import { FoundContext, useWorkbook } from "../use-session.js";
import { ReviewPage } from "./ReviewPage.js";

interface Props {
  readonly onConverted: (areSomeLeft: boolean) => void;
  /** Given where the workbook has StarTables to go back to. */
  readonly onLeave?: () => void;
}

/** The problems of a workbook's ordinary tables, at the cells where they stand. */
export function FoundView({ onConverted, onLeave }: Props): ReactElement {
  const live = useDeferredValue(useWorkbook());
  const finding = useMemo(() => ({ workbook: checkedWithFound(live), find: checkedWithFound }), [live]);
  const [isReviewing, setReviewing] = useState(false);
  const reviewButton = useReturnFocus(!isReviewing);
  const { sheets } = finding.workbook;
  const hasFound = foundBlocks(sheets).length > 0;
  if (!hasFound && !onLeave) return <ProblemsView />;

  const headline = (
    <>
      <Heading level={2}>{describeFound(sheets)}</Heading>
      <Hint>Checked where they stand. Columns without a unit are not checked.</Hint>
      <Row>
        {hasFound && (
          <Button ref={reviewButton} size="small" onClick={() => setReviewing(true)}>
            Make them StarTables…
          </Button>
        )}
        {onLeave && (
          <Button size="small" onClick={onLeave}>
            StarTables only
          </Button>
        )}
      </Row>
    </>
  );
  return (
    <FoundContext value={finding}>
      {isReviewing ? (
        <ReviewPage onConverted={onConverted} onBack={() => setReviewing(false)} />
      ) : (
        <div style={{ display: "flex", flexDirection: "column", height: "100%" }}>
          <div style={{ flex: 1, minHeight: 0 }}>
            <ProblemsView headline={headline} />
          </div>
          <Explain mostHeight="30%" />
        </div>
      )}
    </FoundContext>
  );
}
