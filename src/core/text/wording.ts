const LONGEST_QUOTE = 40;

/** A user's text inside a message: in quotes, on one line, and cut when long. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  return `"${shown.replace(/\r\n|[\r\n]/g, "↵")}"`;
}

/** `1 table`, `2,500 tables`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}

/** A whole number as `2,500`. `Intl` would take longer to start than a small check takes. */
export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `a, b and c`, or `a, b, c and 7 more` past the limit. */
export function list(items: readonly string[], conjunction = "and", limit = 6): string {
  const shown = items.length > limit ? [...items.slice(0, limit - 1), `${items.length - limit + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}
