import type { StoreLock } from "./page-store.js";

/** How long a request waits for those ahead of it, in milliseconds. A listener that hangs must not gather a crowd. */
export const LONGEST_WAIT = 30_000;

export function waitedTooLong(): Error {
  return new Error(`Other requests have held this page for ${LONGEST_WAIT / 1000} seconds. Does a listener hang?`);
}

/** Locks within one process, granted in the order of asking. */
export class LocalLocks {
  /** A key is here while it is held, with those who wait for it. */
  readonly #lines = new Map<string, Set<() => void>>();

  async lock(key: string): Promise<StoreLock> {
    const line = this.#lines.get(key);
    if (line) await waitIn(line);
    else this.#lines.set(key, new Set());
    let isHeld = true;
    return {
      release: async () => {
        if (isHeld) this.#passOn(key);
        isHeld = false;
      },
    };
  }

  #passOn(key: string): void {
    const [next] = this.#lines.get(key) ?? [];
    if (next) next();
    else this.#lines.delete(key);
  }
}

function waitIn(line: Set<() => void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const enter = (): void => {
      line.delete(enter);
      clearTimeout(timer);
      resolve();
    };
    const timer = setTimeout(() => {
      line.delete(enter);
      reject(waitedTooLong());
    }, LONGEST_WAIT);
    line.add(enter);
  });
}
