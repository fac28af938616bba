import { columnOf } from "../src/core/model/build-table.js";
import type { Table } from "../src/core/model/table.js";
import { takeRows } from "../src/core/operations/columns.js";
import { mergeTables } from "../src/core/operations/combine.js";
import { compareTables } from "../src/core/operations/compare.js";
import { sortedRows } from "../src/core/operations/order.js";
import { atOnce } from "../src/core/support/pausable.js";
import { Units } from "../src/core/units/units.js";
import { randomStream } from "./input.js";
import { bestTime, ms, print, times } from "./measure.js";

const [SMALL, LARGE] = [100_000, 1_000_000];
const N_LOG_N = (LARGE * Math.log(LARGE)) / (SMALL * Math.log(SMALL));

/** Two revisions of a table in no order: of each hundred rows one is new, one gone and one changed. */
function revisions(length: number): [Table, Table] {
  const random = randomStream(3);
  const rows = Array.from({ length }, (_, row) => ({
    id: `P${(row * 7919) % length}`,
    z: Math.round(random() * 1e6) / 100,
  }));
  const revised = rows.map((row, index) => {
    if (index % 100 === 7) return { id: `Q${index}`, z: -1 };
    return index % 100 === 50 ? { ...row, z: 0 } : row;
  });
  const table = (data: typeof rows): Table => ({
    name: "piles",
    destinations: ["all"],
    transposed: false,
    columns: [
      columnOf(
        "id",
        "text",
        data.map(({ id }) => id),
      ),
      columnOf(
        "z",
        "m",
        data.map(({ z }) => z),
      ),
    ],
  });
  return [table(rows), table(revised)];
}

export async function benchOperations(): Promise<void> {
  const units = new Units();
  const works: Record<string, (old: Table, now: Table) => unknown> = {
    sort: (old) => takeRows(old, atOnce(sortedRows(old, [{ column: "id" }, { column: "z" }]))),
    merge: (old, now) => atOnce(mergeTables(old, now, ["id"], units, {})),
    "compare by key": (old, now) => compareTables(old, now, units, { keys: ["id"] }),
    "compare by alignment": (old, now) => compareTables(old, now, units, {}),
  };
  const [small, large] = [revisions(SMALL), revisions(LARGE)];
  const growthOf = async (work: (typeof works)[string]): Promise<{ growth: number; words: string }> => {
    const [before, after] = [await bestTime(() => work(...small), 5), await bestTime(() => work(...large))];
    return { growth: after / before, words: `${ms(before)} to ${ms(after)}, ${times(after / before)}` };
  };

  // A million rows no longer fit in the processor's cache, so even the language's own sort outgrows the formula.
  const baseline = await growthOf((old) => [...old.columns[0]!.values].sort());
  print({ what: "Array.sort of the keys, 100,000 to a million rows", result: baseline.words });
  for (const [name, work] of Object.entries(works)) {
    const { growth, words } = await growthOf(work);
    print({
      what: `${name}, 100,000 to a million rows`,
      result: words,
      target: `${times(N_LOG_N)}, which is n log n`,
      isMet: growth <= N_LOG_N,
    });
  }
}
