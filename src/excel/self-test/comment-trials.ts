import { addressOf, area } from "../../core/model/address.js";
import { findAnnotations } from "../apply/annotations.js";
import { writeCarry } from "../apply/write-carry.js";
import { filled, loaded, type Trial } from "./trial.js";

/** Lets A1, which `annotate` writes on, and A2 swap their annotations. */
function swapTrial(annotate: (sheet: Excel.Worksheet, cell: Excel.Range) => void): Trial["run"] {
  return async (sheet, context) => {
    const read = async (): Promise<{ places: string[]; posts: unknown[] }> => {
      const found = await findAnnotations(sheet);
      const answers = found.map(({ ask }) => ask());
      await context.sync();
      return { places: found.map(({ cell }) => addressOf(cell)), posts: answers.map((answer) => answer().posts) };
    };
    await filled(sheet, "A1:A2", [["'007"], ["=B2+1"]]);
    annotate(sheet, sheet.getRange("A1"));
    const { posts } = await read();
    const [first, second] = [area(0, 0), area(1, 0)];
    const hops = [
      { from: first, to: second },
      { from: second, to: first },
    ];
    await writeCarry(sheet, { kind: "carry", sheet: "", hops, isFirst: false }, {}, () => undefined);
    const { formulas } = await loaded(context, sheet.getRange("A1:A2"), "formulas");
    return [
      [await read(), formulas],
      [{ places: ["A2"], posts }, [["007"], ["=B2+1"]]],
    ];
  };
}

export const COMMENT_TRIALS: readonly Trial[] = [
  {
    assumption: "Pasting cells moves a threaded comment with its replies, and pasting formulas and formats leaves it",
    needs: "1.10",
    run: swapTrial((sheet, cell) => void sheet.comments.add(cell, "Checked?").replies.add("Yes")),
  },
  {
    assumption: "Pasting cells moves a note, and pasting formulas and formats leaves it",
    needs: "1.18",
    run: swapTrial((sheet, cell) => void sheet.notes.add(cell, "From the survey")),
  },
];
