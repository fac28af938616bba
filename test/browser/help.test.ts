import { expect, it } from "vitest";
import { findRule } from "../../src/core/rules/all.js";
import { piles, usePane } from "./pane.js";

const { excel, pane } = usePane();

it("explains each rule, and shows its example as a sheet", async () => {
  await excel.open({ Input: piles() });
  await pane.button("Help").click();
  await pane.expectText(findRule("cut-off-rows").why);
  await pane.expectText(`Example: ${findRule("excel-error").example}`);
  await excel.pane.getByLabel("Example: Rows cut off").click();
  const rows = excel.pane.getByRole("group", { name: "Example: Rows cut off" }).getByRole("row");
  await expect.poll(() => rows.nth(6).getByRole("cell").allInnerTexts()).toEqual(["6", "", "14"]);
});
