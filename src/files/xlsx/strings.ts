import { textOfRuns, type TextRun } from "../../core/model/raised-text.js";
import type { Pausable } from "../../core/support/pausable.js";
import type { CellTally } from "../limits.js";
import { scanXmlInSteps, type Attributes, type XmlListener } from "./xml.js";
import type { ZipEntry } from "./zip.js";

/** Excel writes characters that XML forbids as `_x000D_`, and the underscore of such text as `_x005F_`. */
export function unescapeText(text: string): string {
  if (!text.includes("_x")) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

const SHIFTS: Readonly<Record<string, TextRun["shift"]>> = { superscript: "raised", subscript: "lowered" };

/** Joins the runs of a shared or inline string, leaving out its phonetic guide. */
export class RichText implements XmlListener {
  private runs: TextRun[] = [];
  private shift: TextRun["shift"];
  private run: string | undefined;
  private isPhonetic = false;

  open(name: string, attributes: () => Attributes): void {
    if (name === "rPh") this.isPhonetic = true;
    else if (name === "vertAlign") this.shift = SHIFTS[attributes().val ?? ""];
    else if (name === "t" && !this.isPhonetic) this.run = "";
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
  }

  close(name: string): void {
    if (name === "rPh") this.isPhonetic = false;
    if (this.run !== undefined) this.runs.push({ text: unescapeText(this.run), shift: this.shift });
    if (name === "r") this.shift = undefined;
    this.run = undefined;
  }

  /** The text since the last call. */
  take(): string {
    const { runs } = this;
    this.runs = [];
    return runs.length > 1 ? textOfRuns(runs) : (runs[0]?.text ?? "");
  }
}

export function* readSharedStrings(part: ZipEntry, tally: CellTally): Pausable<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  yield* scanXmlInSteps(part, {
    open: (name, attributes) => richText.open(name, attributes),
    text: (text) => richText.text(text),
    close: (name) => {
      if (name !== "si") return richText.close(name);
      tally.add(1);
      strings.push(richText.take());
    },
  });
  return strings;
}
