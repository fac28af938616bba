import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { EmptyState } from "../common/EmptyState.js";
import { Framed } from "../common/layout.js";
import { ListButton, ListHeading, ListText } from "../common/ListButton.js";
import { matcher, SearchField } from "../common/SearchField.js";
import { useCursor } from "../use-session.js";
import { ACTIONS, type Action } from "./actions.js";
import { fittingActions } from "./fitting-actions.js";

const useStyles = makeStyles({
  list: { height: "100%", overflowY: "auto" },
  group: {
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalSNudge} 11px`,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightSemibold,
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}`, outlineOffset: "-2px" },
  },
  members: { paddingLeft: tokens.spacingHorizontalM },
});

/** Those whose title matches come before those whose description or group does. */
function search(query: string): Action[] {
  const matches = matcher(query);
  const found = Object.entries(ACTIONS).flatMap(([group, actions]) =>
    actions.filter(({ title, about }) => matches(() => `${title} ${about} ${group}`)),
  );
  return [...new Set([...found.filter(({ title }) => matches(() => title)), ...found])];
}

/** What fits the cell under the cursor, then every action by its group. Enter in the search takes the first match. */
export function ActionList({ onChoose }: { onChoose: (action: Action) => void }): ReactElement {
  const styles = useStyles();
  const [query, setQuery] = useState("");
  const fitting = fittingActions(useCursor());
  const found = query.trim() === "" ? undefined : search(query);
  const buttons = (actions: readonly Action[]): ReactElement[] =>
    actions.map((action) => (
      <ListButton key={action.title} onClick={() => onChoose(action)}>
        <ListText title={action.title} details={[action.about]} />
      </ListButton>
    ));
  const toolbar = (
    <form style={{ display: "grid" }} onSubmit={(event) => (event.preventDefault(), found?.[0] && onChoose(found[0]))}>
      <SearchField label="Search actions" value={query} onChange={setQuery} />
    </form>
  );
  return (
    <Framed toolbar={toolbar}>
      <div className={styles.list}>
        {found && buttons(found)}
        {found?.length === 0 && (
          <EmptyState
            title="No action matches"
            action={<Button onClick={() => setQuery("")}>Show all actions</Button>}
          />
        )}
        {!found && fitting.length > 0 && (
          <section aria-label="For this cell">
            <ListHeading>For this cell</ListHeading>
            {buttons(fitting)}
          </section>
        )}
        {!found && (
          <section aria-label="All actions">
            <ListHeading>All actions</ListHeading>
            {Object.entries(ACTIONS).map(([group, actions]) => (
              <details key={group}>
                <summary className={styles.group}>{group}</summary>
                <div className={styles.members}>{buttons(actions)}</div>
              </details>
            ))}
          </section>
        )}
      </div>
    </Framed>
  );
}
