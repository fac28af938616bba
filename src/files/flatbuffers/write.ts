import { Builder } from "flatbuffers";
import { dataBlocks, type Sheet } from "../../core/model/blocks.js";
import { DataError, StarTableError } from "../../core/model/errors.js";
import { combinedColumnSpec, tableDescription } from "../../core/model/spec.js";
import type { Column, Table, Value } from "../../core/model/table.js";
import { takeRows } from "../../core/operations/columns.js";
import { allRows } from "../../core/operations/order.js";
import { mapPairs } from "../../core/support/map-pairs.js";
import { didYouMean } from "../../core/text/nearest.js";
import { count, quote } from "../../core/text/wording.js";
import type { Written } from "../writer.js";
import { microsecondsOf, offsetMinutesOf } from "./datetimes.js";
import { compareKeys, keyRank } from "./key-order.js";
import {
  COLUMN_LAYOUT,
  IDENTIFIER,
  LAYOUT,
  MISSING_DATETIME,
  MOST_FIELDS,
  NO_OFFSET,
  TABLE_LAYOUT,
  VERSION,
} from "./layout.js";
import { schemaFor, type Exported } from "./schema.js";

/** Ids and case names repeat, and are stored once. Sharing longer texts could pass the reader's bound on growth. */
const LONGEST_SHARED = 16;

/** Each table is sorted by the first of `keys` that it has. */
export function writeFlatBuffer(sheets: readonly Sheet[], keys: readonly string[]): Written {
  const tables = sheets.flatMap((sheet) =>
    dataBlocks(sheet).flatMap((block): Exported[] => {
      const applied = sheet.appliedSpecs?.get(block);
      const key = keys.flatMap((name) => block.table.columns.filter((column) => column.name === name))[0];
      const descriptions = block.table.columns.map((column) => combinedColumnSpec(applied, column).description);
      return block.broken
        ? []
        : [
            {
              table: key ? sortedBy(block.table, key) : block.table,
              key: key?.name,
              description: tableDescription(applied),
              descriptions,
            },
          ];
    }),
  );
  const names = new Set(tables.flatMap(({ table }) => table.columns.map(({ name }) => name)));
  const absent = keys.find((key) => !names.has(key));
  if (absent !== undefined)
    throw new StarTableError(`No table has the key column ${quote(absent)}.${didYouMean(absent, names)}`);
  if (tables.length > MOST_FIELDS || tables.some(({ table }) => table.columns.length > MOST_FIELDS))
    throw new DataError(
      `A FlatBuffer holds at most ${count(MOST_FIELDS, "table")}, and as many columns in each. Export fewer at once.`,
    );

  const encoder = new Encoder();
  const bodies = tables.map(({ table }) => encoder.table(table.columns.map((column) => encoder.column(column))));
  const data = encoder.finish([encoder.layout(tables), ...bodies]);
  return {
    data,
    warnings: tables.flatMap(({ table }) => table.columns.flatMap((column) => warningsFor(table, column))),
    companions: [{ ending: ".fbs", data: schemaFor(tables) }],
  };
}

function sortedBy(table: Table, { values, type }: Column): Table {
  const ranks = Array.from(values as ArrayLike<Value>, (value) => keyRank(value, type));
  return takeRows(
    table,
    allRows(table).sort((a, b) => compareKeys(ranks[a], ranks[b])),
  );
}

function warningsFor(table: Table, column: Column): string[] {
  const which = `Column ${quote(column.name)} of ${quote(table.name)}`;
  const isTooFine = column.type === "datetime" && column.values.some((value) => value && /\.\d{7}/.test(value));
  return [
    ...(column.expressions.size > 0
      ? [
          `${which} has ${count(column.expressions.size, "expression")}, which programs will see as missing. Evaluate first.`,
        ]
      : []),
    ...(isTooFine ? [`${which} has times finer than a microsecond, which are cut off there.`] : []),
  ];
}

/** Each method returns the offset of what it built. 0 stands for a field that is left out. */
class Encoder {
  private readonly builder = new Builder(1 << 16);
  private emptyString = 0;

  column(column: Column): number {
    const { builder } = this;
    switch (column.type) {
      case "number":
        // Every NaN is written with the same bits.
        return this.vector(8, column.values, (value) => builder.addFloat64(Number.isNaN(value) ? NaN : value));
      case "onoff":
        return this.vector(1, column.values, (value) => builder.addInt8(Number(value)));
      case "datetime":
        return this.vector(8, column.values, (value) =>
          builder.addInt64(value === null ? MISSING_DATETIME : microsecondsOf(value)),
        );
      case "text":
        return this.strings(column.values);
    }
  }

  layout(tables: readonly Exported[]): number {
    const { builder } = this;
    const layouts = this.offsets(
      tables.map(({ table, description, descriptions, key = "" }) => {
        const fields: number[] = [];
        fields[TABLE_LAYOUT.columns] = this.offsets(
          mapPairs(table.columns, descriptions, (column, about) => this.columnLayout(column, about)),
        );
        fields[TABLE_LAYOUT.name] = this.string(table.name);
        fields[TABLE_LAYOUT.destinations] = this.strings(table.destinations);
        fields[TABLE_LAYOUT.description] = this.string(description);
        fields[TABLE_LAYOUT.key] = this.string(key);
        return this.table(fields, () => builder.addFieldInt8(TABLE_LAYOUT.transposed, Number(table.transposed), 0));
      }),
    );
    return this.table(Object.assign([], { [LAYOUT.tables]: layouts }), () =>
      builder.addFieldInt32(LAYOUT.version, VERSION, 0),
    );
  }

  table(fields: readonly number[], addScalars?: () => void): number {
    this.builder.startObject(fields.length);
    fields.forEach((offset, field) => this.builder.addFieldOffset(field, offset, 0));
    addScalars?.();
    return this.builder.endObject();
  }

  /** A copy, so that it starts at an aligned address and its numbers can be viewed in place. */
  finish(rootFields: readonly number[]): Uint8Array {
    this.builder.finish(this.table(rootFields), IDENTIFIER);
    return this.builder.asUint8Array().slice();
  }

  private columnLayout(column: Column, description: string): number {
    const { builder } = this;
    const rows = (list: readonly number[]): number =>
      list.length > 0 ? this.vector(4, list, (row) => builder.addInt32(row)) : 0;
    const missing =
      column.type === "text" || column.type === "onoff"
        ? column.values.flatMap((value, row) => (value === null ? row : []))
        : [];
    const offsets = column.type === "datetime" ? column.values.map(offsetMinutesOf) : [];
    const expressions = [...column.expressions].sort(([a], [b]) => a - b);
    const fields: number[] = [];
    fields[COLUMN_LAYOUT.name] = this.string(column.name);
    fields[COLUMN_LAYOUT.unit] = this.string(column.unit);
    fields[COLUMN_LAYOUT.description] = this.string(description);
    fields[COLUMN_LAYOUT.missing] = rows(missing);
    fields[COLUMN_LAYOUT.offsets] = offsets.some((offset) => offset !== NO_OFFSET)
      ? this.vector(2, offsets, (offset) => builder.addInt16(offset))
      : 0;
    fields[COLUMN_LAYOUT.expressionRows] = rows(expressions.map(([row]) => row));
    fields[COLUMN_LAYOUT.expressions] = expressions.length > 0 ? this.strings(expressions.map(([, text]) => text)) : 0;
    return this.table(fields);
  }

  private string(text: string): number {
    return text === "" ? 0 : this.builder.createString(text);
  }

  /** The builder shares no empty string, and would give it no offset. */
  private empty(): number {
    return (this.emptyString ||= this.builder.createString(""));
  }

  private strings(texts: readonly (string | null)[]): number {
    return this.offsets(
      texts.map((text) =>
        (text?.length ?? 0) <= LONGEST_SHARED
          ? this.builder.createSharedString(text ?? "") || this.empty()
          : this.builder.createString(text),
      ),
    );
  }

  private offsets(offsets: readonly number[]): number {
    return this.vector(4, offsets, (offset) => this.builder.addOffset(offset));
  }

  private vector<T>(size: number, items: ArrayLike<T>, add: (item: T) => void): number {
    this.builder.startVector(size, items.length, size);
    for (let index = items.length - 1; index >= 0; index--) add(items[index]!);
    return this.builder.endVector();
  }
}
