/** Gives out names that are not taken, nor given before: the one asked for, else the first free of `name_2`, `name_3` and so on. */
export function nameGiver(taken: Iterable<string>): (name: string) => string {
  const used = new Set([...taken].map((other) => other.toLowerCase()));
  const next = new Map<string, number>();
  return (name) => {
    let [free, number] = [name, next.get(name) ?? 2];
    while (used.has(free.toLowerCase())) free = `${name}_${number++}`;
    next.set(name, number);
    used.add(free.toLowerCase());
    return free;
  };
}

export function freeName(name: string, taken: Iterable<string>): string {
  return nameGiver(taken)(name);
}

/** `Pile length` becomes `Pile_length`. */
export function symbolFrom(text: string): string {
  return text
    .replace(/[^\p{L}\p{N}_]+/gu, " ")
    .trim()
    .replaceAll(" ", "_")
    .replace(/^(?=\p{N})/u, "_");
}
