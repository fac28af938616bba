import { expect, it } from "vitest";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();
const cells = async (sheet = "Input") => (await excel.snapshot()).sheets[sheet].cells;
const contents = async () =>
  Object.entries(await cells()).flatMap(([address, { value, formula, numberFormat }]) =>
    value === undefined ? [] : [[address, value, formula, numberFormat]],
  );

async function prettify(what = "This sheet", theme = "Standard") {
  await pane.tab("Tables");
  if ((await pane.button("Back").count()) === 0) await pane.button("Prettify").click();
  await pane.choose("What", what);
  await pane.choose("Theme", theme);
  await excel.idle(100);
  await excel.resetStats();
  return pane.press("Prettify");
}

const document = [
  ["Author:", "KL"],
  [],
  ["***history"],
  ["A", "First issue"],
  [],
  ["A very long remark that should not make column A any wider than its data needs"],
  ...piles(
    ["P1", { value: 31, fill: "#FFFF00", numberFormat: "0.0" }, 1, "", "aside"],
    ["a_rather_long_name", "=B11+1", 0],
  ),
  [":length", "Toe to top"],
  ["**limits*"],
  ["all"],
  ["depth", "m", 42],
];

it.each(["Standard", "For printing: no fills"])(
  "gives each part a look of its own, and changes no content (%s)",
  async (theme) => {
    await excel.open({ Input: document });
    const before = await contents();
    await pane.expectUndoable(async () => {
      await prettify("This sheet", theme);
      const now = await cells();
      const looks = ["A1", "A3", "A4", "A6", "A7", "A8", "A9", "A10", "A13"].map((address) =>
        JSON.stringify({ ...now[address], value: undefined }),
      );
      expect(new Set(looks).size).toBe(looks.length);
      expect([now.A16.bold, now.B16.fontColor, now.B11.fill, now.C16]).toEqual([
        true,
        now.A10.fontColor,
        "#FFFF00",
        { value: 42 },
      ]);
      expect(await contents()).toEqual(before);
      expect(await prettify("This sheet", theme)).toBe("Nothing needed changing.");
      expect((await excel.stats()).writeActions).toBe(0);
    });
  },
);

it("looks like pdtable's by default, with columns that fit data and not comments", async () => {
  await excel.open({ Input: document });
  await prettify();
  expect(await cells()).toMatchObject({
    A7: { bold: true, fontColor: "#1F4E78", fill: "#D9D9D9" },
    C8: { bold: true, fontColor: "#808080", fill: "#D9D9D9" },
    C9: { bold: true, fill: "#F2F2F2" },
    C10: { fill: "#F2F2F2" },
  });
  const { A } = (await excel.snapshot()).sheets.Input.columnWidths;
  expect(A > 100 && A < 140).toBe(true);
});

it("takes its paint off rows that have stopped being headers", async () => {
  await excel.open({ Input: [...piles(), [], ...piles()] });
  await prettify();
  await excel.user.clear("A9:C15");
  await excel.user.clear("C3:C7");
  await prettify();
  expect(Object.keys(await cells()).filter((address) => /^C|\D(9|1\d)$/.test(address))).toEqual([]);
});

it("does one table, or the workbook without its plain sheets", async () => {
  await excel.open({ Input: [...piles(), [], ...piles()], More: piles(), Calc: [["Just sums", 1]] });
  await excel.select("A13");
  await prettify("This table");
  expect([(await cells()).A1.fill, (await cells()).A9.fill]).toEqual([undefined, "#D9D9D9"]);
  await prettify("The whole workbook");
  expect([(await cells("More")).A1.fill, (await cells("Calc")).A1]).toEqual(["#D9D9D9", { value: "Just sums" }]);
});

it("runs from the ribbon, and a pane opened later can undo it", async () => {
  await excel.load({ Input: piles() });
  await pane.expectUndoable(async () => {
    await excel.ribbon("Prettify");
    await excel.ribbon("Show pane");
    await expect.poll(pane.notice).toBe('Done: prettify sheet "Input".');
  });
});

it("tells the pane when the ribbon's Prettify is refused", async () => {
  await excel.open({ Input: piles() });
  await excel.user.protect();
  await excel.ribbon("Prettify");
  await expect.poll(pane.notice).toMatch(/is protected/);
});

it("does 500 tables in at most 10 round trips, each under 4 MB", async () => {
  const ten = (text) => Array.from({ length: 10 }, (_, column) => text(column));
  const table = (index) => [
    [`**t${index}`],
    ["all"],
    ten((column) => `c${column}`),
    ten(() => "m"),
    ...Array.from({ length: 6 }, () => ten((column) => column)),
    [],
  ];
  await excel.open({ Input: Array.from({ length: 500 }, (_, index) => table(index)).flat() }, { webLimits: true });
  await pane.expectText(/No problems in 500 tables/);
  expect(await prettify()).toMatch(/^Done/);
  await excel.idle();
  const { roundTrips, largestRequest, largestResponse } = await excel.stats();
  expect(roundTrips).toBeLessThanOrEqual(10);
  expect(Math.max(largestRequest, largestResponse)).toBeLessThan(4_000_000);
  expect((await cells()).J5492.fill).toBe("#F2F2F2");
});
