/** `map` over two lists that belong together item by item. */
export function mapPairs<A, B, R>(
  firsts: readonly A[],
  seconds: readonly B[],
  join: (first: A, second: B, index: number) => R,
): R[] {
  return firsts.map((first, index) => {
    const second = seconds[index];
    if (second === undefined) throw new RangeError(`Item ${index} of ${firsts.length} has no partner.`);
    return join(first, second, index);
  });
}
