import { dateSystemShown } from "../../core/model/shown-date.js";
import { asOneUndoStep } from "../context.js";
import { askDateSystem } from "../date-system.js";
import { filled, loaded, type Trial } from "./trial.js";

const A_DAY = 45_000;

/** No API presses Ctrl+Z, so whether it works is for a person to try. */
export const UNDO_TRIALS: readonly Trial[] = Object.freeze<Trial[]>([
  {
    assumption: "The text of a date tells the workbook's date system",
    async run(sheet, context) {
      sheet.getRange("A1:C1").numberFormat = [["yyyy-mm-dd", "m/d/yyyy", "d-mmm-yy"]];
      await filled(sheet, "A1:C1", [[A_DAY, A_DAY, A_DAY]]);
      const asked = askDateSystem(context);
      const texts = (await loaded(context, sheet.getRange("A1:C1"), "text")).text.flat();
      return [texts.map((text) => dateSystemShown(A_DAY, text)), texts.map(asked)];
    },
  },
  {
    assumption: "Values, styles, drop-downs and new rows can be written in one undo group",
    needs: "1.20",
    async run(sheet, context) {
      await asOneUndoStep(async (group) => {
        const same = group.workbook.worksheets.getItem(sheet.id);
        await filled(same, "A1", [[1]]);
        same.getRange("A1").setCellProperties([[{ format: { font: { bold: true } } }]]);
        same.getRange("A1").dataValidation.rule = { list: { inCellDropDown: true, source: "=$B$1:$B$2" } };
        same.getRange("1:1").insert("Down");
        await group.sync();
      });
      return [(await loaded(context, sheet.getRange("A1:A2"), "values")).values, [[""], [1]]];
    },
  },
]);
