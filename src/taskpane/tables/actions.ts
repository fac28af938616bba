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
  /** One short line, in the words that someone would search for. */
  readonly about: string;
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

const onTable = (title: string, about: string, Form: ComponentType<TargetProps>): Action => ({
  title,
  about,
  needs: "table",
  Form,
});
const onColumns = (title: string, about: string, Form: ComponentType<TargetProps>): Action => ({
  title,
  about,
  needs: "columns",
  Form,
});
const anywhere = (title: string, about: string, Form: ComponentType<FreeProps>): Action => ({ title, about, Form });

export const PRETTIFY: Action = anywhere(
  "Prettify",
  "Colour the headers and fit the widths",
  lazyExport(sheetForms, "PrettifyForm"),
);

export const ACTIONS: Readonly<Record<string, readonly Action[]>> = {
  Table: [
    onColumns("Add rows", "Insert rows. Formulas and sums follow", lazyExport(tableForms, "AddRowsForm")),
    onColumns("Delete rows", "Remove rows without leaving #REF!", lazyExport(tableForms, "DeleteRowsForm")),
    onTable("Name and destinations", "Rename the table, or say who it is for", lazyExport(tableForms, "HeaderForm")),
    onTable("Transpose", "Swap rows and columns", lazyExport(tableForms, "TransposeForm")),
  ],
  Column: [
    onTable("Add a column", "Insert one with its name and unit", lazyExport(columnForms, "AddColumnForm")),
    onColumns(
      "Add a calculated column",
      "Write a formula in column names",
      lazyExport(calculatedForm, "CalculatedForm"),
    ),
    onColumns("Rename a column", "Its rules follow the new name", lazyExport(columnForms, "RenameColumnForm")),
    onColumns("Move a column", "Reorder the columns. Formulas follow", lazyExport(columnForms, "MoveColumnForm")),
    onColumns("Delete a column", "Remove it from this table only", lazyExport(columnForms, "DeleteColumnForm")),
    onColumns("Shown decimals", "Round the number format, not the values", lazyExport(columnForms, "DecimalsForm")),
  ],
  Data: [
    onColumns(
      "Sort",
      "Order the rows, or reverse them",
      lazyExport(() => import("./data/SortForm.js"), "SortForm"),
    ),
    onColumns(
      "Find rows",
      "Filter by a value or a range",
      lazyExport(() => import("./data/FindForm.js"), "FindForm"),
    ),
    onColumns(
      "Plot",
      "Draw columns as a chart or graph",
      lazyExport(() => import("./data/PlotForm.js"), "PlotForm"),
    ),
    onColumns("Unique rows", "Remove duplicates, into a new table", lazyExport(combineForms, "UniqueForm")),
    onColumns("Merge with a table", "Combine both by a key, into a new table", lazyExport(combineForms, "MergeForm")),
    onColumns(
      "Merge into this table",
      "Take another's new rows, and keep calculating",
      lazyExport(combineForms, "MergeIntoForm"),
    ),
    onColumns(
      "Append another table's rows",
      "Stack two tables, in the same units",
      lazyExport(combineForms, "AppendForm"),
    ),
    onColumns("Split into child tables", "Group the rows by a column", lazyExport(combineForms, "SplitForm")),
    onColumns("Join child tables", "Flatten them into one table", lazyExport(combineForms, "JoinForm")),
  ],
  Compare: [
    anywhere(
      "Compare with an earlier file",
      "List the differences between revisions",
      lazyExport(compareForms, "CompareFileForm"),
    ),
    {
      ...onTable(
        "Compare with another table",
        "List the differences, cell by cell",
        lazyExport(compareForms, "CompareTablesForm"),
      ),
      stays: true,
    },
  ],
  "Units and expressions": [
    anywhere(
      "Convert units",
      "To SI, US or any other. Formulas follow",
      lazyExport(() => import("./units/ConvertForm.js"), "ConvertForm"),
    ),
    anywhere(
      "Evaluate expressions",
      "Work out the {{…}} cells",
      lazyExport(() => import("./units/ExpressionsForm.js"), "ExpressionsForm"),
    ),
  ],
  "Rules and templates": [
    onColumns("Add a rule", "A limit, key, order, reference or check", lazyExport(addRuleForm, "AddRuleForm")),
    onColumns(
      "Suggest rules",
      "Constraints that today's values keep",
      lazyExport(() => import("./templates/SuggestRulesForm.js"), "SuggestRulesForm"),
    ),
    onColumns(
      "Describe columns and choices",
      "Descriptions, and lists of allowed values",
      lazyExport(templateForms, "DescribeForm"),
    ),
    onColumns("Make a template", "A pattern for other tables to match", lazyExport(templateForms, "MakeTemplateForm")),
    anywhere(
      "Drop-downs and prompts",
      "Turn rules into Excel's data validation",
      lazyExport(templateForms, "DropDownsForm"),
    ),
  ],
  Sheet: [
    anywhere(
      "Make this a StarTable",
      "Give ordinary cells a name and units",
      lazyExport(() => import("./edit/MakeTableForm.js"), "MakeTableForm"),
    ),
    anywhere("Add a metadata line", "Such as the project or the author", lazyExport(sheetForms, "MetadataForm")),
    anywhere("Add a revision", "A row in the sheet's history", lazyExport(sheetForms, "RevisionForm")),
    PRETTIFY,
  ],
};

export function actionTitled(title: string): Action | undefined {
  return Object.values(ACTIONS)
    .flat()
    .find((action) => action.title === title);
}

export function isPossible({ needs }: Action, target: Target | undefined): boolean {
  return !needs || (target !== undefined && (needs === "table" || target.block.table.columns.length > 0));
}
