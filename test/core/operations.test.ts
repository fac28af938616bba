import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { columnOf } from "../../src/core/model/build-table.js";
import { valuesOf } from "../../src/core/model/table.js";
import { takeRows } from "../../src/core/operations/columns.js";
import { mergeTables, uniqueRows } from "../../src/core/operations/combine.js";
import { comparableTables } from "../../src/core/operations/comparable.js";
import { compareBundles, compareTables } from "../../src/core/operations/compare.js";
import { describeChange } from "../../src/core/operations/describe-change.js";
import { findRows } from "../../src/core/operations/find.js";
import { joinChildren, splitTable } from "../../src/core/operations/nest.js";
import { sortedRows } from "../../src/core/operations/order.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { Units } from "../../src/core/units/units.js";
import { check, contentsOf, text } from "./sheets.js";

const units = new Units();
const table = (columns) => ({
  name: "t",
  destinations: ["all"],
  transposed: false,
  columns: Object.entries(columns).map(([name, [unit, ...values]]) => columnOf(name, unit, values)),
});
const fromRows = (rows, unit = "m") =>
  table({ k: ["text", ...rows.map(({ k }) => k)], n: [unit, ...rows.map(({ n }) => n)] });
const rows = fc.array(
  fc.record({
    k: fc.constantFrom("P1", "P2", "p3", "P10", "Q", "a 7b", "a 12", ""),
    n: fc.option(fc.integer({ min: -3, max: 3 })),
  }),
  { maxLength: 25 },
);
const keys = fc
  .shuffledSubarray(["k", "n"], { minLength: 1 })
  .chain((names) =>
    fc.tuple(...names.map((column) => fc.record({ column: fc.constant(column), descending: fc.boolean() }))),
  );
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

const collator = new Intl.Collator("en", { numeric: true, sensitivity: "accent" });
const isGone = (value) => value === null || value === "";
const naively = (a, b) => (typeof a === "string" ? collator.compare(a, b) : a - b);

describe("against naive versions", () => {
  it("sort is an insertion sort with missing values last", () =>
    holds(rows, keys, (data, by) => {
      const order = (a, b) =>
        by
          .map(({ column, descending }) =>
            isGone(a[column]) || isGone(b[column])
              ? isGone(a[column]) - isGone(b[column])
              : naively(a[column], b[column]) * (descending ? -1 : 1),
          )
          .find(Boolean) ?? 0;
      const sorted = [];
      data.forEach((row, index) =>
        sorted.splice(sorted.findLastIndex((other) => order(data[other], row) <= 0) + 1, 0, index),
      );
      expect(atOnce(sortedRows(fromRows(data), by))).toEqual(sorted);
    }));

  it("binary search finds what looking at every row finds", () =>
    holds(
      rows,
      keys,
      fc.constantFrom("P2", "P10", "b", ""),
      fc.integer({ min: -3, max: 3 }),
      fc.nat(3),
      (data, by, k, from, span) => {
        const order = atOnce(sortedRows(fromRows(data), by));
        const expected = order.flatMap((row, index) =>
          data[row].k === k && data[row].n !== null && data[row].n >= from && data[row].n <= from + span ? index : [],
        );
        expect(
          atOnce(
            findRows(
              takeRows(fromRows(data), order),
              [
                { column: "k", from: k, to: k },
                { column: "n", from, to: from + span },
              ],
              by,
            ),
          ),
        ).toEqual(expected);
      },
    ));

  it("merge keeps each key once, with the first value that is there, and reports each loser", () =>
    holds(rows, rows, fc.boolean(), (first, second, zeroIsMissing) => {
      const [a, b] = [first, second].map((data) => data.filter(({ k }) => k));
      const names = [...new Set([...a, ...b].map(({ k }) => k))].sort(naively);
      const valuesFor = (name) => [...a, ...b].flatMap(({ k, n }) => (k === name && n !== null ? n : []));
      const strong = (name) => valuesFor(name).filter((n) => !zeroIsMissing || n !== 0);
      const { table, conflicts } = atOnce(
        mergeTables(
          fromRows(a),
          fromRows(
            b.map(({ k, n }) => ({ k, n: n && n * 1000 })),
            "mm",
          ),
          ["k"],
          units,
          { zeroIsMissing },
        ),
      );
      expect(contentsOf(table)).toEqual({
        k: ["text", ...names],
        n: ["m", ...names.map((name) => strong(name)[0] ?? valuesFor(name)[0] ?? null)],
      });
      expect(conflicts.length).toBe(names.flatMap((name) => strong(name).filter((n) => n !== strong(name)[0])).length);
    }));

  it("split and join give the rows back, grouped", () =>
    holds(
      rows.filter(({ length }) => length > 0),
      (data) => {
        const { parent, children } = atOnce(splitTable(fromRows(data), ["k"], []));
        const grouped = [...new Set(data.map(({ k }) => k))].flatMap((key) => data.filter(({ k }) => k === key));
        expect(contentsOf(atOnce(joinChildren(parent, "table", children, units)))).toEqual(
          contentsOf(fromRows(grouped)),
        );
      },
    ));

  it("the changes between two tables turn one into the other", () =>
    holds(rows, rows, fc.boolean(), (before, after, isKeyed) => {
      const changes = compareTables(fromRows(before), fromRows(after), units, { keys: isKeyed ? ["k"] : [] });
      const result = before.map((row) => ({ ...row }));
      for (const { kind, before: old, after: now } of changes) {
        if (kind === "cell") result[old.row]["kn"[old.column]] = after[now.row]["kn"[now.column]];
        else if (old) result[old.row] = undefined;
        else result.push(after[now.row]);
      }
      const bag = (data) =>
        data
          .filter(Boolean)
          .map(({ k, n }) => `${k} ${n}`)
          .sort();
      expect(bag(result)).toEqual(bag(after));
    }));
});

it("sorts dates by their instant, and leading zeros only as a tie", () => {
  const order = (unit, ...values) => atOnce(sortedRows(table({ v: [unit, ...values] }), [{ column: "v" }]));
  expect(
    order(
      "datetime",
      "2031-01-01 12:00:00+05:00",
      "1950-01-01 00:00:00",
      "2031-01-01 08:00:00",
      "2031-01-01 08:00:00.0000001",
    ),
  ).toEqual([1, 0, 2, 3]);
  expect(order("text", "P01b", "P1b", "P1c", "P01a")).toEqual([3, 1, 0, 2]);
});

it("keeps rows without a key apart", () => {
  expect(
    valuesOf(atOnce(uniqueRows(table({ k: ["-", null, null], n: ["m", 1, 2] }), ["k"], {})).table.columns[1]),
  ).toEqual([1, 2]);
});

describe("comparing", () => {
  const told = (changes) => changes.map(describeChange).map(({ change, subject }) => `${change} ${subject}`);
  const long = Array.from({ length: 500 }, (_, n) => ({ k: `P${n}`, n }));

  it("sees one inserted row as one change, even when a whole column changed too", () => {
    const inserted = (data) => data.toSpliced(200, 0, { k: "new", n: -1 });
    expect(told(compareTables(fromRows(long), fromRows(inserted(long)), units, {}))).toEqual(["added row"]);
    const scaled = fromRows(inserted(long.map(({ k, n }) => ({ k, n: n * 1.0001 + 1e-9 })).slice(1)));
    expect(told(compareTables(fromRows(long.slice(1)), scaled, units, { tolerance: 0.001 }))).toEqual(["added row"]);
  });

  it("names tables, destinations, columns, units and unreadable cells", () => {
    const tables = (lines) => comparableTables([check(text(...lines.split("|")))]);
    const changes = atOnce(
      compareBundles(
        tables("**a|x|k;p;q;r|text;m;m;m|1;12 mm;1;1||**gone|all"),
        tables("**a|y|k;p;q;s|text;m;kg;m|1;21 mm;1;1||**new|all"),
        units,
        {},
      ),
    ).flatMap((each) => each.changes);
    expect(told(changes)).toEqual([
      "changed destinations",
      "changed unit of q",
      "added column",
      "removed column",
      "changed p (k 1)",
      "added table",
      "removed table",
    ]);
  });
});
