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
  it("reads what tools print", () =>
    reads(column("m", " 1.50 ", "+5", ".5", "5.", "2.1E+003", "−7", "NaN", "-"), [
      1.5,
      5,
      0.5,
      5,
      2100,
      -7,
      null,
      null,
    ]));
  it("folds a run of faults", () =>
    reads(
      column("m", "12 mm", "0x1F", "1e999", "1", "inf"),
      [null, null, null, 1, null],
      ["B5:B7 not-a-number", "B9 not-a-number"],
    ));
  it("takes the decimal mark from the sheet", () =>
    reads(column("m", "0,125", "1,250", "1.250"), [0.125, 1.25, 1250], ["B5 decimal-comma", "B7 thousands-separator"]));
  it("does not guess at 1,250", () => reads(column("m", "1,250", "1.250"), [null, 1.25], ["B5 ambiguous-number"]));
  it("takes a mark that is given", () =>
    reads(column("m", "1,250"), [1250], ["B5 thousands-separator"], { decimal: "." }));
  it("reads clear cells of both marks", () =>
    reads(
      column("m", "2,5", "3,5", "4.5", "1.250"),
      [2.5, 3.5, 4.5, null],
      ["B7 mixed-decimal-marks", "B8 ambiguous-number"],
    ));
  it("reads other thousands separators", () =>
    reads(
      column("m", "1 250", "1'250.5", "12 34"),
      [1250, 1250.5, null],
      ["B5:B6 thousands-separator", "B7 not-a-number"],
    ));
  it("reads a per-cent sign by the unit", () => {
    reads(column("-", "0.7%"), [0.007], ["B5 percent-sign"]);
    reads(column("%", "0.7 %"), [0.7], ["B5 percent-sign"]);
  });
  it("knows a workbook's traps", () =>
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
  it("keeps fractions and offsets", () =>
    reads(column("datetime", "2024-02-29", "2024-03-10T02:30Z", "2024-03-31 02:30:15.250-0330"), [
      "2024-02-29 00:00:00",
      "2024-03-10 02:30:00+00:00",
      "2024-03-31 02:30:15.25-03:30",
    ]));
  it("reads other spellings that have one reading", () =>
    reads(
      column(
        "datetime",
        "5 March 2031",
        "Mar 5, 2031 12:00 AM",
        "Wed, 05-Mar-2031",
        "5.3.2031",
        "2031/3/5",
        "20310305",
      ),
      midnight(...Array(6).fill("2031-03-05")),
      ["B5:B10 date-spelling"],
    ));
  it("takes the order from another column", () => {
    const grid = table("a;v", "datetime;datetime", "4/28/2031;3/4/2031");
    expect([readColumn(grid), check(grid).dateOrder]).toEqual([midnight("2031-03-04"), "mdy"]);
  });
  it("never decides cell by cell", () =>
    reads(
      column("datetime", "28/4/2031", "29/4/2031", "4/30/2031", "3/4/2031"),
      midnight("2031-04-28", "2031-04-29", null, null),
      ["B5:B6 date-spelling", "B7:B8 ambiguous-date"],
    ));
  it("does not guess a century", () => reads(column("datetime", "28.04.31"), [null], ["B5 ambiguous-date"]));
  it("refuses what is not in the calendar", () =>
    reads(
      column("datetime", "2100-02-29", "2031-04-31", "2031-01-01 24:00", "soon"),
      [null, null, null, null],
      ["B5:B8 not-a-date"],
    ));
  it("wants a date format on a number", () =>
    reads(
      typedColumn("datetime", 45000, date("2031-03-05 14:30:00")),
      [null, "2031-03-05 14:30:00"],
      ["B5 not-a-date"],
    ));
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

describe("onoff, text and expressions", () => {
  it("reads onoff", () =>
    reads(
      typedColumn("onoff", 1, false, " True", "-", 2),
      [true, false, true, null, null],
      ["B8 missing-onoff", "B9 not-onoff"],
    ));
  it("suggests the value for a word", () =>
    expect(check(column("onoff", "Nej")).problems[0].message).toMatch(/Type 0/));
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
