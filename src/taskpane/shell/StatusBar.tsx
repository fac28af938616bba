import { Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { ArrowClockwise16Regular, ArrowUndo16Regular, QuestionCircle16Regular } from "@fluentui/react-icons";
import { memo, useEffect, useState, type ReactElement } from "react";
import { useLive, useSession, useSessionState } from "../use-session.js";

/** Work that ends sooner shows no progress, so that the bar does not flicker with every keystroke. */
const PATIENCE = 300;

const useStyles = makeStyles({
  bar: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    height: "32px",
    paddingInline: tokens.spacingHorizontalXS,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  undo: { marginRight: "auto", minWidth: 0 },
  label: { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  doing: { paddingLeft: tokens.spacingHorizontalS, whiteSpace: "nowrap" },
  fixed: { flexShrink: 0 },
});

export function StatusBar(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const { work } = useSessionState();
  const reading = useLive("progress");
  const busy =
    work ??
    (reading === undefined
      ? undefined
      : { doing: "Checking", fraction: reading, cancel: () => session.live.cancelReading() });
  const isSlow = useAfterPatience(busy !== undefined);

  return (
    <div className={styles.bar} aria-busy={busy !== undefined}>
      {busy && isSlow ? (
        <>
          <Caption1 className={styles.doing}>{busy.doing}…</Caption1>
          <ProgressBar aria-label={busy.doing} value={busy.fraction || undefined} thickness="large" />
          <Button className={styles.fixed} size="small" onClick={busy.cancel}>
            Cancel
          </Button>
        </>
      ) : (
        <Controls />
      )}
    </div>
  );
}

/** Apart, so that the progress of each reading does not draw them again. */
const Controls = memo(function Controls(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const { work, undoLabel } = useSessionState();
  const undo = undoLabel ? `Undo: ${undoLabel}` : "Undo";
  return (
    <>
      <Button
        className={styles.undo}
        size="small"
        appearance="subtle"
        icon={<ArrowUndo16Regular />}
        title={undo}
        disabledFocusable={!undoLabel || work !== undefined}
        onClick={() => void session.undo()}
      >
        <span className={styles.label}>{undo}</span>
      </Button>
      <Button
        className={styles.fixed}
        size="small"
        appearance="subtle"
        icon={<ArrowClockwise16Regular />}
        aria-label="Check again"
        title="Check again"
        onClick={() => session.live.checkAgain()}
      />
      <Button
        className={styles.fixed}
        size="small"
        appearance="subtle"
        icon={<QuestionCircle16Regular />}
        aria-label="Help"
        title="Help and rules"
        onClick={() => session.show("help")}
      />
    </>
  );
});

function useAfterPatience(isOn: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    if (!isOn) return;
    const timer = setTimeout(() => setHasLasted(true), PATIENCE);
    return () => {
      clearTimeout(timer);
      setHasLasted(false);
    };
  }, [isOn]);
  return hasLasted;
}
