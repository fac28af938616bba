export interface ListItem {
  readonly key: string;
  /** A heading cannot be chosen. */
  readonly isHeading?: boolean;
}

/** The next item that can be chosen, going round at the ends. */
export function stepFrom<Item extends ListItem>(items: readonly Item[], index: number, step: 1 | -1): Item | undefined {
  const start = index < 0 && step < 0 ? 0 : index;
  for (let distance = 1; distance <= items.length; distance++) {
    const item = items[(start + step * distance + items.length) % items.length];
    if (!item?.isHeading) return item;
  }
  return undefined;
}
