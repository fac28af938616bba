import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { KeyboardEvent, ReactElement } from "react";

const useStyles = makeStyles({
  // Office lays its own menu button over the top right corner.
  list: { display: "flex", paddingRight: "28px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  tab: {
    ...typographyStyles.body1,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS}`,
    border: "none",
    background: "none",
    color: tokens.colorNeutralForeground2,
    cursor: "pointer",
    outlineOffset: "-2px",
    ":hover": { color: tokens.colorNeutralForeground1 },
    '&[aria-selected="true"]': {
      color: tokens.colorNeutralForeground1,
      fontWeight: tokens.fontWeightSemibold,
      paddingBottom: `calc(${tokens.spacingVerticalSNudge} - 2px)`,
      borderBottom: `2px solid ${tokens.colorCompoundBrandStroke}`,
    },
  },
});

interface Props<Name> {
  readonly tabs: readonly { readonly name: Name; readonly title: string }[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

/** Not Fluent's own, which puts hidden elements that take the focus around its tabs, and so fails WCAG 4.1.2. */
export function Tabs<Name extends string>({ tabs, selected, onSelect }: Props<Name>): ReactElement {
  const styles = useStyles();
  const stop = Math.max(
    tabs.findIndex(({ name }) => name === selected),
    0,
  );
  const moveFocus = (event: KeyboardEvent<HTMLElement>, from: number): void => {
    const to = { ArrowRight: from + 1, ArrowLeft: from - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    [...(event.currentTarget.parentElement?.querySelectorAll("button") ?? [])].at(to % tabs.length)?.focus();
  };
  return (
    <div className={styles.list} role="tablist">
      {tabs.map(({ name, title }, index) => (
        <button
          key={name}
          type="button"
          role="tab"
          className={styles.tab}
          aria-selected={name === selected}
          tabIndex={index === stop ? 0 : -1}
          onClick={() => onSelect(name)}
          onKeyDown={(event) => moveFocus(event, index)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}
