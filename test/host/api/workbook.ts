import { EXCEL_1904_OFFSET } from "@univerjs/presets";
import type { Book } from "../model/book.js";
import { asBoolean, asInteger, ExcelError, oneOf } from "../model/errors.js";
import { objectType, type ObjectType } from "../wire/members.js";
import { namesType } from "./names.js";
import { rangeAreasType, rangeAt } from "./range.js";
import { settingsType } from "./settings.js";
import { tablesType, worksheetsType } from "./worksheet.js";

const SERIAL_OF_1970 = 25_569;
const DAY = 86_400_000;

const protectionType = objectType<Book>("WorkbookProtection", {
  properties: { Protected: { get: (book) => book.isProtected } },
});

const applicationType = objectType<Book>("Application", {
  properties: {
    CalculationMode: {
      get: (book) => book.calculationMode,
      set: (book, mode) => {
        const wasManual = book.calculationMode === "Manual";
        book.calculationMode = oneOf(mode, ["Automatic", "AutomaticExceptTables", "Manual"]);
        if (wasManual && book.calculationMode !== "Manual") book.calculate();
      },
    },
  },
  methods: {
    Calculate: {
      run: (book, [type]) => {
        oneOf(type, ["Recalculate", "Full", "FullRebuild"]);
        book.calculate();
      },
    },
    // The grid is only ever drawn between batches.
    SuspendScreenUpdatingUntilNextSync: { since: 9, run: () => undefined },
  },
});

const runtimeType = objectType<Book>("Runtime", {
  properties: {
    EnableEvents: {
      since: 8,
      get: (_, { connection }) => connection.eventsEnabled,
      set: (_, value, { connection }) => (connection.eventsEnabled = asBoolean(value)),
    },
  },
});

const resultType = objectType<number>("FunctionResult", {
  properties: { Value: { get: (value) => value }, Error: { get: () => null } },
});

const functionsType = objectType<Book>("Functions", {
  methods: {
    Date: {
      run: (_, [year, month, day], { host }) => {
        const time = Date.UTC(asInteger(year, 1904, 9999), asInteger(month, 1, 12) - 1, asInteger(day, 1, 31));
        return resultType(time / DAY + SERIAL_OF_1970 - (host.switches.date1904 ? EXCEL_1904_OFFSET : 0));
      },
    },
  },
});

export const workbookType: ObjectType<Book> = objectType("Workbook", {
  properties: {
    Name: { since: 7, get: (book) => book.facade.getName() },
    ReadOnly: { since: 8, get: (book) => book.isReadOnly },
  },
  children: {
    Worksheets: { get: (book) => worksheetsType(book) },
    Tables: { get: (book) => tablesType(book.sheets) },
    Application: { get: applicationType },
    Names: { get: () => namesType(undefined) },
    Functions: { since: 2, get: functionsType },
    Settings: { since: 4, get: settingsType },
    _Runtime: { since: 5, get: runtimeType },
    Protection: { since: 7, get: protectionType },
  },
  methods: {
    GetActiveCell: { since: 7, run: (book) => rangeAt(book.activeWorksheet, book.selection.activeCell) },
    GetSelectedRange: {
      run: ({ activeWorksheet, selection: { areas } }) => {
        if (areas.length > 1) throw new ExcelError("InvalidSelection", "The selection has several areas.");
        return rangeAt(activeWorksheet, areas[0]!);
      },
    },
    GetSelectedRanges: {
      since: 9,
      run: (book) => rangeAreasType({ sheet: book.activeWorksheet, areas: book.selection.areas }),
    },
    _RemoveReference: { run: (_, [id], { connection }) => void connection.references.delete(String(id)) },
  },
});
