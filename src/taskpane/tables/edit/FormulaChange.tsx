import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  change: { marginTop: tokens.spacingVerticalXS },
  formula: { fontFamily: tokens.fontFamilyMonospace, overflowWrap: "anywhere" },
  before: { color: tokens.colorNeutralForeground3 },
});

interface Props {
  readonly place: ReactNode;
  /** How many more cells go the same way. */
  readonly alike?: number;
  readonly before?: string;
  readonly after: string;
}

/** A formula as it will be, under what it was, so that the eye finds the difference. */
export function FormulaChange({ place, alike = 0, before, after }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.change}>
      {place}
      {alike > 0 && ` and ${alike} like it`}
      <div className={styles.formula}>
        {before !== undefined && <div className={styles.before}>{before} →</div>}
        {after}
      </div>
    </div>
  );
}
