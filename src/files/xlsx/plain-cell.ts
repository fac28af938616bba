const VALUE = String.raw`<v>[^<&\r]*</v>|<is><t>[^<&\r]*</t></is>`;
const FORMULA = String.raw`<f t="shared" si="\d+"/>|<f(?: a?ca="\w+")?>[^<\r]+</f>`;
const NEXT_ROW = String.raw`</row><row r="\d+"(?: (?!r=)[\w:]+="[^"<>]*")*>`;

/** A cell with a value, as Excel and most libraries write it, and the turn to the next row if one follows. */
export const PLAIN_CELL = new RegExp(
  String.raw`<c r="[A-Z]+\d+"(?: s="\d+")?(?: t="\w+")?>(?:(?:${FORMULA})(?=<v>))?(?:${VALUE})</c>(?:${NEXT_ROW})?`,
  "y",
);

const [SPACE, QUOTE, ZERO, CAPITAL_A, SMALL_F, SMALL_I, SMALL_S, SMALL_T] = [32, 34, 48, 65, 102, 105, 115, 116];

/** The parts of a match of `PLAIN_CELL`. One object serves every cell, since capturing them would be most of the cost. */
export class PlainCell {
  row = 0;
  column = 0;
  style = 0;
  type: string | undefined;
  isInline = false;
  /** As in the file. It is empty in the further cells of a filled range, which `sharedId` tells. */
  formula: string | undefined;
  sharedId: number | undefined;
  valueStart = 0;
  valueEnd = 0;
  /** The row that the match goes on to open. */
  nextRow: number | undefined;
  private at = 0;

  read(text: string, start: number, end: number): void {
    this.at = start + '<c r="'.length;
    let column = 0;
    for (; text.charCodeAt(this.at) >= CAPITAL_A; this.at++) column = column * 26 + (text.charCodeAt(this.at) & 31);
    this.column = column - 1;
    this.row = this.digits(text) - 1;
    this.style = this.enters(text, SMALL_S) ? this.digits(text) : 0;
    this.type = this.enters(text, SMALL_T) ? this.word(text) : undefined;

    this.formula = this.sharedId = undefined;
    if (text.charCodeAt(this.at + "><".length) === SMALL_F) this.readFormula(text);
    this.isInline = text.charCodeAt(this.at + "><".length) === SMALL_I;
    this.valueStart = this.at + (this.isInline ? "><is><t>" : "><v>").length;
    this.valueEnd = text.indexOf("<", this.valueStart);
    const cellEnd = this.valueEnd + (this.isInline ? "</t></is></c>" : "</v></c>").length;
    this.at = cellEnd + '</row><row r="'.length;
    this.nextRow = cellEnd < end ? this.digits(text) - 1 : undefined;
  }

  /** Moves on to the `>` before the value. */
  private readFormula(text: string): void {
    if (text.charCodeAt(this.at + "><f ".length) === SMALL_T && text.charCodeAt(this.at + "><f".length) === SPACE) {
      this.at += '><f t="shared" si="'.length;
      this.sharedId = this.digits(text);
      this.formula = "";
      this.at += "/".length;
      return;
    }
    const start = text.indexOf(">", this.at + 1) + 1;
    const end = text.indexOf("<", start);
    this.formula = text.slice(start, end);
    this.at = end + "</f".length;
  }

  /** Steps into the value of the next attribute, if it has this one-letter name. */
  private enters(text: string, name: number): boolean {
    if (text.charCodeAt(this.at + 1) !== name) return false;
    this.at += ' s="'.length;
    return true;
  }

  private digits(text: string): number {
    let value = 0;
    for (let code; (code = text.charCodeAt(this.at++)) !== QUOTE;) value = value * 10 + (code - ZERO);
    return value;
  }

  private word(text: string): string {
    const start = this.at;
    this.at = text.indexOf('"', start) + 1;
    return text.slice(start, this.at - 1);
  }
}
