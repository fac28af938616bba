import { withCommas } from "../../core/edits/list-sources.js";
import { Looks } from "../../core/edits/looks.js";
import { area } from "../../core/model/address.js";
import { atOnce } from "../../core/support/pausable.js";
import { runSteps } from "../batches.js";
import { BYTES_A_CELL, LooksReader } from "../apply/read-looks.js";
import { ALL_PROPERTIES, PAINT_PROPERTIES, propertiesOf, styleOf } from "../apply/styles.js";
import { areasOfAddress } from "../selection.js";
import { filled, loaded, type Trial } from "./trial.js";

const LIST = { list: { source: "a,b,-", inCellDropDown: true } };

const sourceOf = ({ list }: Excel.DataValidationRule): string => withCommas((list?.source ?? "") as string);

export const LOOKS_TRIALS: readonly Trial[] = Object.freeze<Trial[]>([
  {
    assumption: "No fill can be told from white, and setting one part of a style leaves the others",
    async run(sheet, context) {
      const range = sheet.getRange("A1:C1");
      range.setCellProperties([
        ["#FFFFFF", "#D9D9D9", "#D9D9D9"].map((color) => ({ format: { fill: { color }, font: { color: "#010101" } } })),
      ]);
      sheet.getRange("B1").format.fill.clear();
      sheet.getRange("C1").setCellProperties([[{ format: { font: { bold: true } } }]]);
      const reader = new LooksReader(() => sheet, new Looks());
      await runSteps(context, atOnce(reader.stepsFor([{ kind: "paint", sheet: "", area: area(0, 0, 1, 3) }])), {}, "");
      await reader.finish(context, {});
      return [
        [...reader.looks.of("").styles.values()].map(({ fill, color }) => `${fill} ${color}`),
        ["#FFFFFF #010101", "null #010101", "#D9D9D9 #010101"],
      ];
    },
  },
  {
    assumption: "A reply with styles is no larger than StarTable allows for",
    async run(sheet, context) {
      const ask = (options: Excel.CellPropertiesLoadOptions) => sheet.getRange("A1:J10").getCellProperties(options);
      const [paint, style] = [ask(PAINT_PROPERTIES), ask(ALL_PROPERTIES)];
      await context.sync();
      const excess = ({ value }: typeof paint, allowed: number): number =>
        Math.max(Math.round(JSON.stringify(value).length / value.flat().length) - allowed, 0);
      return [
        [excess(paint, BYTES_A_CELL.paint), excess(style, BYTES_A_CELL.style)],
        [0, 0],
      ];
    },
  },
  {
    assumption: "A column's width reads back within a pixel of what was set",
    async run(sheet, context) {
      sheet.getRange("A1").format.columnWidth = 100;
      const columns = sheet.getRange("A1").getColumnProperties({ format: { columnWidth: true } });
      await context.sync();
      return [Math.abs((columns.value[0]?.format?.columnWidth ?? 0) - 100) <= 1.5, true];
    },
  },
  {
    assumption: "Validations can be found, also those with only a prompt, and told apart",
    async run(sheet, context) {
      sheet.getRange("A1:A2").dataValidation.rule = LIST;
      sheet.getRange("B1:B2").dataValidation.prompt = { showPrompt: true, title: "t", message: "m" };
      const found = sheet.getRange("A1:D9").getSpecialCellsOrNullObject("DataValidations").load("address");
      const [one, mixed] = [
        sheet.getRange("A1:A2").dataValidation.load("rule"),
        sheet.getRange("A1:B2").dataValidation.load("type"),
      ];
      await context.sync();
      const cells = found.isNullObject
        ? 0
        : areasOfAddress(found.address)?.reduce((sum, { rows, columns }) => sum + rows * columns, 0);
      return [
        [cells, sourceOf(one.rule), ["Inconsistent", "MixedCriteria"].includes(mixed.type)],
        [4, LIST.list.source, true],
      ];
    },
  },
  {
    assumption: "An inserted row takes the validation above it, and a write is not held to it",
    async run(sheet, context) {
      sheet.getRange("A1:A2").dataValidation.rule = LIST;
      sheet.getRange("2:2").insert("Down");
      const { values } = await filled(sheet, "A2", [["z"]]);
      return [
        [(await loaded(context, sheet.getRange("A2").dataValidation, "type")).type, values],
        ["List", [["z"]]],
      ];
    },
  },
  {
    assumption: "A cell's whole style can be copied to another, and taken off again",
    async run(sheet, context) {
      const read = async (address: string) => {
        const properties = sheet.getRange(address).getCellProperties(ALL_PROPERTIES);
        await context.sync();
        return styleOf(properties.value[0]![0]!);
      };
      const plain = await read("F6");
      const border = { style: "Continuous", weight: "Thin", color: "#FF0000" };
      const styled = { ...plain, bold: true, horizontal: "Center", wrap: true, bottom: border };
      sheet.getRange("B2").setCellProperties([[propertiesOf(styled)]]);
      const copy = await read("B2");
      sheet.getRange("B2").setCellProperties([[propertiesOf(plain)]]);
      return [
        [copy, await read("B2")],
        [styled, plain],
      ];
    },
  },
  {
    assumption: "A list of whole numbers and its alert's title read back as written",
    async run(sheet, context) {
      const source = "-1,0,15,-";
      const { dataValidation } = sheet.getRange("A1");
      dataValidation.rule = { list: { source, inCellDropDown: true } };
      dataValidation.errorAlert = { showAlert: true, style: "Warning", title: "StarTable", message: "" };
      const { rule, errorAlert } = await loaded(context, sheet.getRange("A1").dataValidation, "rule,errorAlert");
      return [
        [sourceOf(rule), errorAlert.title],
        [source, "StarTable"],
      ];
    },
  },
]);
