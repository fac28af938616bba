import { area, cellCount, intersection, type Area } from "../../../src/core/model/address.js";
import { isUnbounded, mapCells } from "../model/areas.js";
import { changeFormat, formatted } from "../model/edit.js";
import {
  asBoolean,
  asInteger,
  asNumber,
  asRecord,
  asText,
  ExcelError,
  invalidArgument,
  oneOf,
} from "../model/errors.js";
import { EDGES, type Border, type Edge, type Format } from "../model/format.js";
import { runsOf, type TextShift } from "../model/rich-text.js";
import type { Sheet } from "../model/sheet.js";
import { objectType, type Method, type ObjectType, type Property } from "../wire/members.js";
import type { Switches } from "../wire/switches.js";
import type { LiveRange } from "./live-range.js";
import { forEachItem } from "./range-cells.js";

/** One setting of a format: where it is kept, and how a new value for it is checked. */
interface Setting {
  readonly key: keyof Format;
  readonly check: (value: unknown) => unknown;
  readonly since?: number;
}
type Settings = Readonly<Record<string, Setting>>;

const MOST_CELLS_ON_THE_WEB = 80_000;
const WIDEST_COLUMN = 1_342.5;
const NO_BORDER: Border = { style: "None", weight: "Thin", color: "#000000" };
const NO_FILL = { fill: "#FFFFFF", pattern: "None" };
const LINE_STYLES = ["None", "Continuous", "Dash", "DashDot", "DashDotDot", "Dot", "Double", "SlantDashDot"];
const PATTERNS =
  "None Solid Gray50 Gray75 Gray25 Horizontal Vertical Down Up Checker SemiGray75 LightHorizontal LightVertical LightDown LightUp Grid CrissCross Gray16 Gray8";

const among = (choices: string) => (value: unknown) => oneOf(value, choices.split(" "));

function asColor(value: unknown): string {
  const digits = /^#?([0-9A-F]{6})$/.exec(asText(value).toUpperCase())?.[1];
  if (!digits) throw invalidArgument(`${JSON.stringify(value)} is not a colour such as #1F4E78.`);
  return `#${digits}`;
}

const FONT: Settings = {
  bold: { key: "bold", check: asBoolean },
  italic: { key: "italic", check: asBoolean },
  color: { key: "fontColor", check: asColor },
  name: { key: "fontName", check: asText },
  size: { key: "fontSize", check: (size) => asNumber(size, 1, 409) },
  underline: { key: "underline", check: among("None Single Double SingleAccountant DoubleAccountant") },
  strikethrough: { key: "strikethrough", check: asBoolean, since: 9 },
};
const FILL: Settings = {
  color: { key: "fill", check: asColor },
  pattern: { key: "pattern", check: among(PATTERNS), since: 9 },
};
const LAYOUT: Settings = {
  horizontalAlignment: {
    key: "horizontalAlignment",
    check: among("General Left Center Right Fill Justify CenterAcrossSelection Distributed"),
  },
  verticalAlignment: { key: "verticalAlignment", check: among("Top Center Bottom Justify Distributed") },
  wrapText: { key: "wrapText", check: asBoolean },
  indentLevel: { key: "indentLevel", check: (level) => asInteger(level, 0, 250), since: 9 },
};

/** What every cell of an area has in common, or null when they differ. */
export function shared<T>(place: Area, itemAt: (row: number, column: number) => T): T | null {
  const first = itemAt(place.row, place.column);
  return mapCells(place, itemAt).every((row) => row.every((item) => item === first)) ? first : null;
}

function changesFrom(settings: Settings, given: unknown): Partial<Format> {
  const entries = Object.entries(asRecord(given ?? {}, Object.keys(settings)));
  const changes = Object.fromEntries(
    entries.map(([name, value]) => [settings[name]!.key, settings[name]!.check(value)]),
  ) as Partial<Format>;
  // A colour always makes a fill, so writing back what was read from an unfilled cell paints it white.
  const isPainted = changes.fill !== undefined && (changes.pattern ?? "None") === "None";
  return isPainted ? { ...changes, pattern: "Solid" } : changes;
}

/** A colour or a weight draws a line, so writing back what was read from a bare edge gives it one. */
function changedBorder(old: Border | null, given: unknown): Border | null {
  const { style, weight, color } = asRecord(given, ["style", "weight", "color"]);
  const line = style === undefined ? (old?.style ?? "None") : oneOf(style, LINE_STYLES);
  if (line === "None" && weight === undefined && color === undefined) return null;
  return {
    style: line === "None" ? "Continuous" : line,
    weight: oneOf(weight ?? old?.weight ?? "Thin", ["Hairline", "Thin", "Medium", "Thick"]),
    color: asColor(color ?? old?.color ?? "#000000"),
  };
}

function propertiesOf(settings: Settings): Record<string, Property<LiveRange>> {
  const property = (name: string, { key, since }: Setting): Property<LiveRange> => ({
    since,
    get: ({ sheet, area: place }) => {
      const shown = intersection(place, area(0, 0, sheet.grid.getRowCount(), sheet.grid.getColumnCount()));
      return shared(shown ?? area(place.row, place.column), (row, column) => sheet.formats.at(row, column)[key]);
    },
    set: ({ sheet, area: place }, value) => changeFormat(sheet, place, changesFrom(settings, { [name]: value })),
  });
  return Object.fromEntries(
    Object.entries(settings).map(([name, each]) => [
      name.charAt(0).toUpperCase() + name.slice(1),
      property(name, each),
    ]),
  );
}

/** Null when only some of a range's text has the shift, be it within one cell. */
function shiftProperty(shift: TextShift): Property<LiveRange> {
  return {
    since: 9,
    get: ({ sheet, area: place }) => {
      let [some, whole] = [0, 0];
      sheet.forEachCell(place, (_row, _column, cell) => {
        const runs = runsOf(cell);
        if (runs?.some((run) => run.shift === shift)) some++;
        if (runs?.every((run) => run.shift === shift)) whole++;
      });
      return some > 0 && (whole === cellCount(place) || null);
    },
  };
}

/** As reported of Excel, a cell with no fill has no tint. */
const tintOf = ({ pattern }: Format) => (pattern === "None" ? null : 0);

const fontType = objectType("RangeFont", {
  properties: { ...propertiesOf(FONT), Superscript: shiftProperty("raised"), Subscript: shiftProperty("lowered") },
});

const fillType = objectType("RangeFill", {
  properties: {
    ...propertiesOf(FILL),
    TintAndShade: {
      since: 9,
      get: ({ sheet, area: place }) => shared(place, (row, column) => tintOf(sheet.formats.at(row, column))),
    },
  },
  methods: { Clear: { writes: true, run: ({ sheet, area: place }) => changeFormat(sheet, place, NO_FILL) } },
});

export const rangeFormatType: ObjectType<LiveRange> = objectType("RangeFormat", {
  properties: {
    ...propertiesOf(LAYOUT),
    ColumnWidth: {
      since: 2,
      get: ({ sheet, area: place }) => shared({ ...place, rows: 1 }, (_, column) => sheet.columnWidth(column)),
      set: ({ sheet, area: place }, points) => {
        sheet.assertUnprotected();
        sheet.setColumnWidth(place, asNumber(points, 0, WIDEST_COLUMN));
        formatted(sheet, place);
      },
    },
  },
  children: { Font: { get: fontType }, Fill: { get: fillType } },
});

const askedIn = (options: unknown, known: readonly string[]) =>
  Object.entries(asRecord(options ?? {}, known)).flatMap(([name, isAsked]) => (isAsked ? [name] : []));

/** The web names the type of every object in a reply, which triples its size. */
const withType = (name: string, object: object) => ({ "@odata.type": `Microsoft.ExcelServices.${name}`, ...object });

/** Checks the options of `getCellProperties` once, and gives what reads one cell by them. */
function formatReader(
  sheet: Sheet,
  options: unknown,
  { vagueFormats, webLimits }: Switches,
): (row: number, column: number) => object {
  const { font, fill, borders, ...layout } = asRecord(options, ["font", "fill", "borders", ...Object.keys(LAYOUT)]);
  const reader = (settings: Settings, asked: unknown) => {
    const names = askedIn(asked, Object.keys(settings));
    return (format: Format) => Object.fromEntries(names.map((name) => [name, format[settings[name]!.key]]));
  };
  const { tintAndShade, ...colour } = asRecord(fill ?? {}, ["tintAndShade", ...Object.keys(FILL)]);
  const [readFont, readColour, readLayout] = [reader(FONT, font), reader(FILL, colour), reader(LAYOUT, layout)];
  const readFill = (format: Format) => ({
    ...readColour(format),
    ...(vagueFormats && colour.pattern ? { pattern: null } : {}),
    ...(tintAndShade ? { tintAndShade: vagueFormats ? null : tintOf(format) } : {}),
  });
  const parts = askedIn(borders, Object.keys(NO_BORDER)) as (keyof Border)[];
  const bare = vagueFormats ? { style: "", weight: "", color: "" } : NO_BORDER;
  const typed = (name: string, object: object) => (webLimits ? withType(name, object) : object);
  const readEdge = (border: Border | null) =>
    typed("CellBorder", Object.fromEntries(parts.map((part) => [part, (border ?? bare)[part]])));
  return (row, column) => {
    const format = sheet.formats.at(row, column);
    return typed("CellPropertiesFormat", {
      ...readLayout(format),
      font: font && typed("CellPropertiesFont", readFont(format)),
      fill: fill && typed("CellPropertiesFill", readFill(format)),
      borders:
        borders &&
        typed(
          "CellBorderCollection",
          Object.fromEntries(EDGES.map((edge) => [edge, readEdge(sheet.formats.borderAt(row, column, edge))])),
        ),
    });
  };
}

function setCell(sheet: Sheet, row: number, column: number, item: unknown): void {
  const { format } = asRecord(item, ["format"]);
  if (format === undefined) return;
  const { font, fill, borders, ...layout } = asRecord(format, ["font", "fill", "borders", ...Object.keys(LAYOUT)]);
  const edges = Object.entries(asRecord(borders ?? {}, EDGES)).map(([edge, given]) => [
    edge,
    changedBorder(sheet.formats.borderAt(row, column, edge as Edge), given),
  ]);
  const changes = { ...changesFrom(FONT, font), ...changesFrom(FILL, fill), ...changesFrom(LAYOUT, layout) };
  sheet.formats.change(area(row, column), { ...changes, ...(Object.fromEntries(edges) as Partial<Format>) });
}

/** The methods of a range that read or write many formats at once. */
export const formatMethods: Record<string, Method<LiveRange>> = {
  GetCellProperties: {
    since: 9,
    run: ({ sheet, area: place }, [options], { host }) => {
      if (isUnbounded(place)) throw invalidArgument("The cells of whole rows or columns cannot be read.");
      const { address, format } = asRecord(options, ["address", "format"]);
      const formatAt = format === undefined ? undefined : formatReader(sheet, format, host.switches);
      host.stats.cellsRead += cellCount(place);
      return mapCells(place, (row, column) => ({
        ...(host.switches.webLimits && withType("CellPropertiesInternal", {})),
        address: address ? sheet.address(area(row, column)) : undefined,
        format: formatAt?.(row, column),
      }));
    },
  },
  SetCellProperties: {
    since: 9,
    writes: true,
    run: (range, [items], { host }) => {
      range.sheet.assertUnprotected();
      if (host.switches.webLimits && cellCount(range.area) > MOST_CELLS_ON_THE_WEB) {
        throw new ExcelError("GeneralException", "There was an internal error while processing the request.");
      }
      if (!Array.isArray(items)) throw invalidArgument("setCellProperties takes an array of rows.");
      forEachItem(range, items, (row, column, item) => setCell(range.sheet, row, column, item));
      formatted(range.sheet, range.area);
    },
  },
  GetColumnProperties: {
    since: 9,
    run: ({ sheet, area: place }, [options]) => {
      const { columnIndex, columnHidden, format } = asRecord(options, ["columnIndex", "columnHidden", "format"]);
      const wantsWidth = askedIn(format, ["columnWidth"]).length > 0;
      return mapCells({ ...place, rows: 1 }, (_, column) => ({
        columnIndex: columnIndex ? column : undefined,
        columnHidden: columnHidden ? sheet.grid.getColumnManager().getColumn(column)?.hd === 1 : undefined,
        format: wantsWidth ? { columnWidth: sheet.columnWidth(column) } : undefined,
      })).flat();
    },
  },
  GetRowProperties: {
    since: 9,
    run: ({ sheet, area: place }, [options]) => {
      const { rowIndex, rowHidden, format } = asRecord(options, ["rowIndex", "rowHidden", "format"]);
      const wantsHeight = askedIn(format, ["rowHeight"]).length > 0;
      return mapCells({ ...place, columns: 1 }, (row) => ({
        rowIndex: rowIndex ? row : undefined,
        rowHidden: rowHidden ? sheet.isRowHidden(row) : undefined,
        format: wantsHeight ? { rowHeight: sheet.grid.getRowHeight(row) * 0.75 } : undefined,
      })).flat();
    },
  },
};
