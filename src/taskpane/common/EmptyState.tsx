import { Body1Strong, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Hint } from "./layout.js";

const useStyles = makeStyles({
  empty: {
    boxSizing: "border-box",
    maxHeight: "100%",
    overflowY: "auto",
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: tokens.spacingVerticalS,
    padding: `${tokens.spacingVerticalXXL} ${tokens.spacingHorizontalL}`,
    "& *": { textAlign: "center", overflowWrap: "anywhere" },
    "> button": { width: "100%", maxWidth: "230px" },
  },
});

interface Props {
  readonly icon?: ReactNode;
  readonly title: string;
  readonly children?: ReactNode;
  /** The buttons that lead on. */
  readonly action?: ReactNode;
}

export function EmptyState({ icon, title, children, action }: Props): ReactElement {
  return (
    <div className={useStyles().empty}>
      {icon}
      <Body1Strong>{title}</Body1Strong>
      {children && <Hint>{children}</Hint>}
      {action}
    </div>
  );
}
