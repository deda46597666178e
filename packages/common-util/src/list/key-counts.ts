/** A multiset: the index that makes `includes` of a long list O(1). */
export class KeyCounts {
  private readonly counts = new Map<unknown, number>();

  has(key: unknown): boolean {
    return this.counts.has(key);
  }

  add(key: unknown): void {
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  remove(key: unknown): void {
    const count = this.counts.get(key) ?? 0;
    if (count > 1) this.counts.set(key, count - 1);
    else this.counts.delete(key);
  }
}
