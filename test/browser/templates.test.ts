import { expect, it } from "vitest";
import { piles, trimmed, usePane } from "./pane.js";

const { excel, pane } = usePane();
const validations = async (sheet = "Input") => (await excel.snapshot()).sheets[sheet].validations;
const TEAM = `**piles|all|id;grade;site;coated|text;text;text;onoff||::piles;One row a pile|:grade;Steel grade|:grade.choice;S355|:.choice;S460|:site.use_template;soil;soil_|:coated.is_optional||**soil|all|depth|m||**limits*|all|tilt;deg;0.25||:tlit;A slip`;

async function pickTemplate(text = TEAM) {
  await pane.tab("Insert");
  await excel.pane
    .getByLabel("Template file")
    .setInputFiles({ name: "team.csv", mimeType: "text/csv", buffer: Buffer.from(text.replaceAll("|", "\n")) });
  await pane.button("Dismiss").waitFor();
}

it("goes the whole way: pick a file, insert what is missing, slip, fix, reopen", async () => {
  await excel.open({ Input: [] });
  await pickTemplate();
  await pane.expectText(/template file has 1 problem[^]*Missing: piles and limits/);
  expect(await pane.press("Insert all missing tables")).toBe("Done: insert 2 missing tables.");
  await pane.tab("Problems");
  await pane.expectText(/No problems in 2 tables/);

  for (const [cell, value] of Object.entries({ A5: "P1", B5: "S35", C5: "north", D5: 1 }))
    await excel.type(cell, value);
  await pane.expectProblems(["B5", "C5"]);
  await pane.problem("B5").click();
  await expect
    .poll(() => excel.pane.getByRole("note").innerText())
    .toBe("grade [text] Steel grade\nOne of S355 or S460");
  await pane.press("Take the nearest choice");
  await pane.fix("C5", "Insert the table soil_north");
  await pane.expectText(/No problems in 3 tables/);
  expect((await excel.values())[4][1]).toBe("S355");

  await excel.openPane();
  await excel.type("B4", "m");
  await pane.expectText(/is in "m", but its template has it in "text"/);
});

it("reads the template file with the decimal mark that is chosen for it", async () => {
  await excel.open({ Input: [["**t"], ["all"], ["v"], ["m"], [1.25], [1250]] });
  await pickTemplate("**t|all|v|m||:v.choice;1,250");
  await pane.expectText(/template file has 1 problem/);
  await excel.pane.getByText("How the file is read").click();
  await pane.choose("Decimal mark", "comma");
  await expect.poll(() => excel.pane.getByText(/template file has/).count()).toBe(0);
  await excel.openPane();
  await pane.expectProblems(["A6"]);
});

it("inserts from the gallery as chosen, prettified and with drop-downs, and Undo takes it all back", async () => {
  await excel.open({ Input: piles() });
  await pane.tab("Insert");
  await pane.fill("Search templates", "undrained");
  await pane.button(/^soil_layers/).click();
  await pane.expectText(/Effective unit weight/);
  await pane.fill("Destinations", "north");
  await pane.choose("Layout", "Transposed: a line a column");
  await pane.choose("Place", "On a new sheet");
  await excel.pane.getByLabel("phi [deg] (optional)").uncheck();
  await pane.expectUndoable(async () => {
    await pane.press("Insert table");
    expect(
      trimmed(await excel.values("soil_layers"))
        .slice(0, 8)
        .map(([first]) => first)
        .join(),
    ).toBe("**soil_layers*,north,layer,soil_type,depth_top,depth_bottom,unit_weight,su");
    const { cells, validations } = (await excel.snapshot()).sheets.soil_layers;
    expect([cells.A1.fill, validations["C4:GT4"].rule.list.source]).toEqual([
      "#D9D9D9",
      "sand,silt,clay,gravel,rock,-",
    ]);
  });
});

it("gives drop-downs that reach later rows, stop at the next block and spare the user's own", async () => {
  const long = Array.from({ length: 40 }, (_, index) => [":id.choice", `Pile, number ${index}`]);
  await excel.open({
    Input: [...piles(["Pile, number 1", 31, 1], ["Pile, number 2", 28, 0]), [], [], [":length", "Toe to top"], ...long],
  });
  await excel.user.validate("C6", { rule: { wholeNumber: { formula1: 0, operator: "EqualTo" } } });
  await pane.action("A5", "Drop-downs and prompts");
  await pane.expectUndoable(async () => {
    expect(await pane.press("Update the drop-downs")).toMatch(/Your own validation in 1 column was left/);
    const now = await validations();
    expect(Object.keys(now).sort()).toEqual(["A5:A8", "B5:B8", "C5", "C6", "C7:C8"]);
    expect([now["A5:A8"].rule.list.source, now["C7:C8"].rule.list.source, now["B5:B8"].prompt.message]).toEqual([
      "='StarTable lists'!$B$1:$B$41",
      "1,0,-",
      "Toe to top",
    ]);
    expect((await excel.values("StarTable lists")).slice(-2)).toEqual([
      ["", "Pile, number 39"],
      ["", "-"],
    ]);
    expect(await pane.press("Update the drop-downs")).toMatch(/^Nothing needed changing/);
  });
});

it("writes template lines from a form, and makes a template that holds other tables", async () => {
  await excel.open({ Input: [...piles(), [], ["**piles"], ["other"], ["id"], ["text"]] });
  await pane.action("A5", "Describe columns and choices");
  await pane.fill("About the column", "As on the drawings");
  await pane.button("Take the values in the column").click();
  await pane.press("Write the template lines");
  expect(trimmed(await excel.values()).slice(7, 14)).toEqual([
    [],
    [":id", "As on the drawings"],
    [":id.choice", "P1"],
    [":id.choice", "P2"],
    [":id.choice", "P3"],
    [],
    ["**piles"],
  ]);
  expect((await validations())["A5:A8"].rule.list.source).toBe("P1,P2,P3,-");

  await pane.action("C5", "Make a template");
  await excel.pane.getByLabel("The column may be absent").check();
  await pane.press("Make the template");
  await pane.tab("Problems");
  await pane.expectText(/lacks "length" \(m\), which/);
  await pane.tab("Insert");
  await pane.expectText(/In this workbook\s+piles/);
});

it("refuses a file that is no template, in words", async () => {
  await excel.open({ Input: [] });
  await pickTemplate("just;text");
  expect([await pane.notice(), await excel.settings()]).toEqual([
    expect.stringMatching(/team.csv holds no tables/),
    {},
  ]);
});
