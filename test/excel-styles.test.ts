import { expect, it } from "vitest";
import { propertiesOf, styleOf } from "../src/excel/apply/styles.js";

it.each([
  [{ color: "#FFFFFF", pattern: "None" }, null],
  [{ color: "#FFFFFF", pattern: null, tintAndShade: null }, null],
  [{ color: "#FFFFFF", pattern: null, tintAndShade: 0 }, "#FFFFFF"],
  [{ color: "#FFFFFF", pattern: "Solid" }, "#FFFFFF"],
  [{ color: "#d9d9d9", pattern: null, tintAndShade: null }, "#D9D9D9"],
])("tells no fill from white however Excel reports it: %j", (fill, expected) => {
  expect(styleOf({ format: { fill } }).fill).toBe(expected);
});

it("gives Excel no empty field back", () => {
  const borders = { top: { style: "", weight: "", color: "" }, left: { style: "Dash", weight: "", color: null } };
  const { format } = propertiesOf(styleOf({ format: { borders, font: { color: "" }, horizontalAlignment: "" } }));
  const none = { style: "None" };
  expect(format).toEqual({
    borders: { top: none, bottom: none, right: none, left: { style: "Dash", weight: "Thin", color: "#000000" } },
  });
});
