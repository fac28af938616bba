import { streamOf, terminalAt, type StreamName } from "./streams.js";

/** Control characters, and the marks that reorder or break a line. */
const UNSAFE = /[^ -~\u00a0-\u2027\u202f-\u2065\u206a-\uffff]/g;
/** The same without C0, which JSON escapes inside strings and needs outside them. */
const UNSAFE_IN_JSON = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g;
const STYLES = { red: 31, yellow: 33, blue: 34, green: 32, dim: 2, underline: 4 };

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

/** Text from a file or an argument, on one line and unable to steer the terminal. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped);
}

/** The same for text that keeps its lines and tabs. */
export function printableLines(text: string): string {
  return text.replace(/[^\t\n]+/g, printable);
}

/** JSON with the same values, and unable to steer the terminal. */
export function printableJson(json: string): string {
  return json.replace(UNSAFE_IN_JSON, escaped);
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Colours for a terminal that has them, following NO_COLOR and FORCE_COLOR. */
export function paintFor(name: StreamName): Paint {
  const forced = process.env.FORCE_COLOR;
  const hasColours = forced ? forced !== "0" && forced !== "false" : terminalAt(name)?.hasColors();
  return (style, text) => (hasColours ? `\u001b[${STYLES[style]}m${text}\u001b[0m` : text);
}

/** One line on standard error. */
export function tell(message: string): void {
  streamOf("stderr").write(`startable: ${printable(message)}\n`);
}
