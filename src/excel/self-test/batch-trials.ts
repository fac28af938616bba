import { addressOf, area } from "../../core/model/address.js";
import { mergeOverContent } from "../apply/write-merges.js";
import { askMerges, searchedDownTo } from "../find-merges.js";
import { SHEETS_WITH_NAMES } from "../read-workbook.js";
import { areasOfAddress } from "../selection.js";
import { filled, loaded, type Trial } from "./trial.js";

/** How long to wait for an event. */
const EVENT_WAIT = 3000;

export const BATCH_TRIALS: readonly Trial[] = Object.freeze<Trial[]>([
  {
    assumption: "Inserting cells moves only their own rows, and deleting them brings every formula back",
    async run(sheet, context) {
      await filled(sheet, "A1:C2", [
        [1, 2, "=SUM(A1:B1)"],
        [3, 4, "=B1"],
      ]);
      sheet.getRange("B1").insert("Right");
      const apart = (await loaded(context, sheet.getRange("A1:D2"), "formulas")).formulas;
      sheet.getRange("B1").delete("Left");
      const back = (await loaded(context, sheet.getRange("C1:C2"), "formulas")).formulas;
      return [
        [apart, back],
        [
          [
            [1, "", 2, "=SUM(A1:C1)"],
            [3, 4, "=C1", ""],
          ],
          [["=SUM(A1:B1)"], ["=B1"]],
        ],
      ];
    },
  },
  {
    assumption: "Earlier actions of a failed batch stay, and later ones do not happen",
    async run(sheet) {
      // In a context of its own, which is not used again after its failure.
      const context = new Excel.RequestContext();
      const same = context.workbook.worksheets.getItem(sheet.id);
      same.getRange("A1").values = [[1]];
      same.getRange("B1").values = [[1, 2, 3]];
      same.getRange("C1").values = [[1]];
      const hasFailed = await context.sync().then(
        () => false,
        () => true,
      );
      return [
        [hasFailed, (await loaded(sheet.context, sheet.getRange("A1:C1"), "values")).values],
        [true, [[1, "", ""]]],
      ];
    },
  },
  {
    assumption: "A change is reported with an address that names its cells",
    async run(sheet) {
      let tell: (address: string) => void;
      const told = new Promise<string>((resolve) => ((tell = resolve), setTimeout(resolve, EVENT_WAIT, "no event")));
      return Excel.run(async (context) => {
        const handler = context.workbook.worksheets.onChanged.add(({ worksheetId, address }) =>
          Promise.resolve(worksheetId === sheet.id && address.includes("D7") && tell(address)),
        );
        await context.sync();
        await filled(sheet, "D7:E7", [[1, 2]]);
        const address = await told;
        handler.remove();
        await context.sync();
        return [areasOfAddress(address)?.map(addressOf) ?? address, ["D7:E7"]];
      });
    },
  },
  {
    assumption: "A cell that is loaded and then written in one batch gives its old value",
    async run(sheet) {
      await filled(sheet, "A1", [[1]]);
      const old = sheet.getRange("A1").load("values");
      await filled(sheet, "A1", [[2]]);
      return [old.values, [[1]]];
    },
  },
  {
    assumption: "A sheet's own names can be loaded along with the list of sheets",
    async run(sheet, context) {
      const added = sheet.names.add("trial_depth", "=12");
      await context.sync();
      // In a context of its own, which has not seen the name.
      const found = await Excel.run(async (other) => {
        const { items } = await loaded(other, other.workbook.worksheets, SHEETS_WITH_NAMES);
        return items.find(({ id }) => id === sheet.id)?.names.items.map(({ name, formula }) => [name, String(formula)]);
      }).finally(() => (added.delete(), context.sync()));
      return [found, [["trial_depth", "=12"]]];
    },
  },
  {
    assumption: "A merge that is pasted as a format hides the values under it, and they can still be read",
    needs: "1.13",
    async run(sheet, context) {
      await filled(sheet, "A1:A2", [[1], [2]]);
      await mergeOverContent(sheet, area(0, 0, 2));
      const merges = askMerges(sheet, searchedDownTo(2));
      const { values } = await loaded(context, sheet.getRange("A1:A2"), "values");
      return [
        [merges().map(addressOf), values],
        [["A1:A2"], [[1], [2]]],
      ];
    },
  },
  {
    assumption: "A value written under a merge does not read back",
    async run(sheet) {
      sheet.getRange("A1:A2").merge();
      return [(await filled(sheet, "A2", [[1]])).values, [[""]]];
    },
  },
]);
