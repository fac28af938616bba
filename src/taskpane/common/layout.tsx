import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const column = { display: "flex", flexDirection: "column", minWidth: 0 } as const;

const useStyles = makeStyles({
  page: {
    ...column,
    gap: tokens.spacingVerticalM,
    boxSizing: "border-box",
    height: "100%",
    padding: tokens.spacingHorizontalM,
    overflowY: "auto",
    overflowWrap: "anywhere",
    "> *": { flexShrink: 0 },
  },
  frame: { ...column, height: "100%" },
  toolbar: {
    ...column,
    gap: tokens.spacingVerticalSNudge,
    padding: tokens.spacingHorizontalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  body: { flex: 1, minHeight: 0 },
  stack: { ...column, gap: tokens.spacingVerticalSNudge },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalXS },
  line: {
    display: "flex",
    alignItems: "center",
    gap: tokens.spacingHorizontalXS,
    "> :first-child": { flex: 1, minWidth: 0 },
    "> button": { flexShrink: 0 },
  },
  halves: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fit, minmax(140px, 1fr))",
    alignItems: "start",
    gap: tokens.spacingHorizontalS,
    "> *": { gridTemplateColumns: "minmax(0, 1fr)" },
  },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  hint: { color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
});

interface Props {
  readonly children?: ReactNode;
}

/** A view that scrolls as a whole. */
export function Page({ children }: Props): ReactElement {
  return <div className={useStyles().page}>{children}</div>;
}

/** A view whose toolbar stays put above a body that scrolls by itself. */
export function Framed({ toolbar, children }: Props & { toolbar: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.frame}>
      <div className={styles.toolbar}>{toolbar}</div>
      <div className={styles.body}>{children}</div>
    </div>
  );
}

export function Stack({ children }: Props): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Controls side by side, wrapping when the pane is narrow. */
export function Row({ children }: Props): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

/** Controls on one line; the first takes the room that is left. */
export function Line({ children }: Props): ReactElement {
  return <div className={useStyles().line}>{children}</div>;
}

/** Fields side by side, or one below the other in a narrow pane. */
export function Halves({ children }: Props): ReactElement {
  return <div className={useStyles().halves}>{children}</div>;
}

export function Hint({ children }: Props): ReactElement {
  return (
    <Caption1 block className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

export function Heading({ children, level = 3 }: Props & { level?: 2 | 3 }): ReactElement {
  const Tag = `h${level}` as const;
  return <Tag className={useStyles().heading}>{children}</Tag>;
}
