/** Makes a value when it is first asked for. A pattern with `\p{L}` takes half a millisecond, which adds up at the start. */
export function once<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
