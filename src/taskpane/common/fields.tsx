import { Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useIsCut } from "./use-is-cut.js";

interface TextProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly hint?: string;
  readonly placeholder?: string;
  /** The id of a `datalist` of suggestions. */
  readonly list?: string;
  readonly autoFocus?: boolean;
}

export function TextField({ label, value, onChange, hint, ...rest }: TextProps): ReactElement {
  return (
    <Field size="small" label={label} hint={hint}>
      <Input
        {...rest}
        style={{ minWidth: 0 }}
        spellCheck={false}
        autoComplete="off"
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

export type Choice<T> = readonly [value: T, words: string];

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
  readonly options: readonly Choice<T>[];
  readonly hint?: string;
}

/** A choice that is too long for the box stands in full below it. */
export function ChoiceField<T>({ label, value, onChange, options, hint }: ChoiceProps<T>): ReactElement {
  const chosen = options.find(([option]) => option === value)?.[1] ?? "";
  const [select, isCut] = useIsCut<HTMLSelectElement>(chosen);
  return (
    <Field
      size="small"
      label={label}
      hint={
        isCut ? (
          <>
            <div>{chosen}</div>
            {hint}
          </>
        ) : (
          hint
        )
      }
    >
      <Select
        ref={select}
        select={{ style: { minWidth: 0 } }}
        style={{ minWidth: 0 }}
        value={options.findIndex(([option]) => option === value)}
        onChange={(_, data) => onChange(options[Number(data.value)]![0])}
      >
        {options.map(([, words], index) => (
          <option key={index} value={index}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}
