import axe from "axe-core";
import { expect, it } from "vitest";
import { usePane } from "./pane.js";

const { excel, pane } = usePane();
const SHEETS = {
  Input: [
    ["**layers"],
    ["all"],
    ["pile", "top", "bottom", "wall"],
    ["text", "m", "m", "mm"],
    ["P1", 0, 2, 80],
    ["P1", 2, 5, 800],
    ["P2", 5, 9, 70],
  ],
  Piles: [["**piles"], ["all"], ["id"], ["text"], ["P1"], ["P2"]],
};
const rules = async () => Object.values((await excel.snapshot()).sheets.Input.validations).map(({ rule }) => rule);
async function expectAccessible() {
  await excel.frame.evaluate(axe.source);
  await excel.frame.evaluate(() =>
    document.getAnimations().forEach((each) => each instanceof CSSTransition && each.finish()),
  );
  expect((await excel.frame.evaluate("axe.run(document)")).violations.map(({ id }) => id)).toEqual([]);
}

it("a rule shows how many rows would fail, is written with Excel's own validation, and is undone", async () => {
  await excel.open(SHEETS);
  await pane.action("D5", "Add a rule");
  await pane.choose("Rule", "Is at most");
  await pane.fill("Limit", "0.15");
  await pane.fill("Unit", "kN");
  await pane.expectText(/does not convert/);
  await pane.fill("Unit", "m");
  await pane.expectText(/1 of 3 rows would fail\.\s*D6: 800 mm is out of range/);
  await expectAccessible();
  await pane.expectUndoable(async () => {
    expect(await pane.press("Add the rule")).toBe('Done: add 1 rule to "layers".');
    expect(await rules()).toMatchObject([{ decimal: { operator: "LessThanOrEqualTo", formula1: "150" } }]);
    await pane.tab("Problems");
    await pane.expectProblems(["D6"]);
  });
});

it("the rules that today's values keep are suggested, and catch tomorrow's slips", async () => {
  await excel.open(SHEETS);
  await pane.action("A5", "Suggest rules");
  await excel.pane.getByLabel("Every pile is in id of piles").check();
  await excel.pane.getByLabel("Each top is the bottom of the row above").check();
  await expectAccessible();
  await pane.press("Add 2 rules");
  expect(await rules()).toMatchObject([{ list: { source: "=Piles!$A$5:$A$7" } }]);
  await excel.type("A7", "p2");
  await excel.type("B6", 2.5);
  await pane.tab("Problems");
  await pane.expectProblems(["B6", "A7"]);
  await pane.fix("A7", "Enter P2");
  await pane.expectProblems(["B6"]);
});

it("Excel's own limits follow a conversion, and a user's validation is named", async () => {
  const dated = [
    ["**log"],
    ["all"],
    ["on"],
    ["datetime"],
    [{ typed: "2031-03-05" }],
    [],
    [":on.minimum", "2031-01-01"],
  ];
  await excel.open({ Input: [...SHEETS.Input, [], [":wall.maximum", 900], [], ...dated] });
  await pane.action("D5", "Drop-downs and prompts");
  await pane.press("Update the drop-downs");
  const limits = async () => (await rules()).map(({ decimal }) => Number(decimal.formula1)).sort((a, b) => a - b);
  expect(await limits()).toEqual([900, 47849]);
  await excel.run(async (context) => {
    const { dataValidation } = context.workbook.worksheets.getItem("Input").getRange("D7");
    dataValidation.clear();
    dataValidation.rule = { decimal: { operator: "LessThan", formula1: 75 } };
    await context.sync();
  });
  await pane.action("D5", "Convert units");
  await pane.button("m").click();
  await pane.expectUndoable(async () => {
    expect(await pane.press("Convert")).toMatch(/Your own validation of Input!D7 was not converted/);
    expect([...new Set(await limits())]).toEqual([0.9, 75, 47849]);
  });
});
