export interface Completion {
  /** What takes the place of the word. */
  readonly name: string;
  readonly unit: string;
}

export interface Word {
  readonly start: number;
  readonly end: number;
  /** As far as the caret. */
  readonly typed: string;
}

const MOST_OFFERED = 8;
/** A text and a unit in brackets are matched too, so that no word is found inside them. */
const PIECES = /"[^"]*"?|\[[^\]]*\]?|(?:`[^`]*`?|[\p{L}\p{N}_.])+/gu;
const bare = (name: string): string => name.replaceAll("`", "").toLowerCase();

/** The name that is being typed at the caret, if one is. */
export function wordAt(text: string, caret: number): Word | undefined {
  const piece = [...text.matchAll(PIECES)].find(({ index, 0: { length } }) => index < caret && caret <= index + length);
  if (!piece || !/^[\p{L}_`]/u.test(piece[0])) return undefined;
  // A backtick that is still open would take in the rest of the expression.
  const isOpen = piece[0].split("`").length % 2 === 0;
  return {
    start: piece.index,
    end: isOpen ? caret : piece.index + piece[0].length,
    typed: text.slice(piece.index, caret),
  };
}

/** The names that start so, then those whose column does. None if the word is the only one. */
export function completionsOf(typed: string, names: readonly Completion[]): Completion[] {
  const start = bare(typed);
  const found = new Set([
    ...names.filter(({ name }) => name === typed),
    ...names.filter(({ name }) => bare(name).startsWith(start)),
    ...names.filter(({ name }) => bare(name).includes(`.${start}`)),
  ]);
  return [...found].every(({ name }) => name === typed) ? [] : [...found].slice(0, MOST_OFFERED);
}
