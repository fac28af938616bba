import { addressOf } from "../../src/core/model/address.js";
import { dataTables } from "../../src/core/model/blocks.js";
import { valuesOf } from "../../src/core/model/table.js";
import { openFiles } from "../../src/files/open.js";
import { memorySource } from "../../src/files/source.js";
import { writeSheets } from "../../src/files/write.js";

export const lines = (...rows) => `${rows.join("\n")}\n`;

/** Loads files given as text or bytes. Without `inputs`, all are inputs. */
export function load(files, { inputs = Object.keys(files), ...options } = {}) {
  const bytes = Object.entries(files).map(([name, data]) => ({ name, bytes: Buffer.from(data) }));
  return openFiles(inputs, memorySource(bytes), options);
}

export const convert = async (files, format, options?) => writeSheets((await load(files)).sheets, format, options);

export const contents = (sheets) =>
  dataTables(sheets).map(({ name, destinations, columns }) => ({
    name,
    destinations,
    columns: columns.map((column) => [column.name, column.unit, ...valuesOf(column)]),
  }));

/** Each problem as `B5 rule`. */
export const faults = (sheets) =>
  sheets.flatMap(({ problems }) => problems.map(({ area, rule }) => `${addressOf(area)} ${rule}`));
