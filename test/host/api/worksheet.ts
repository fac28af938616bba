import { area, SHEET_COLUMNS, SHEET_ROWS } from "../../../src/core/model/address.js";
import { areaAt, sheetNameIn, WHOLE_SHEET } from "../model/areas.js";
import type { Book, EventName } from "../model/book.js";
import { asInteger, asText, invalidArgument, oneOf } from "../model/errors.js";
import type { ExcelTable, Sheet } from "../model/sheet.js";
import { VISIBILITIES } from "../model/snapshot.js";
import { bodyOf, columnNamesOf } from "../model/tables.js";
import { ANY_SHEET, EVENTS } from "../wire/connection.js";
import { keyed, objectType, type Method, type ObjectType } from "../wire/members.js";
import { commentsType } from "./comments.js";
import { namesType } from "./names.js";
import { rangeAt } from "./range.js";

const LONGEST_ADDRESS = 8_192;

/** The hidden methods through which Office.js adds and removes handlers. */
function eventMethods<T>(owner: "onCollection" | "onSheet", target: (self: T) => string): Record<string, Method<T>> {
  const methods: Record<string, Method<T>> = {};
  for (const name of Object.keys(EVENTS) as EventName[]) {
    const since = EVENTS[name][owner];
    if (since === undefined) continue;
    methods[`_Register${name}Event`] = {
      since,
      run: (self, _, { connection }) => void connection.subscriptions.add(`${name} ${target(self)}`),
    };
    methods[`_Unregister${name}Event`] = {
      since,
      run: (self, _, { connection }) => void connection.subscriptions.delete(`${name} ${target(self)}`),
    };
  }
  return methods;
}

const autoFilterType = objectType<{ isFiltered: boolean }>("AutoFilter", {
  properties: { IsDataFiltered: { get: (owner) => owner.isFiltered } },
});

const protectionType = objectType<Sheet>("WorksheetProtection", {
  properties: { Protected: { get: (sheet) => sheet.isProtected } },
});

const tableColumnType = objectType<string>("TableColumn", { properties: { Name: { get: (name) => name } } });

const tableColumnsType = objectType<string[]>("TableColumnCollection", {
  items: (names) => names.map((name) => tableColumnType(name)),
});

const tableType: ObjectType<[Sheet, ExcelTable]> = objectType<[Sheet, ExcelTable]>("Table", {
  identity: ([, { name }]) => ({ Id: name }),
  properties: { Id: { get: ([, { name }]) => name }, Name: { get: ([, { name }]) => name } },
  children: {
    AutoFilter: { since: 9, get: ([, table]) => autoFilterType(table) },
    Columns: { get: ([sheet, table]) => tableColumnsType(columnNamesOf(sheet, table)) },
    Worksheet: { since: 2, get: ([sheet]) => worksheetType(sheet) },
  },
  methods: {
    GetRange: { run: ([sheet, table]) => rangeAt(sheet, table.area) },
    GetDataBodyRange: { run: ([sheet, table]) => rangeAt(sheet, bodyOf(table)) },
  },
});

export const tablesType: ObjectType<Sheet[]> = objectType(
  "TableCollection",
  keyed<Sheet[], [Sheet, ExcelTable]>(
    tableType,
    (sheets) => sheets.flatMap((sheet) => sheet.tables.map((table): [Sheet, ExcelTable] => [sheet, table])),
    ([, { name }], key) => name === key,
  ),
);

export const worksheetType: ObjectType<Sheet> = objectType<Sheet>("Worksheet", {
  identity: (sheet) => ({ Id: sheet.id }),
  properties: {
    Id: { get: (sheet) => sheet.id },
    Name: { get: (sheet) => sheet.name, set: (sheet, name) => sheet.book.renameSheet(sheet, asText(name)) },
    Position: {
      get: (sheet) => sheet.facade.getIndex(),
      set: (sheet, position, { book }) =>
        void book.facade.moveSheet(sheet.facade, asInteger(position, 0, book.sheets.length - 1)),
    },
    Visibility: {
      get: (sheet) => VISIBILITIES[sheet.facade.getHiddenState()],
      set: (sheet, visibility) => sheet.book.setHidden(sheet, VISIBILITIES.indexOf(oneOf(visibility, VISIBILITIES))),
    },
  },
  children: {
    Tables: { get: (sheet) => tablesType([sheet]) },
    Protection: { since: 2, get: protectionType },
    Names: { since: 4, get: (sheet) => namesType(sheet) },
    AutoFilter: { since: 9, get: autoFilterType },
    Comments: { since: 10, get: (sheet) => commentsType(sheet) },
  },
  methods: {
    Activate: { run: (sheet) => sheet.book.activate(sheet) },
    Delete: { writes: true, run: (sheet) => sheet.book.deleteSheet(sheet) },
    GetRange: {
      run: (sheet, [given]) => {
        if (given === undefined || given === null) return rangeAt(sheet, WHOLE_SHEET);
        const address = asText(given);
        const isElsewhere = (sheetNameIn(address) ?? sheet.name).toLowerCase() !== sheet.name.toLowerCase();
        if (address.length > LONGEST_ADDRESS || isElsewhere) throw invalidArgument("The address is not valid here.");
        return rangeAt(sheet, areaAt(address));
      },
    },
    GetCell: {
      run: (sheet, [row, column]) =>
        rangeAt(sheet, area(asInteger(row, 0, SHEET_ROWS), asInteger(column, 0, SHEET_COLUMNS))),
    },
    GetRangeByIndexes: {
      since: 7,
      run: (sheet, [row, column, rows, columns]) => {
        const corner = [asInteger(row, 0, SHEET_ROWS), asInteger(column, 0, SHEET_COLUMNS)] as const;
        return rangeAt(sheet, area(...corner, asInteger(rows, 1, SHEET_ROWS), asInteger(columns, 1, SHEET_COLUMNS)));
      },
    },
    GetUsedRange: { run: (sheet, [valuesOnly]) => rangeAt(sheet, sheet.usedArea(valuesOnly === true) ?? area(0, 0)) },
    GetUsedRangeOrNullObject: {
      since: 4,
      run: (sheet, [valuesOnly]) => {
        const used = sheet.usedArea(valuesOnly === true);
        return used ? rangeAt(sheet, used) : null;
      },
    },
    ...eventMethods<Sheet>("onSheet", (sheet) => sheet.id),
  },
});

export const worksheetsType: ObjectType<Book> = objectType(
  "WorksheetCollection",
  keyed<Book, Sheet>(
    worksheetType,
    (book) => book.sheets,
    ({ id, name }, key) => id === key || name.toLowerCase() === key.toLowerCase(),
    {
      GetActiveWorksheet: { run: (book) => worksheetType(book.activeWorksheet) },
      Add: {
        writes: true,
        run: (book, [name]) =>
          worksheetType(book.addSheet(name === undefined || name === null ? undefined : asText(name))),
      },
      ...eventMethods("onCollection", () => ANY_SHEET),
    },
  ),
);
