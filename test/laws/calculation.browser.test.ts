import fc from "fast-check";
import { expect, test } from "vitest";
import { calculations, IN_SI, layOut } from "./calculations.js";
import { ROUNDS, SEED, useApplier } from "./host.js";

const { excel, open, take, undo, state } = useApplier();
const cases = fc.sample(calculations, { seed: SEED, numRuns: 4 * ROUNDS }).map((each, index) => ({ ...each, index }));

async function build(calculation) {
  const layout = layOut(calculation);
  await open({ ...layout.sheets, Summary: [] });
  await excel.user.addName("lengths", layout.lengths);
  for (const [row, cells] of layout.sheets.Summary.entries())
    for (const [column, cell] of cells.entries())
      if (cell !== "") await excel.type(`Summary!${"ABC"[column]}${row + 1}`, cell);
  return layout;
}

/** Every number of the workbook in SI, as the host has worked it out. */
async function quantities({ transposed }) {
  const [input, summary] = [(await excel.values("Input")).slice(2), await excel.values("Summary")];
  const lines = transposed ? input : input[0].map((_, column) => input.map((row) => row[column]));
  const found = [...lines, ...summary.slice(2, 7), ["loose", "-", summary[8][1]]].flatMap(([name, unit, ...values]) =>
    values.map((value, row) => [`${name} ${row}`, value * IN_SI[unit]]),
  );
  expect(found.filter(([, value]) => !Number.isFinite(value))).toEqual([]);
  return Object.fromEntries(found);
}

const about = (numbers) =>
  Object.fromEntries(
    Object.entries(numbers).map(([key, value]) => [
      key,
      expect.toSatisfy((found) => Math.abs(found - value) <= 1e-10 * Math.abs(value), `about ${value}`),
    ]),
  );

const formulasIn = ({ sheets, names }) => ({
  names,
  formulas: Object.entries(sheets).flatMap(([sheet, { cells }]) =>
    Object.entries(cells).flatMap(([address, { formula }]) => (formula ? `${sheet}!${address} ${formula}` : [])),
  ),
});

test.each(cases)(
  "conversion changes no quantity, and there and back gives the same formulas ($index)",
  async (calculation) => {
    await build(calculation);
    const [start, before] = [await state(), await quantities(calculation)];
    await take("convert", calculation.otherUnits);
    const there = await state();
    expect(formulasIn(there)).not.toEqual(formulasIn(start));
    expect(formulasIn(there).formulas).toHaveLength(formulasIn(start).formulas.length);
    expect(await quantities(calculation)).toEqual(about(before));
    await take("convert", calculation.units);
    expect(formulasIn(await state())).toEqual(formulasIn(start));
    expect(await quantities(calculation)).toEqual(about(before));
    await undo();
    expect(await state()).toEqual(there);
    await undo();
    expect(await state()).toEqual(start);
  },
);

test.each(cases)(
  "a row that is added or deleted leaves what would have been built from the start ($index)",
  async (calculation) => {
    const { rows, index } = calculation;
    const row = [rows.length - 1, 0, 1][index % 3];
    const fewer = { ...calculation, rows: rows.toSpliced(row, 1) };

    const { at } = await build(calculation);
    const [whole, withRow] = [await state(), await quantities(calculation)];
    await take("deleteRow", row);
    const afterDeleting = await quantities(calculation);
    await undo();
    expect(await state()).toEqual(whole);

    await build(fewer);
    const start = await state();
    expect(afterDeleting).toEqual(about(await quantities(fewer)));
    await take("addRow", row);
    await undo();
    expect(await state()).toEqual(start);

    const typeInputs = async () => {
      for (const [name, value] of Object.entries(rows[row])) await excel.type(`Input!${at(name, row)}`, value);
    };
    await take("addRow", row);
    await typeInputs();
    expect(await quantities(calculation)).toEqual(about(withRow));

    if (row < fewer.rows.length) return;
    await build(fewer);
    await typeInputs();
    await take("joinRows", row);
    expect(await quantities(calculation)).toEqual(about(withRow));
  },
);
