import { colonEndsTable } from "./blocks/colon-ends-table.js";
import { cutOffRows } from "./blocks/cut-off-rows.js";
import { forgottenHeader } from "./blocks/forgotten-header.js";
import { ignoredColumns } from "./blocks/ignored-columns.js";
import { mergedCells } from "./blocks/merged-cells.js";
import { misplacedTable } from "./blocks/misplaced-table.js";
import { missingDestinations } from "./blocks/missing-destinations.js";
import { missingTableName } from "./blocks/missing-table-name.js";
import { missingUnit } from "./blocks/missing-unit.js";
import { repeatedColumn } from "./blocks/repeated-column.js";
import { repeatedDestination } from "./blocks/repeated-destination.js";
import { repeatedTable } from "./blocks/repeated-table.js";
import { typeWordCase } from "./blocks/type-word-case.js";
import { unusualName } from "./blocks/unusual-name.js";
import { valuePastLastColumn } from "./blocks/value-past-last-column.js";
import { withdrawnTemplateLine } from "./blocks/withdrawn-template-line.js";
import { expressionFailed } from "./calculation/expression-failed.js";
import { unitPolicy } from "./calculation/unit-policy.js";
import { unitRedefined } from "./calculation/unit-redefined.js";
import { unitSpelling } from "./calculation/unit-spelling.js";
import { failedCheck } from "./constraints/failed-check.js";
import { missingRequired } from "./constraints/missing-required.js";
import { outOfOrder } from "./constraints/out-of-order.js";
import { outOfRange } from "./constraints/out-of-range.js";
import { patternMismatch } from "./constraints/pattern-mismatch.js";
import { repeatedValue } from "./constraints/repeated-value.js";
import { suspiciousValue } from "./constraints/suspicious-value.js";
import { unknownReference } from "./constraints/unknown-reference.js";
import { encodingGuessed } from "./files/encoding-guessed.js";
import { gotablesNote } from "./files/gotables-note.js";
import { gotablesSyntax } from "./files/gotables-syntax.js";
import { gotablesValue } from "./files/gotables-value.js";
import { includeFailed } from "./files/include-failed.js";
import { noTable } from "./files/no-table.js";
import { strayByte } from "./files/stray-byte.js";
import { unclosedQuote } from "./files/unclosed-quote.js";
import { unevenColumns } from "./files/uneven-columns.js";
import { wrongJsonType } from "./files/wrong-json-type.js";
import { formulaDiffers } from "./formulas/formula-differs.js";
import { formulaDimension } from "./formulas/formula-dimension.js";
import { formulaDrifts } from "./formulas/formula-drifts.js";
import { formulaOverwritten } from "./formulas/formula-overwritten.js";
import { formulaRange } from "./formulas/formula-range.js";
import { formulaScale } from "./formulas/formula-scale.js";
import type { Rule } from "./rule.js";
import { badTemplateValue } from "./templates/bad-template-value.js";
import { extraColumn } from "./templates/extra-column.js";
import { missingColumn } from "./templates/missing-column.js";
import { missingLinkedTable } from "./templates/missing-linked-table.js";
import { missingTable } from "./templates/missing-table.js";
import { notAChoice } from "./templates/not-a-choice.js";
import { templateLineWithoutSubject } from "./templates/template-line-without-subject.js";
import { unknownTemplateName } from "./templates/unknown-template-name.js";
import { wrongUnit } from "./templates/wrong-unit.js";
import { ambiguousDate } from "./values/ambiguous-date.js";
import { ambiguousNumber } from "./values/ambiguous-number.js";
import { dateInText } from "./values/date-in-text.js";
import { dateSpelling } from "./values/date-spelling.js";
import { decimalComma } from "./values/decimal-comma.js";
import { emptyCell } from "./values/empty-cell.js";
import { excelError } from "./values/excel-error.js";
import { expressionSyntax } from "./values/expression-syntax.js";
import { formattedNumber } from "./values/formatted-number.js";
import { missingOnoff } from "./values/missing-onoff.js";
import { mixedDecimalMarks } from "./values/mixed-decimal-marks.js";
import { notADate } from "./values/not-a-date.js";
import { notANumber } from "./values/not-a-number.js";
import { notOnoff } from "./values/not-onoff.js";
import { numberAsText } from "./values/number-as-text.js";
import { percentFormat } from "./values/percent-format.js";
import { percentSign } from "./values/percent-sign.js";
import { raisedTextUnread } from "./values/raised-text-unread.js";
import { raisedText } from "./values/raised-text.js";
import { textLineBreak } from "./values/text-line-break.js";
import { textSpaces } from "./values/text-spaces.js";
import { thousandsSeparator } from "./values/thousands-separator.js";
import { uncalculatedFormula } from "./values/uncalculated-formula.js";

/** Every rule, in the order of the manual. */
export const RULES: readonly Rule[] = [
  missingTableName,
  missingDestinations,
  missingUnit,
  repeatedColumn,
  repeatedDestination,
  forgottenHeader,
  cutOffRows,
  ignoredColumns,
  valuePastLastColumn,
  mergedCells,
  misplacedTable,
  colonEndsTable,
  typeWordCase,
  repeatedTable,
  unusualName,
  withdrawnTemplateLine,
  emptyCell,
  excelError,
  uncalculatedFormula,
  notANumber,
  raisedText,
  ambiguousNumber,
  numberAsText,
  thousandsSeparator,
  mixedDecimalMarks,
  decimalComma,
  percentSign,
  percentFormat,
  notOnoff,
  missingOnoff,
  notADate,
  ambiguousDate,
  dateSpelling,
  expressionSyntax,
  textSpaces,
  textLineBreak,
  formattedNumber,
  raisedTextUnread,
  dateInText,
  formulaDimension,
  formulaScale,
  formulaDiffers,
  formulaOverwritten,
  formulaDrifts,
  formulaRange,
  suspiciousValue,
  outOfRange,
  missingRequired,
  repeatedValue,
  patternMismatch,
  outOfOrder,
  unknownReference,
  failedCheck,
  notAChoice,
  missingTable,
  missingLinkedTable,
  missingColumn,
  wrongUnit,
  extraColumn,
  templateLineWithoutSubject,
  unknownTemplateName,
  badTemplateValue,
  expressionFailed,
  unitPolicy,
  unitRedefined,
  unitSpelling,
  unclosedQuote,
  strayByte,
  noTable,
  encodingGuessed,
  includeFailed,
  wrongJsonType,
  unevenColumns,
  gotablesSyntax,
  gotablesValue,
  gotablesNote,
];

const BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

/** Undefined for an id that this release does not know, as a later one may have stored. */
export function findRule(id: string): Rule | undefined {
  return BY_ID.get(id);
}

/** The rule behind a problem or a fault. */
export function ruleOf({ rule: id }: { readonly rule: string }): Rule {
  const rule = BY_ID.get(id);
  if (!rule) throw new Error(`There is no rule ${id}.`);
  return rule;
}

/** Whether a rule is about a single value as it was typed. */
export function isValueRule(id: string): boolean {
  return BY_ID.get(id)?.describe !== undefined;
}
