import type { ReactElement } from "react";
import type { LoadedFile } from "../../files/load.js";
import type { FileOptions } from "../../files/read.js";
import { ChoiceField } from "../common/fields.js";
import { Halves } from "../common/layout.js";
import { SEPARATORS } from "./separators.js";

const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "macintosh",
  "shift_jis",
  "gbk",
  "big5",
  "euc-kr",
].map((name) => [name, name] as const);
const MARKS = [
  [".", "point"],
  [",", "comma"],
] as const;
const ORDERS = [
  ["dmy", "day first"],
  ["mdy", "month first"],
] as const;

interface Props {
  readonly name: string;
  readonly found?: LoadedFile;
  readonly options: FileOptions;
  readonly onChange: (options: FileOptions) => void;
}

/** Settles what is otherwise found from a file. */
export function ReadingChoices({ name, found, options, onChange }: Props): ReactElement {
  const choice = <Key extends keyof FileOptions>(
    label: string,
    key: Key,
    choices: readonly (readonly [value: NonNullable<FileOptions[Key]>, label: string])[],
    otherwise: string,
  ): ReactElement => {
    const detected =
      found && options[key] === undefined
        ? (choices.find(([value]) => value === found[key])?.[1] ?? found[key] ?? otherwise)
        : undefined;
    return (
      <ChoiceField
        label={label}
        value={options[key]}
        onChange={(value) => onChange({ ...options, [key]: value })}
        options={[[undefined, detected ? `${detected} (found)` : "Find it"], ...choices]}
      />
    );
  };
  return (
    <>
      {(found ? found.format === "csv" : /\.(?:[ct]sv|txt)$/i.test(name)) && (
        <Halves>
          {choice("Encoding", "encoding", ENCODINGS, "none")}
          {choice("Separator", "separator", SEPARATORS, "none")}
        </Halves>
      )}
      {found?.format !== "flatbuffers" && (
        <Halves>
          {choice("Decimal mark", "decimal", MARKS, "point")}
          {choice("Date order", "dateOrder", ORDERS, "none")}
        </Halves>
      )}
    </>
  );
}
