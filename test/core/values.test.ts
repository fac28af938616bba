import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dateTimeFromSerial, serialFromDateTime } from "../../src/core/model/date-time.js";
import { formatKind } from "../../src/core/model/number-format.js";
import { plainNumber } from "../../src/core/text/plain-number.js";
import { check, column, date, faults, readColumn, table, typedColumn } from "./sheets.js";

const reads = (grid, values, found: string[] = [], options?) => {
  expect(readColumn(grid, options)).toEqual(values);
  expect(faults(grid, options)).toEqual(found);
};
const midnight = (...days) => days.map((day) => day && `${day} 00:00:00`);

describe("numbers", () => {
  it("keeps a workbook's traps apart in one column", () =>
    reads(
      typedColumn(
        "%",
        "5",
        { kind: "percent", value: 0.05 },
        true,
        "",
        { kind: "error", code: "#N/A" },
        { kind: "uncalculated" },
        date("2031-01-02 00:00:00"),
      ),
      [5, 0.05, null, null, null, null, null],
      [
        "B5 number-as-text",
        "B6 percent-format",
        "B7 not-a-number",
        "B8 empty-cell",
        "B9 excel-error",
        "B10 uncalculated-formula",
        "B11 not-a-number",
      ],
    ));
  it("reads every printed number exactly as the language does", () => {
    const printed = fc
      .tuple(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.nat(18))
      .chain(([value, digits]) =>
        fc.constantFrom(
          String(value),
          value.toFixed(digits),
          (value % 1e6).toFixed(digits),
          (value % 1e30).toExponential(digits),
        ),
      );
    fc.assert(
      fc.property(printed, (text) => plainNumber(text) === Number(text)),
      { seed: 1, numRuns: 3000 },
    );
  });
  it("takes just the printed spellings for plain, also in the middle of a text", () => {
    const printed = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."0127.eE+- x"), maxLength: 7 }), (text) => {
        const value = printed.test(text) && Number.isFinite(Number(text)) ? Number(text) : NaN;
        expect([plainNumber(text), plainNumber(`-1${text}5`, 2, 2 + text.length)]).toEqual([value, value]);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe("dates", () => {
  it("takes the order from another column", () => {
    const grid = table("a;v", "datetime;datetime", "4/28/2031;3/4/2031");
    expect([readColumn(grid), check(grid).dateOrder]).toEqual([midnight("2031-03-04"), "mdy"]);
  });
  it("counts days as Excel does", () => {
    expect([0.5, 1, 59, 60, 61, 36526].map((serial) => dateTimeFromSerial(serial, 1900))).toEqual(
      midnight(null, "1900-01-01", "1900-02-28", null, "1900-03-01", "2000-01-01"),
    );
    expect(serialFromDateTime("2000-01-01 12:00:00", 1904)).toBe(35064.5);
    expect(
      ["2000-01-01 12:00:00+01:00", "1850-01-01 00:00:00"].map((value) => serialFromDateTime(value, 1900)),
    ).toEqual([undefined, undefined]);
  });
  it("tells a date format from its look-alikes", () => {
    expect(
      ["m/d/yyyy", "[h]:mm", '0.0 "days"', "[Red]0.00E+00", "General", "0\\m", "0.0%", '0"%"'].map(formatKind),
    ).toEqual(["date", "duration", "plain", "plain", "plain", "plain", "percent", "plain"]);
  });
});

describe("text and expressions", () => {
  it("keeps text exactly", () =>
    reads(
      typedColumn("text", "007", "-", "", 5071, "a ", "a\nb", date("2031-01-02 00:00:00")),
      ["007", "-", "", "5071", "a ", "a\nb", "2031-01-02 00:00:00"],
      ["B9 text-spaces", "B10 text-line-break", "B11 date-in-text"],
    ));
  it.each(["m", "text", "onoff", "datetime"])("keeps an expression under %s", (unit) =>
    reads(column(unit, "{{x}}"), ["{{x}}"]),
  );
});
