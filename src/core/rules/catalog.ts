import type { Severity } from "../model/problem.js";

export interface Rule {
  readonly severity: Severity;
  readonly title: string;
  /** Why it matters, including what pdtable would do differently. */
  readonly why: string;
}

const error = (title: string, why: string): Rule => ({ severity: "error", title, why });
const warning = (title: string, why: string): Rule => ({ severity: "warning", title, why });
const info = (title: string, why: string): Rule => ({ severity: "info", title, why });

const BLOCK_RULES = {
  "missing-table-name": error(
    "Table without a name",
    "Programs find a table by its name, so one without is lost to them.",
  ),
  "missing-destinations": error(
    "Table without destinations",
    'The cell under a table\'s name says what the table applies to, or "all". Without it the table ends at its first row.',
  ),
  "missing-unit": error(
    "Column without a unit",
    'The unit says how a column is read: "text", "datetime", "onoff", "-" for a plain number, or the unit of a number.',
  ),
  "repeated-column": error(
    "Column name used twice",
    "Programs find a column by its name and would get only one of the two.",
  ),
  "repeated-destination": warning(
    "Destination listed twice",
    "The repeat is dropped. It may be a slip for another destination.",
  ),
  "forgotten-header": warning(
    "Header rows forgotten",
    "A table starts with four rows: name, destinations, column names, units. If one is left out, data is read as a header and lost.",
  ),
  "cut-off-rows": warning(
    "Rows cut off",
    "A table ends at the first blank cell in column A. What follows is a comment, and programs skip it without a word.",
  ),
  "ignored-columns": warning(
    "Columns ignored",
    "The first blank name ends a table's columns. What lies beyond is a comment, and programs skip it without a word.",
  ),
  "value-past-last-column": warning(
    "Number past the last column",
    "It is a comment, and programs skip it. A separator inside a number, as in 1,250, pushes the values after it one column on.",
  ),
  "merged-cells": warning(
    "Merged cells in a table",
    "A merge shows one value across its cells, but only the first cell holds it. pdtable reads the others as empty, or reads what is hidden there.",
  ),
  "misplaced-table": warning(
    "Table that is not read",
    "Only ** at the very start of column A begins a table. Anywhere else the whole table is a comment.",
  ),
  "colon-ends-table": warning(
    "First cell ends in a colon",
    "By the standard this row is data. pdtable takes it for metadata and ends the table there.",
  ),
  "type-word-case": warning(
    "Type word in another letter case",
    "pdtable knows only text, onoff and datetime in lower case, and takes any other spelling for the unit of a number.",
  ),
  "repeated-table": info(
    "Table name used twice",
    "Names may repeat, but a program that asks for this name and destination gets several tables.",
  ),
  "unusual-name": info(
    "Name is not a symbol",
    "The standard asks for letters, digits and _, with no digit first. Other names work in pdtable but not in every program.",
  ),
  "withdrawn-template-line": info(
    "Withdrawn ::: line",
    "File-level template lines are no longer in the standard. The line is kept and has no effect.",
  ),
};

const VALUE_RULES = {
  "empty-cell": error(
    "Empty cell",
    'Only text may be empty. A "-" shows that a value is missing on purpose and was not forgotten. pdtable refuses most empty cells.',
  ),
  "excel-error": error("Excel error value", "The formula failed, so there is no value to read."),
  "uncalculated-formula": error(
    "Formula without a result",
    "Programs read the result that Excel stored with a formula. A file written by a script has none until Excel saves it.",
  ),
  "not-a-number": error(
    "Not a number",
    "A column with a unit holds bare numbers. Anything else stops the program that reads it.",
  ),
  "raised-text": error(
    "Raised digit in a number",
    "Programs drop the formatting, so 10³ becomes 103 and a footnoted 210¹ becomes 2101.",
  ),
  "ambiguous-number": error(
    "Number with two readings",
    "1,250 is 1.25 in some countries and 1250 in others. A guess could be wrong a thousandfold.",
  ),
  "number-as-text": warning(
    "Number stored as text",
    "Programs read it, but Excel's SUM, sorting and charts leave it out.",
  ),
  "thousands-separator": warning(
    "Thousands separator",
    "pdtable refuses such a number, or takes the separator for a decimal point.",
  ),
  "mixed-decimal-marks": warning(
    "Two decimal marks in one sheet",
    "The cells probably come from different sources. pdtable reads only the point.",
  ),
  "decimal-comma": info("Decimal commas", "They are read as meant here, but pdtable reads only the point."),
  "percent-sign": warning("Per-cent sign in a value", "The unit belongs in the unit cell. pdtable refuses the sign."),
  "percent-format": warning(
    "Percentage format under a unit such as %",
    "Excel shows 5% and holds 0.05. Programs read 0.05, and with the unit % that is a hundred times too small.",
  ),
  "not-onoff": error(
    "Not on or off",
    "An onoff column holds 1, 0, TRUE or FALSE. Anything else stops the program that reads it.",
  ),
  "missing-onoff": warning("Missing on/off value", "The standard allows it, but pdtable refuses the table."),
  "not-a-date": error("Not a date", "A datetime column holds Excel dates or text such as 2031-03-05 14:30."),
  "ambiguous-date": error(
    "Date with two readings",
    "03/04/2031 is in April or in March, depending on the country. pdtable guesses for each cell and says nothing.",
  ),
  "date-spelling": warning(
    "Date not in ISO form",
    "The standard asks for year-month-day. pdtable guesses at other spellings cell by cell, and may swap day and month.",
  ),
  "expression-syntax": error(
    "Expression that cannot be read",
    "Whatever stands between {{ and }} is evaluated before use, and this would stop that.",
  ),
  "text-spaces": warning(
    "Space at the end of a text",
    'The space is part of the text, so "S355 " does not match "S355".',
  ),
  "text-line-break": warning(
    "Line break in a text",
    "The standard forbids it, and pdtable splits the row in two when it is saved as CSV.",
  ),
  "formatted-number": warning(
    "Formatted number in a text column",
    "It is read as it is shown, such as 007. pdtable reads a workbook without its formats, and gets 7.",
  ),
  "raised-text-unread": warning(
    "Raised text that is read as plain",
    "Excel does not tell the pane which part of a text is raised, so 10³ is read as 103.",
  ),
  "date-in-text": warning(
    "Date in a text column",
    "Excel turns entries such as 1-2 into dates, so this may not be what was typed.",
  ),
};

const TEMPLATE_RULES = {
  "not-a-choice": error(
    "Value not among the choices",
    "The template lists the values that the receiving program knows.",
  ),
  "missing-table": error(
    "Table missing",
    "The template file has this table and does not mark it optional, so a program will look for it.",
  ),
  "missing-linked-table": error(
    "Table that a value calls for",
    "By a use_template line, each value in this column names a table with its details.",
  ),
  "missing-column": error(
    "Column missing",
    "The template has this column and does not mark it optional, so a program will look for it.",
  ),
  "wrong-unit": error(
    "Unit differs from the template's",
    "A program that expects the template's unit may take the numbers as they stand.",
  ),
  "extra-column": warning("Column not in the template", "Programs will probably skip it. It may be a misspelt name."),
  "template-line-without-subject": error(
    "Template line about nothing",
    "A line without a name describes the latest table, or the latest column that a line has named.",
  ),
  "unknown-template-name": warning(
    "Unknown name in a template line",
    "The line has no effect, so a check that its author wanted is not made.",
  ),
  "bad-template-value": warning(
    "Unusable value in a template line",
    "The line has no effect, so a check that its author wanted is not made.",
  ),
};

const CALCULATION_RULES = {
  "expression-failed": error(
    "Expression without a result",
    "It is only found on evaluating, since names may be given then.",
  ),
  "unit-policy": error(
    "Unit policy at fault",
    "Each unit has one reference unit and one way to it. Otherwise a conversion would have two results.",
  ),
  "unit-redefined": warning(
    "Known unit defined otherwise",
    "The policy wins over the built-in units, so a slip here goes into every conversion.",
  ),
  "unit-spelling": info(
    "Unit in another letter case",
    "Letter case matters in units: mW is a billionth of MW. An unknown unit is valid, but does not convert.",
  ),
};

const FILE_RULES = {
  "unclosed-quote": warning(
    "Quote that is never closed",
    "It is read as plain text here. Excel would take the rows below it into the same cell.",
  ),
  "stray-byte": warning(
    "Byte that is not UTF-8",
    "The rest of the file is UTF-8, so this text probably came from elsewhere. pdtable refuses the file.",
  ),
  "no-table": warning("File without a table", "Nothing in it was checked, and a program that reads it gets no data."),
  "encoding-guessed": info(
    "File is not UTF-8",
    "It is read as Windows-1252. Programs on other machines may show other letters.",
  ),
  "include-failed": error(
    "File that cannot be included",
    "Its tables would be missing. An included file must exist, lie under the root folder, and not include itself.",
  ),
  "wrong-json-type": error(
    "JSON value of the wrong type",
    "A text column holds strings, and no column holds lists or objects.",
  ),
  "uneven-columns": error(
    "Columns of different lengths",
    "There is no telling which rows the values of the shorter column belong to.",
  ),
  "gotables-syntax": error(
    "Line that gotables cannot read",
    "A table has a name, column names, types, and rows with one value for each column.",
  ),
  "gotables-value": error("Value outside its Go type", "It is spelt in another way, or lies beyond the type's range."),
  "gotables-note": error(
    "StarTable note that does not hold",
    "The units, destinations or names that it carries in a gotables file would be lost.",
  ),
};

/** Every rule by its id. The ids are a promise: programs filter by them. */
export const RULES: Readonly<Record<RuleId, Rule>> = {
  ...BLOCK_RULES,
  ...VALUE_RULES,
  ...TEMPLATE_RULES,
  ...CALCULATION_RULES,
  ...FILE_RULES,
};

export type RuleId = keyof (typeof BLOCK_RULES &
  typeof VALUE_RULES &
  typeof TEMPLATE_RULES &
  typeof CALCULATION_RULES &
  typeof FILE_RULES);
export type ValueRuleId = Exclude<keyof typeof VALUE_RULES, "decimal-comma">;

export function isValueRule(rule: string): boolean {
  return Object.hasOwn(VALUE_RULES, rule);
}
