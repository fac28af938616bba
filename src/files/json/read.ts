import { sheetOfValues } from "../../core/document/tables.js";
import { blockAt, tableBlocks, type ReadOptions, type Sheet } from "../../core/model/blocks.js";
import { FileError } from "../../core/model/errors.js";
import { placeOf } from "../../core/model/layout.js";
import type { Problem } from "../../core/model/problem.js";
import { withProblems } from "../../core/model/with-problems.js";
import { checkLengths, unevenColumns } from "../../core/rules/files/uneven-columns.js";
import { wrongJsonType, checkJsonTypes, fitsJsonType } from "../../core/rules/files/wrong-json-type.js";
import { Report } from "../../core/rules/report.js";
import { quote } from "../../core/text/wording.js";
import type { LooseTable } from "../../core/write/lay-out-tables.js";
import { decodeText } from "../csv/decode.js";
import { encodingProblems } from "../csv/encoding-problems.js";
import type { CsvOptions } from "../csv/read.js";
import { isGotablesJson, parseGotablesJson } from "../gotables/parse-json.js";
import { sheetOfSet } from "../gotables/read.js";
import type { CellTally } from "../limits.js";
import { JsonObject, parseJson, type Json } from "../json-syntax.js";

interface JsonTable extends Omit<LooseTable, "columns"> {
  readonly columns: readonly { readonly name: string; readonly unit: string; readonly values: readonly Json[] }[];
}

/** Reads pdtable's or gotables' JSON. Throws a `FileError` when it is no JSON, or not a table or a list of them. */
export function readJson(
  bytes: Uint8Array,
  fileName: string,
  options: CsvOptions & ReadOptions,
  tally: CellTally,
): { sheet: Sheet; encoding: string } {
  const { text, ...decoding } = decodeText(bytes, fileName, options.encoding);
  const { encoding } = decoding;
  if (isGotablesJson(text))
    return { sheet: sheetOfSet(parseGotablesJson(text, fileName, tally), fileName, decoding), encoding };
  const json = parseJson(text, fileName, tally);
  const tables = (Array.isArray(json) ? json : [json]).map((item, index) => readTable(item, index, fileName));
  const sheet = sheetOfValues(tables.map(withPlainValues), { name: "", file: fileName }, options);

  const [ofTypes, ofLengths] = [new Report(sheet.grid, wrongJsonType), new Report(sheet.grid, unevenColumns)];
  tableBlocks(sheet).forEach((block, index) => {
    const { columns = [] } = tables[index] ?? {};
    checkJsonTypes(columns, block, ofTypes);
    checkLengths(columns, block, ofLengths);
  });
  const { problems } = withProblems(
    [sheet],
    [...ofTypes.take(), ...ofLengths.take(), ...encodingProblems(sheet.grid, decoding)],
  )[0]!;
  return { sheet: { ...sheet, problems: problems.map((problem) => located(problem, sheet)) }, encoding };
}

function readTable(json: Json, index: number, fileName: string): JsonTable {
  const name = json instanceof JsonObject ? json.get("name") : undefined;
  const refuse = (fault: string): never => {
    const table = typeof name === "string" ? `table ${quote(name)}` : `item ${index + 1}`;
    throw new FileError(`${fileName} is not StarTable JSON: ${table} ${fault}.`);
  };
  if (!(json instanceof JsonObject) || typeof name !== "string")
    return refuse('must be an object with a "name" in quotes, "destinations" and "columns"');
  const keys = json.members.map(([key]) => key);
  if (new Set(keys).size < keys.length) refuse("has a member twice");

  const [listed = [], columns] = [json.get("destinations"), json.get("columns")];
  const destinations = listed instanceof JsonObject ? listed.members.map(([key]) => key) : listed;
  if (!Array.isArray(destinations) || !destinations.every((item) => typeof item === "string"))
    return refuse('needs "destinations" such as {"all": null}');
  if (!(columns instanceof JsonObject)) return refuse('needs "columns" such as {"z": {"unit": "m", "values": [1]}}');
  return {
    name,
    destinations,
    transposed: false,
    columns: columns.members.map(([name, column]) => {
      const [unit, values] = column instanceof JsonObject ? [column.get("unit") ?? "", column.get("values")] : [];
      return typeof unit === "string" && Array.isArray(values)
        ? { name, unit, values }
        : refuse(`needs a "unit" in quotes and a list of "values" in column ${quote(name)}`);
    }),
  };
}

function withPlainValues(table: JsonTable): LooseTable {
  const columns = table.columns.map(({ name, unit, values }) => ({
    name,
    unit,
    values: values.map((value) => (fitsJsonType(value, unit) ? value : null)),
  }));
  return { ...table, columns };
}

/** JSON has no cells, so a message also says where in the file to look. */
function located(problem: Problem, sheet: Sheet): Problem {
  const block = blockAt(sheet, problem.area.row);
  if (block?.kind !== "table" || problem.area.row < block.row + 2) return problem;
  const { row } = placeOf(block, problem.area);
  const place = `Table ${quote(block.table.name)}${row >= 0 ? `, value ${row + 1}` : ""}`;
  return { ...problem, message: `${place}: ${problem.message}` };
}
