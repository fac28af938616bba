import { describe, expect, it } from "vitest";
import { piles, seeded, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const rows = async () => trimmed(await excel.values());
const other = [["**other"], ["all"], ["a", "b", "c", "d"], ["m", "m", "m", "m"], [1, 2, 3, 4]];
const stacked = [
  ...other,
  [],
  ...piles(["P1", 31, 1, "", "", "aside"], ["P2", "=B11+1", 0]),
  [":length", "Toe to top"],
  [":.choice", 31],
  [":.choice", 32],
  [],
  ...other,
];

describe("the table under the cursor", () => {
  it("gets a column, while the tables around it and its comment stay put", async () => {
    await excel.open({ Input: stacked });
    await pane.action("A11", "Add a column");
    await pane.fill("Name", "wall");
    await pane.fill("Unit", "mm");
    await pane.press("Add column");
    const now = await rows();
    expect(now.slice(8, 12)).toEqual([
      ["id", "wall", "length", "driven"],
      ["text", "mm", "m", "onoff"],
      ["P1", "-", 31, 1, "", "aside"],
      ["P2", "-", 32, 0],
    ]);
    expect([now.slice(0, 5), now.slice(-5)]).toEqual([other, other]);
  });

  it("has a column renamed with its template lines, and deleted with them", async () => {
    await excel.open({ Input: stacked });
    await pane.action("B11", "Rename a column");
    await pane.fill("New name", "L");
    await pane.press("Rename column");
    expect((await rows()).slice(12, 14)).toEqual([
      [":L", "Toe to top"],
      [":.choice", 31],
    ]);
    await pane.action("B11", "Delete a column");
    await pane.press("Delete column");
    expect((await rows()).slice(8)).toEqual([
      ["id", "driven"],
      ["text", "onoff"],
      ["P1", 1, "", "", "", "aside"],
      ["P2", 0],
      [],
      ...other,
    ]);
  });

  it("keeps a column that a formula needs", async () => {
    await excel.open({ Input: piles(), Calc: [["=Input!B6"]] });
    await pane.action("B5", "Delete a column");
    await pane.expectRefused(() => pane.press("Delete column"), /break the formula in Calc!A1/);
  });

  it("has a column moved, with its looks, and formulas on other sheets follow", async () => {
    await excel.open({
      Input: piles(["P1", { value: 31, fill: "#FFFF00" }, 1], ["P2", "=$B$5+1", 0]),
      Calc: [["=SUM(Input!B5:B6)"]],
    });
    await excel.user.validate("B5:B6", { rule: { decimal: { formula1: 0, operator: "GreaterThan" } } });
    await pane.action("B5", "Move a column");
    await pane.choose("Place", "After driven");
    await pane.expectUndoable(async () => {
      await pane.press("Move column");
      const { Input, Calc } = (await excel.snapshot()).sheets;
      expect([
        Input.cells.C5.fill,
        Input.cells.C6.formula,
        Calc.cells.A1.formula,
        Object.keys(Input.validations),
      ]).toEqual(["#FFFF00", "=$C$5+1", "=SUM(Input!C5:C6)", ["C5:C6"]]);
    });
  });

  it("is transposed and back, making room below", async () => {
    const wide = [
      ["**t"],
      ["all"],
      ["a", "b", "c", "d", "e"],
      ["m", "m", "m", "m", "m"],
      [1, 2, 3, 4, "=D5+A11"],
      [],
      ...other,
    ];
    await excel.open({ Input: wide });
    await pane.action("A5", "Transpose");
    await pane.press("Transpose table");
    expect(await rows()).toEqual([
      ["**t*"],
      ["all"],
      ["a", "m", 1],
      ["b", "m", 2],
      ["c", "m", 3],
      ["d", "m", 4],
      ["e", "m", 5],
      [],
      ...other,
    ]);
    await pane.press("Transpose table");
    expect((await excel.snapshot()).sheets.Input.cells.E5).toMatchObject({ formula: "=D5+A13", value: 5 });
  });

  it("gets rows, destinations and decimals", async () => {
    await excel.open({ Input: [["**t*"], ["all"], ["a", "m", 1.234, "", "aside"], ["b", "text", "x"]] });
    await pane.action("C3", "Add rows");
    await pane.fill("How many", "2");
    await pane.press("Add rows");
    await pane.action("C3", "Name and destinations");
    await pane.fill("Destinations", " north  007 ");
    await pane.press("Save");
    await pane.action("C3", "Shown decimals");
    await pane.press("Set decimals");
    expect(await rows()).toEqual([
      ["**t*"],
      ["north 007"],
      ["a", "m", 1.234, "-", "-", "", "aside"],
      ["b", "text", "x"],
    ]);
    expect((await excel.snapshot()).sheets.Input.cells.E3.numberFormat).toBe("0.00");
  });
});

describe("a table that calculates", () => {
  const cans = [
    ["**cans"],
    ["all"],
    ["id", "diameter", "t", "L", "top"],
    ["text", "m", "mm", "m", "m"],
    ["C1", 6, 60, 3, "=D5"],
    ["C2", 6, 50, 4, "=E5+D6"],
    ["C3", 5, 40, 5, "=E6+D7"],
  ];
  const open = async () => {
    await excel.open({ Input: cans, Calc: [["=SUM(Input!D5:D7)"]] });
    await excel.user.addName("lengths", "=Input!$D$5:$D$7");
  };

  it("shows what new rows are filled with, and what grows", async () => {
    await open();
    await pane.action("A5", "Add rows");
    await pane.fill("How many", "2");
    await pane.expectText(/Points the name lengths at Input!\$D\$5:\$D\$9/);
    await pane.expectText(/E8 and 1 like it\s+=E7\+D8[^]*Calc!A1[^]*=SUM\(Input!D5:D9\)/);
    await pane.expectUndoable(async () => {
      expect(await pane.press("Add rows")).toMatch(/Now type L/);
      expect((await excel.snapshot()).names).toEqual({ lengths: "=Input!$D$5:$D$9" });
    });
  });

  it("loses the selected rows, and its chain closes over the gap", async () => {
    await open();
    await pane.action("A3", "Delete rows");
    await pane.expectText(/Select the rows to delete/);
    await excel.select("B5:C6");
    await pane.expectText(/Selected: C1 and C2[^]*=E6\+D7 →\s+=D5/);
    await pane.expectUndoable(async () => {
      await pane.press("Delete 2 rows");
      expect([(await rows()).slice(4), await excel.values("Calc")]).toEqual([[["C3", 5, 40, 5, 5]], [[5]]]);
    });
  });

  it("gets a calculated column, typed with names that complete", async () => {
    await open();
    await pane.action("A5", "Add a calculated column");
    await pane.fill("Name", "area");
    await pane.fill("Expression", "t + L * L");
    await pane.expectText(/It adds /);
    expect(await pane.button("Add column").getAttribute("aria-disabled")).toBe("true");
    const field = excel.pane.getByRole("combobox", { name: "Expression" });
    await field.fill("");
    await field.pressSequentially("pi * (di");
    await field.press("Tab");
    await field.pressSequentially(" - t) * t");
    await field.press("ArrowDown");
    expect(await excel.pane.getByRole("option", { selected: true }).innerText()).toMatch(/^top/);
    await field.press("Escape");
    expect(await field.inputValue()).toBe("pi * (diameter - t) * t");
    await pane.expectText(/Unit: m2\s+F5\s+=PI\(\)\*\(B5-C5\/1000\)\*C5\/1000\s+= 1.11966 m2/);
    await pane.expectUndoable(async () => {
      await pane.press("Add column");
      expect((await rows())[6][5]).toBeCloseTo(Math.PI * 4.96 * 0.04, 12);
      await pane.tab("Problems");
      await pane.expectText(/No problems/);
    });
  });
});

describe("the sheet", () => {
  it("has a plain range made a table, after approval", async () => {
    await excel.open({
      Input: [
        ["Survey"],
        [],
        ["", "Pile id", "depth [m]", "su (kPa)", "when"],
        ["", "P1", 1.5, "=C4*20", { typed: "2031-03-05" }],
        ["", "P2", 3],
      ],
    });
    await pane.action("B3:E5", "Make this a StarTable");
    await pane.expectText(/B3:E5: 4 columns and 2 rows/);
    await pane.fill("Column 1 name", "pile");
    await pane.expectUndoable(async () => {
      await pane.press("Make the table");
      expect((await rows()).slice(2)).toEqual([
        ["**new_table"],
        ["all"],
        ["pile", "depth", "su", "when"],
        ["text", "m", "kPa", "datetime"],
        ["P1", 1.5, 30, 47912],
        ["P2", 3, "-", "-"],
      ]);
    });
  });

  it("gets metadata and a revision history", async () => {
    await excel.open({ Input: piles() });
    await pane.action("A1", "Add a metadata line");
    await pane.fill("Key", "Project");
    await pane.fill("Value", "1-2");
    await pane.press("Add line");
    await pane.action("A1", "Add a revision");
    await pane.fill("Date", "2031-03-05");
    for (const revision of ["01", "02"]) {
      await pane.fill("Revision", revision);
      await pane.press("Add revision");
    }
    expect(await rows()).toEqual([
      ["Project:", "1-2"],
      [],
      ["***revision_history"],
      ["Date", "Revision", "Author", "Description"],
      [47912, "01"],
      [47912, "02"],
      [],
      ...piles(),
    ]);
  });
});

/** Stacked tables of both orientations, with formulas, formats, comments and slips. */
function randomSheet({ below, pick }) {
  const looks = () =>
    pick([{}, {}, { fill: "#FFFF00" }, { bold: true, fontColor: "#FF0000" }, { italic: true, fontSize: 14 }]);
  const sheet: unknown[][] = [];
  const markers: number[] = [];
  for (let table = 0; table < 3; table++) {
    const [transposed, length] = [below(3) === 0, 1 + below(3)];
    const top = sheet.length + 1;
    const first = transposed ? `C${top + 2}` : `A${top + 4}`;
    const columns = [
      [
        "n",
        "m",
        ...Array.from({ length }, () => ({
          value: below(900) / 8,
          numberFormat: pick(["General", "0.00"]),
          ...looks(),
        })),
      ],
      [
        "id",
        pick(["text", "Text"]),
        ...Array.from({ length }, () => ({ value: pick(["007", "1-2", "=x", "P1", "TRUE"]), ...looks() })),
      ],
      ["q", "kN", ...Array.from({ length }, () => pick([{ formula: `=${first}*2`, ...looks() }, "", "2.5", 7]))],
    ];
    const body = transposed ? columns : columns[0].map((_, row) => columns.map((column) => column[row]));
    if (below(2)) body[1] = [...body[1], ...Array(pick([1, 4])).fill(""), "a comment"];
    markers.push(top);
    sheet.push([`**t${table}${transposed ? "*" : ""}`], ["all"], ...body, ...(below(2) ? [[":q", "Load"]] : []), []);
  }
  return { sheet, markers };
}

const ACTIONS = [
  ["Add a column", "Add column", (name) => pane.fill("Name", name).then(() => pane.fill("Unit", "kg"))],
  ["Rename a column", "Rename column", (name) => pane.fill("New name", name)],
  ["Move a column", "Move column"],
  ["Delete a column", "Delete column"],
  ["Shown decimals", "Set decimals"],
  ["Add rows", "Add rows"],
  ["Transpose", "Transpose table"],
  ["Add a metadata line", "Add line", (name) => pane.fill("Key", name)],
  ["Prettify"],
  ["Fix all"],
] as const;

it.each([1, 2, 3, 4, 5, 6])(
  "undoes random actions step by step, restoring every value, formula and format (seed %i)",
  async (seed) => {
    const random = seeded(seed);
    const { sheet, markers } = randomSheet(random);
    await excel.open({ Input: sheet, Calc: [[`=COUNTA(Input!A${markers[2]})`]] });
    const history = [await excel.snapshot()];
    for (let step = 0; step < 5; step++) {
      const [action, button, fill] = ACTIONS[(seed * 5 + step * 3) % ACTIONS.length];
      const tops = (await excel.values("Input")).flatMap(([first], row) =>
        String(first).startsWith("**") ? row + 1 : [],
      );
      if (action === "Prettify") await excel.ribbon("Prettify");
      else if (action === "Fix all")
        await pane.tab("Problems").then(() => pane.button("Fix all").click({ force: true }));
      else {
        await pane.action(`${random.pick("ABC")}${random.pick(tops) + 2 + random.below(3)}`, action);
        await fill?.(`x${step}`);
        expect(await pane.press(button)).not.toMatch(/fault of its own|not come out as planned|Excel reported/);
      }
      await excel.idle(300);
      const now = await excel.snapshot();
      if (JSON.stringify(now) !== JSON.stringify(history.at(-1))) history.push(now);
    }
    expect(history.length).toBeGreaterThan(2);
    for (const expected of history.slice(0, -1).reverse()) {
      expect(await pane.undo()).toMatch(/^Undone/);
      expect(await excel.snapshot()).toEqual(expected);
    }
  },
);
