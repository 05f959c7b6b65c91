import type { StoreLock } from "./page-store.js";

/** Locks within one process, granted in the order of asking. */
export class LocalLocks {
  readonly #lastInLine = new Map<string, Promise<void>>();

  async lock(key: string): Promise<StoreLock> {
    const ahead = this.#lastInLine.get(key);
    let open = (): void => {};
    const released = new Promise<void>((resolve) => {
      open = resolve;
    });
    this.#lastInLine.set(key, released);
    await ahead;
    return {
      release: async () => {
        if (this.#lastInLine.get(key) === released) this.#lastInLine.delete(key);
        open();
      },
    };
  }
}
