import { dataTables, type Sheet } from "../core/model/blocks.js";
import { DataError } from "../core/model/errors.js";
import { atOnce, type Pace } from "../core/support/pausable.js";
import { doubtsOf } from "../core/write/found-tables.js";
import type { WriteOptions, Written } from "./writer.js";

export type { WriteOptions, Written };

export interface FormatInfo {
  /** With its dot. */
  readonly ending: string;
  readonly title: string;
  readonly isText: boolean;
  readonly mediaType: string;
}

export const FORMATS = {
  csv: { ending: ".csv", title: "CSV", isText: true, mediaType: "text/csv" },
  xlsx: {
    ending: ".xlsx",
    title: "Excel workbook",
    isText: false,
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  },
  json: { ending: ".json", title: "JSON", isText: true, mediaType: "application/json" },
  got: { ending: ".got", title: "gotables text", isText: true, mediaType: "text/plain" },
  "got-json": { ending: ".json", title: "gotables JSON", isText: true, mediaType: "application/json" },
  flatbuffers: { ending: ".stb", title: "FlatBuffers", isText: false, mediaType: "application/octet-stream" },
} as const satisfies Record<string, FormatInfo>;

export type Format = keyof typeof FORMATS;

const WRITERS: Record<Format, (sheets: readonly Sheet[], options: WriteOptions, pace: Pace) => Promise<Written>> = {
  csv: async (sheets, options, pace) => pace((await import("./csv/write.js")).writeCsv(sheets, options)),
  xlsx: async (sheets, options, pace) => pace((await import("./xlsx/write.js")).writeXlsx(sheets, options)),
  json: async (sheets, _, pace) => ({
    data: await pace((await import("./json/write.js")).writeJson(dataTables(sheets))),
    warnings: [],
  }),
  got: async (sheets, { header }) => (await import("./gotables/write-text.js")).writeGot(sheets, header),
  "got-json": async (sheets) => (await import("./gotables/write-json.js")).writeGotJson(sheets),
  flatbuffers: async (sheets, { keys = [] }) => (await import("./flatbuffers/write.js")).writeFlatBuffer(sheets, keys),
};

export const holdsCells = (format: Format): boolean => format === "csv" || format === "xlsx";

/**
 * Writes the sheets as one file, whatever their problems: values that could not be read are missing, and tables with a
 * broken header are left out. Throws a `DataError` when the format cannot hold the data.
 */
export async function writeSheets(
  sheets: readonly Sheet[],
  format: Format,
  options: WriteOptions = {},
  pace: Pace = atOnce,
): Promise<Written> {
  try {
    const written = await WRITERS[format](sheets, options, pace);
    return { ...written, warnings: [...written.warnings, ...doubtsOf(sheets), ...unusedOptions(format, options)] };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new DataError(`The data is too large for one ${FORMATS[format].title} file. Write fewer tables at once.`);
  }
}

function unusedOptions(format: Format, { header, numberFormats = {} }: WriteOptions): string[] {
  if (holdsCells(format)) return [];
  const formats = numberFormats instanceof Map ? numberFormats.size : Object.keys(numberFormats).length;
  const { title } = FORMATS[format];
  return [
    ...(header && format !== "got" ? [`${title} has no place for a header text, so it is left out.`] : []),
    ...(formats > 0 ? [`${title} holds numbers in full, so the number formats are not used.`] : []),
  ];
}
