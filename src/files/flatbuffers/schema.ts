import type { ColumnType, Table } from "../../core/model/table.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { fieldNamer, typeNameOf } from "./field-names.js";
import { IDENTIFIER, LAYOUT_SCHEMA } from "./layout.js";

/** A table as it goes into the file. */
export interface Exported {
  readonly table: Table;
  readonly description: string;
  /** One for each column. */
  readonly descriptions: readonly string[];
  /** The column that the rows are sorted by. */
  readonly key?: string;
}

const ROOT = "Tables";
const VECTORS: Record<ColumnType, string> = {
  number: "[double]",
  text: "[string]",
  onoff: "[bool]",
  datetime: "[long]",
};

/** Only printable ASCII is left bare, so no text can end the literal or the line. */
function literal(text: string): string {
  const whole = text.replace(/\p{Cs}/gu, "\ufffd");
  return `"${whole.replace(/[^ -~]|["\\]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)}"`;
}

/** flatc copies doc comments into generated code, so they must not be able to end a comment, or splice a line, in any language. */
function comment(indent: string, ...texts: string[]): string[] {
  const harmless = (line: string): string =>
    line
      .replace(/[\p{C}\p{Zl}\p{Zp}]/gu, " ")
      .replaceAll("\\", "∖")
      .replace(/\*(?=\/)|\/(?=\*)|\?(?=[?>])|"(?=")|'(?=')/g, "$& ")
      .trim();
  return texts
    .flatMap((text) => text.split("\n"))
    .map(harmless)
    .filter(Boolean)
    .map((line) => `${indent}/// ${line}`);
}

export function schemaFor(tables: readonly Exported[]): string {
  const nameTable = fieldNamer(ROOT);
  const fields = tables.map(({ table }) => nameTable(table.name));
  const definitions = mapPairs(tables, fields, ({ table, description, descriptions, key }, field) => {
    const type = typeNameOf(field);
    const nameColumn = fieldNamer(type);
    const columns = mapPairs(table.columns, descriptions, ({ name, unit, type }, about) => {
      const attributes = [
        `unit: ${literal(unit)}`,
        ...(about ? [`description: ${literal(about)}`] : []),
        ...(name === key ? ["sorted"] : []),
      ];
      return [
        ...comment("  ", `${name} [${unit}]${name === key ? ", the key that the rows are sorted by" : ""}`, about),
        `  ${nameColumn(name)}: ${VECTORS[type]} (${attributes.join(", ")});`,
      ];
    });
    const attributes = description ? ` (description: ${literal(description)})` : "";
    return [
      ...comment("", `${table.name}, for ${table.destinations.join(" ")}`, description),
      `table ${type}${attributes} {`,
      ...columns.flat(),
      "}",
    ].join("\n");
  });
  const root = [
    `table ${ROOT} {`,
    "  layout: Layout;",
    ...fields.map((field) => `  ${field}: ${typeNameOf(field)};`),
    "}",
  ].join("\n");
  return `${[
    "// Written by StarTable. A missing double is NaN, and a missing datetime is the least long.\n// Datetimes are microseconds since 1970. The layout lists missing strings and bools.",
    "namespace StarTableData;",
    'attribute "unit";\nattribute "description";\nattribute "sorted";',
    LAYOUT_SCHEMA,
    ...definitions,
    root,
    `root_type ${ROOT};\nfile_identifier "${IDENTIFIER}";\nfile_extension "stb";`,
  ].join("\n\n")}\n`;
}
