import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { describeFound, foundBlocks } from "../../core/document/found-workbook.js";
import { Heading, Hint, Row } from "../common/layout.js";
import { SubPage } from "../common/SubPage.js";
import { useReturnFocus } from "../common/use-return-focus.js";
import { ProblemsView } from "../problems/ProblemsView.js";
import { Explain } from "../explain/Explain.js";
import { useWorkbook } from "../use-session.js";
import { Review } from "./Review.js";
import { WithFound } from "./WithFound.js";

interface Props {
  readonly onConverted: (areSomeLeft: boolean) => void;
  /** Given where the workbook has StarTables to go back to. */
  readonly onLeave?: () => void;
}

/** The problems of a workbook's ordinary tables, at the cells where they stand. */
export function FoundView(props: Props): ReactElement {
  return (
    <WithFound>
      <FoundProblems {...props} />
    </WithFound>
  );
}

function FoundProblems({ onConverted, onLeave }: Props): ReactElement {
  const [isReviewing, setReviewing] = useState(false);
  const reviewButton = useReturnFocus(!isReviewing);
  const { sheets } = useWorkbook();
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
  if (isReviewing)
    return (
      <SubPage title="Make them StarTables" onBack={() => setReviewing(false)}>
        <Review onConverted={(areSomeLeft) => (onConverted(areSomeLeft), setReviewing(false))} />
      </SubPage>
    );
  return (
    <div style={{ display: "flex", flexDirection: "column", height: "100%" }}>
      <div style={{ flex: 1, minHeight: 0 }}>
        <ProblemsView headline={headline} />
      </div>
      <Explain mostHeight="30%" />
    </div>
  );
}
