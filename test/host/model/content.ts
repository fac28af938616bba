import { CellValueType, EXCEL_1904_OFFSET, numfmt, type ICellData } from "@univerjs/presets";
import { ExcelError, invalidArgument } from "./errors.js";
import { richCellData, type Run } from "./rich-text.js";

export type Value = string | number | boolean;

/** What to store in a cell. A string is text, unless `isError` makes it the error value of that name. */
export interface Content {
  readonly value: Value;
  readonly formula?: string;
  readonly isError?: boolean;
  /** Text that is partly raised or lowered. It takes the place of `value`. */
  readonly runs?: readonly Run[];
  /** The format that typing this brings along, as `50%` does. */
  readonly numberFormat?: string;
}

const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!"]);
const LONGEST_TEXT = 32_767;
const LONGEST_FORMULA = 8_192;

export function valueOf(cell: ICellData | undefined): Value {
  if (cell?.p?.body) return cell.p.body.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n");
  const value = cell?.v ?? "";
  return cell?.t === CellValueType.BOOLEAN && value !== "" ? Boolean(Number(value)) : value;
}

export function valueTypeOf(cell: ICellData | undefined): string {
  const value = valueOf(cell);
  if (typeof value !== "string") return typeof value === "number" ? "Double" : "Boolean";
  if (value === "") return cell?.f || cell?.si || cell?.t === CellValueType.FORCE_STRING ? "String" : "Empty";
  return ERRORS.has(value) && cell?.t !== CellValueType.FORCE_STRING ? "Error" : "String";
}

/** Every value gets its type spelt out, or Univer would guess one. */
export function toCellData({ value, formula, isError, runs }: Content): ICellData {
  if (runs) return richCellData(runs);
  const rest = formula === undefined ? {} : { f: formula };
  if (value === "") return rest;
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER, ...rest };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN, ...rest };
  const looksLikeMore =
    !isError && (ERRORS.has(value) || /^['=]|^(true|false)$/i.test(value) || !Number.isNaN(Number(value)));
  return { v: value, t: looksLikeMore ? CellValueType.FORCE_STRING : CellValueType.STRING, ...rest };
}

export function displayed(value: Value, numberFormat: string, date1904: boolean): string {
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return value;
  const serial = date1904 && numfmt.isDateFormat(numberFormat) ? value + EXCEL_1904_OFFSET : value;
  return numfmt.format(numberFormat, serial, { nbsp: false, throws: false });
}

/** What an en-US Excel makes of something entered in a cell of this number format. */
export function entered(input: Value, numberFormat: string, date1904: boolean): Content {
  if (typeof input === "string" && input.length > LONGEST_TEXT)
    throw invalidArgument("The text is too long for a cell.");
  if (numberFormat === "@") return { value: typeof input === "boolean" ? displayed(input, "@", false) : String(input) };
  if (typeof input !== "string" || input === "") return { value: input };
  if (input.startsWith("'")) return { value: input.slice(1) };
  if (/^(true|false)$/i.test(input)) return { value: input.toLowerCase() === "true" };
  if (ERRORS.has(input.toUpperCase())) return { value: input.toUpperCase(), isError: true };
  const number = /\d/.test(input) ? (asNumber(input.trim()) ?? asDate(input.trim(), date1904)) : undefined;
  if (number) return numberFormat === "General" ? number : { value: number.value };
  if (!/^[=+\-@]./s.test(input) || /^-+$/.test(input)) return { value: input };
  return { value: "", formula: checkedFormula(input.startsWith("=") ? input : `=${input}`) };
}

/** As `entered`, for a person or a file: what Excel would turn down as a formula stays text. */
export function typed(input: Value, numberFormat: string, date1904: boolean): Content {
  try {
    return entered(input, numberFormat, date1904);
  } catch (error) {
    if (error instanceof ExcelError) return { value: input };
    throw error;
  }
}

function asNumber(text: string): Content | undefined {
  if (!/^[-+(]?\$?(\d{1,3}(,\d{3})+|\d*)(\.\d*)?(e[-+]?\d+)? ?%?\)?$/i.test(text)) return undefined;
  const parsed = numfmt.parseNumber(text);
  if (typeof parsed?.v !== "number" || !Number.isFinite(parsed.v)) return undefined;
  return { value: Number(parsed.v.toPrecision(15)), numberFormat: parsed.z };
}

function asDate(text: string, date1904: boolean): Content | undefined {
  const time = numfmt.parseTime(text);
  if (typeof time?.v === "number" && /[:ap]/i.test(text)) return { value: time.v, numberFormat: time.z };
  const isForeign = /^\d+\.|\dT\d|^(1[3-9]|[23]\d)[-/]\d+[-/]|^[\d,. ]+$|^[-+=]/.test(text);
  const date = isForeign ? undefined : numfmt.parseDate(text, { locale: "en-US" });
  if (typeof date?.v !== "number") return undefined;
  const dayFormat = /\d{4}|\d[-/]\d+[-/]\d/.test(text) ? "m/d/yyyy" : "d-mmm";
  return {
    value: date.v - (date1904 ? EXCEL_1904_OFFSET : 0),
    numberFormat: text.includes(":") ? "m/d/yyyy h:mm" : dayFormat,
  };
}

/** Catches the plainest faults of syntax. Any other bad formula gives an error value. */
function checkedFormula(formula: string): string {
  if (formula.length > LONGEST_FORMULA) throw new ExcelError("FormulaLengthExceedsLimit", "The formula is too long.");
  const bare = formula.replace(/"(?:[^"]|"")*"|'(?:[^']|'')*'|#(N\/A|DIV\/0!)/g, "x");
  const isBalanced = bare.split("(").length === bare.split(")").length;
  if (!isBalanced || /["']|^=[=*/^&<>@]|[-+*/^&=<>,]\s*$/.test(bare)) {
    throw invalidArgument(`${formula} is not a formula.`);
  }
  return formula;
}
