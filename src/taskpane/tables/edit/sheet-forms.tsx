import { useState, type ReactElement } from "react";
import { planPrettify, type Scope } from "../../../core/actions/prettify.js";
import { planAddMetadata, planAddRevision } from "../../../core/actions/sheet-notes.js";
import { stylingOnly } from "../../../core/edits/plan.js";
import { readSetting } from "../../../core/settings/setting.js";
import { THEME } from "../../../core/settings/workbook-settings.js";
import { ChoiceField, TextField } from "../../common/fields.js";
import { PlanForm } from "../../common/PlanForm.js";
import { today } from "../../common/today.js";
import { activeSheet, useWorkbook } from "../../use-session.js";
import type { Target } from "../target.js";

export function PrettifyForm({ target }: { target?: Target }): ReactElement {
  const workbook = useWorkbook();
  const [chosen, setChosen] = useState<"table" | "sheet" | "workbook">("sheet");
  const [theme, setTheme] = useState(readSetting(workbook.stored, THEME).value);
  const reach = chosen === "table" && !target ? "sheet" : chosen;
  const scope: Scope =
    reach === "table" && target
      ? { table: target.table }
      : { sheet: reach === "sheet" ? activeSheet(workbook).grid.name : undefined };
  return (
    <PlanForm
      submit="Prettify"
      planner={stylingOnly((fresh, looks) => planPrettify(fresh, looks, scope, theme))}
      hint="Colours headers and fits columns. Values, formulas, number formats and your own highlights on values stay as they are."
    >
      <ChoiceField
        label="What"
        value={reach}
        onChange={setChosen}
        options={[
          ...(target ? [["table", "This table"] as const] : []),
          ["sheet", "This sheet"],
          ["workbook", "The whole workbook"],
        ]}
      />
      <ChoiceField
        label="Theme"
        value={theme}
        onChange={setTheme}
        options={[
          ["default", "Standard"],
          ["print", "For printing: no fills"],
        ]}
      />
    </PlanForm>
  );
}

export function MetadataForm(): ReactElement {
  const sheet = activeSheet(useWorkbook()).grid.name;
  const [key, setKey] = useState("");
  const [value, setValue] = useState("");
  return (
    <PlanForm
      submit="Add line"
      planner={(fresh) => planAddMetadata(fresh, sheet, key, value)}
      onDone={() => (setKey(""), setValue(""))}
      hint="It goes at the top of the sheet, where programs look for it."
    >
      <TextField label="Key" value={key} onChange={setKey} hint="Such as Project, Author or Checked" />
      <TextField label="Value" value={value} onChange={setValue} />
    </PlanForm>
  );
}

export function RevisionForm(): ReactElement {
  const sheet = activeSheet(useWorkbook()).grid.name;
  const [entry, setEntry] = useState({ date: today(), revision: "", author: "", description: "" });
  const field = (label: string, part: keyof typeof entry): ReactElement => (
    <TextField label={label} value={entry[part]} onChange={(text) => setEntry({ ...entry, [part]: text })} />
  );
  return (
    <PlanForm
      submit="Add revision"
      planner={(fresh) => planAddRevision(fresh, sheet, entry)}
      hint="It goes last in the sheet's revision history. One is started if there is none."
    >
      {field("Revision", "revision")}
      {field("Date", "date")}
      {field("Author", "author")}
      {field("Description", "description")}
    </PlanForm>
  );
}
