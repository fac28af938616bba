import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ComponentProps, ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  button: {
    display: "flex",
    alignItems: "flex-start",
    gap: tokens.spacingHorizontalS,
    width: "100%",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: "none",
    borderLeft: "3px solid transparent",
    backgroundColor: "transparent",
    color: "inherit",
    fontFamily: "inherit",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    textAlign: "left",
    overflowWrap: "anywhere",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
    "@media (forced-colors: active)": { borderLeftColor: "Canvas" },
  },
  current: {
    borderLeftColor: tokens.colorCompoundBrandStroke,
    backgroundColor: tokens.colorNeutralBackground2,
    "@media (forced-colors: active)": { borderLeftColor: "Highlight" },
  },
  details: {
    padding: `0 ${tokens.spacingHorizontalS} ${tokens.spacingVerticalS} 32px`,
    borderLeftStyle: "solid",
    borderLeftWidth: "3px",
  },
  text: {
    flex: 1,
    minWidth: 0,
    "> span": { display: "block" },
  },
  quiet: { color: tokens.colorNeutralForeground3, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  heading: {
    display: "flex",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
    margin: 0,
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalXXS} 11px`,
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightSemibold,
    overflowWrap: "anywhere",
  },
  aside: {
    flexShrink: 0,
    maxWidth: "50%",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
  },
});

/** A whole line of a list that can be chosen. */
export function ListButton({ current, ...props }: ComponentProps<"button"> & { current?: boolean }): ReactElement {
  const styles = useStyles();
  return (
    <button
      type="button"
      aria-current={current}
      {...props}
      className={mergeClasses(styles.button, current && styles.current)}
    />
  );
}

/** A title in full, over details that are each cut to one line. */
export function ListText({ title, details }: { title: ReactNode; details: readonly string[] }): ReactElement {
  const styles = useStyles();
  return (
    <span className={styles.text}>
      <span>{title}</span>
      {details.map((detail, index) => (
        <span key={index} className={styles.quiet}>
          {detail}
        </span>
      ))}
    </span>
  );
}

/** What opens under the current line. */
export function ListDetails({ children }: { children: ReactNode }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.details, styles.current)}>{children}</div>;
}

export function ListHeading({ children, aside }: { children: ReactNode; aside?: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <h2 className={styles.heading}>
      <span>{children}</span>
      <span className={styles.aside}>{aside}</span>
    </h2>
  );
}
