import { Field, Input, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useId, useRef, useState, type KeyboardEvent, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { completionsOf, wordAt, type Completion } from "./completion.js";

const useStyles = makeStyles({
  holder: { position: "relative" },
  list: {
    position: "absolute",
    zIndex: 1,
    top: "100%",
    insetInline: 0,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow8,
    fontSize: tokens.fontSizeBase200,
  },
  option: { display: "flex", justifyContent: "space-between", gap: "8px", padding: "2px 8px", cursor: "pointer" },
  active: {
    backgroundColor: tokens.colorNeutralBackground1Selected,
    outline: `1px solid ${tokens.colorStrokeFocus2}`,
    outlineOffset: "-1px",
  },
  unit: { flexShrink: 0, color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly names: readonly Completion[];
}

/** A field whose names complete. Arrows choose, Tab or Enter takes, and Escape closes the list. */
export function ExpressionField({ label, value, onChange, names }: Props): ReactElement {
  const styles = useStyles();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  // Where the last letter was typed. The list is closed without one.
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(0);
  const word = caret === undefined ? undefined : wordAt(value, caret);
  const offered = word ? completionsOf(word.typed, names) : [];
  const close = (): void => setCaret(undefined);

  const take = ({ name }: Completion): void => {
    if (!word) return;
    flushSync(() => (onChange(value.slice(0, word.start) + name + value.slice(word.end)), close()));
    input.current?.setSelectionRange(word.start + name.length, word.start + name.length);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const [{ key, shiftKey }, chosen] = [event, offered[active]];
    if (!chosen || event.nativeEvent.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: offered.length - 1 }[key];
    if (step !== undefined) setActive((active + step) % offered.length);
    else if (key === "Enter" || (key === "Tab" && !shiftKey && chosen.name !== word?.typed)) take(chosen);
    else if (key === "Escape") close();
    else return ["ArrowLeft", "ArrowRight", "Home", "End"].includes(key) ? close() : undefined;
    event.preventDefault();
    event.stopPropagation();
  };

  return (
    <div className={styles.holder}>
      <Field size="small" label={label}>
        <Input
          ref={input}
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={offered.length > 0}
          aria-controls={offered.length > 0 ? id : undefined}
          aria-activedescendant={offered[active] && `${id}-${active}`}
          style={{ minWidth: 0 }}
          spellCheck={false}
          autoComplete="off"
          value={value}
          onChange={({ target }) => (
            onChange(target.value),
            setCaret(target.selectionStart ?? undefined),
            setActive(0)
          )}
          onKeyDown={onKeyDown}
          onClick={close}
          onBlur={close}
        />
      </Field>
      {offered.length > 0 && (
        <div id={id} role="listbox" aria-label="Names" className={styles.list}>
          {offered.map((each, index) => (
            <div
              key={index}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              className={mergeClasses(styles.option, index === active && styles.active)}
              onMouseDown={(event) => (event.preventDefault(), take(each))}
            >
              <span>{each.name}</span> <span className={styles.unit}>{each.unit}</span>
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
