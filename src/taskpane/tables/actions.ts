import type { ComponentType } from "react";
import { loadPatternMatcher } from "../../core/calculation/constraints/patterns.js";
import { lazyExport } from "../common/lazy-export.js";
import type { Target, TargetProps } from "./target.js";

interface FreeProps {
  readonly target?: Target;
  readonly onBack: () => void;
}

/** `needs` says what the cursor must be in: any table, or one that has columns. */
export type Action = {
  readonly title: string;
  /** It stays with the table it was opened on, as its own links move the cursor elsewhere. */
  readonly stays?: boolean;
} & (
  | { readonly needs: "table" | "columns"; readonly Form: ComponentType<TargetProps> }
  | { readonly needs?: undefined; readonly Form: ComponentType<FreeProps> }
);

const columnForms = () => import("./edit/column-forms.js");
const calculatedForm = () => import("./edit/CalculatedForm.js");
const tableForms = () => import("./edit/table-forms.js");
const templateForms = () => import("./templates/template-forms.js");
// The form tries a pattern as it is typed.
const addRuleForm = () => loadPatternMatcher().then(() => import("./templates/AddRuleForm.js"));
const combineForms = () => import("./data/combine-forms.js");
const compareForms = () => import("./data/compare-forms.js");
const sheetForms = () => import("./edit/sheet-forms.js");

export const PRETTIFY: Action = { title: "Prettify", Form: lazyExport(sheetForms, "PrettifyForm") };

export const ACTIONS: Readonly<Record<string, readonly Action[]>> = {
  Table: [
    { title: "Add rows", needs: "columns", Form: lazyExport(tableForms, "AddRowsForm") },
    { title: "Delete rows", needs: "columns", Form: lazyExport(tableForms, "DeleteRowsForm") },
    { title: "Name and destinations", needs: "table", Form: lazyExport(tableForms, "HeaderForm") },
    { title: "Transpose", needs: "table", Form: lazyExport(tableForms, "TransposeForm") },
  ],
  Column: [
    { title: "Add a column", needs: "table", Form: lazyExport(columnForms, "AddColumnForm") },
    { title: "Add a calculated column", needs: "columns", Form: lazyExport(calculatedForm, "CalculatedForm") },
    { title: "Rename a column", needs: "columns", Form: lazyExport(columnForms, "RenameColumnForm") },
    { title: "Move a column", needs: "columns", Form: lazyExport(columnForms, "MoveColumnForm") },
    { title: "Delete a column", needs: "columns", Form: lazyExport(columnForms, "DeleteColumnForm") },
    { title: "Shown decimals", needs: "columns", Form: lazyExport(columnForms, "DecimalsForm") },
  ],
  Data: [
    { title: "Sort", needs: "columns", Form: lazyExport(() => import("./data/SortForm.js"), "SortForm") },
    { title: "Find rows", needs: "columns", Form: lazyExport(() => import("./data/FindForm.js"), "FindForm") },
    { title: "Plot", needs: "columns", Form: lazyExport(() => import("./data/PlotForm.js"), "PlotForm") },
    { title: "Unique rows", needs: "columns", Form: lazyExport(combineForms, "UniqueForm") },
    { title: "Merge with a table", needs: "columns", Form: lazyExport(combineForms, "MergeForm") },
    { title: "Append another table's rows", needs: "columns", Form: lazyExport(combineForms, "AppendForm") },
    { title: "Split into child tables", needs: "columns", Form: lazyExport(combineForms, "SplitForm") },
    { title: "Join child tables", needs: "columns", Form: lazyExport(combineForms, "JoinForm") },
  ],
  Compare: [
    { title: "Compare with an earlier file", Form: lazyExport(compareForms, "CompareFileForm") },
    {
      title: "Compare with another table",
      needs: "table",
      stays: true,
      Form: lazyExport(compareForms, "CompareTablesForm"),
    },
  ],
  "Units and expressions": [
    { title: "Convert units", Form: lazyExport(() => import("./units/ConvertForm.js"), "ConvertForm") },
    { title: "Evaluate expressions", Form: lazyExport(() => import("./units/ExpressionsForm.js"), "ExpressionsForm") },
  ],
  Template: [
    { title: "Add a rule", needs: "columns", Form: lazyExport(addRuleForm, "AddRuleForm") },
    {
      title: "Suggest rules",
      needs: "columns",
      Form: lazyExport(() => import("./templates/SuggestRulesForm.js"), "SuggestRulesForm"),
    },
    { title: "Describe columns and choices", needs: "columns", Form: lazyExport(templateForms, "DescribeForm") },
    { title: "Make a template", needs: "columns", Form: lazyExport(templateForms, "MakeTemplateForm") },
    { title: "Drop-downs and prompts", Form: lazyExport(templateForms, "DropDownsForm") },
  ],
  Sheet: [
    { title: "Make this a StarTable", Form: lazyExport(() => import("./edit/MakeTableForm.js"), "MakeTableForm") },
    { title: "Add a metadata line", Form: lazyExport(sheetForms, "MetadataForm") },
    { title: "Add a revision", Form: lazyExport(sheetForms, "RevisionForm") },
  ],
};

export function isPossible({ needs }: Action, target: Target | undefined): boolean {
  return !needs || (target !== undefined && (needs === "table" || target.block.table.columns.length > 0));
}
