/** Finds objects by a text key, and holds them weakly. */
export class WeakPool<T extends object> {
  private readonly references = new Map<string, WeakRef<T>>();
  private readonly collected = new FinalizationRegistry<string>((key) => {
    // The key may have been interned again since its first object was collected.
    if (!this.references.get(key)?.deref()) this.references.delete(key);
  });

  /** The live object for `key`, or else the one that `create` makes. */
  intern(key: string, create: () => T): T {
    let value = this.references.get(key)?.deref();
    if (!value) {
      value = create();
      this.references.set(key, new WeakRef(value));
      this.collected.register(value, key);
    }
    return value;
  }
}
