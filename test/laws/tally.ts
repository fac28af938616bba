/** Counts the plans that a law was put to. A refusal breaks no law, so without a count a law could pass on nothing. */
export class Tally {
  private readonly counts: Map<string, number>;

  constructor(names: readonly string[]) {
    this.counts = new Map(names.map((name) => [name, 0]));
  }

  add(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  /** The names with fewer plans than this. */
  below(least: number): string[] {
    return [...this.counts].flatMap(([name, count]) => (count < least ? name : []));
  }

  requireEach(least: number): void {
    const few = this.below(least).map((name) => `${name} (${this.counts.get(name)})`);
    if (few.length > 0) throw new Error(`Fewer than ${least} plans were made by: ${few.join(", ")}.`);
  }
}
