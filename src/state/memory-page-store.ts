import { LRUCache } from "lru-cache";
import { LocalLocks } from "./local-locks.js";
import { type PageStore, type Retention, SESSION_RECORD, type StoreLock } from "./page-store.js";

export interface MemoryPageStoreOptions {
  /** The default is 10,000. Past this or `maxBytes`, the least recently used sessions are dropped. */
  readonly maxSessions?: number;
  /** The default is 64 MB. */
  readonly maxBytes?: number;
}

interface StoredSession {
  /** The least recently used first. */
  readonly records: Map<string, Uint8Array>;
  expires: number;
}

/** Keeps sessions in this process, so they end with it. It is the default. */
export class MemoryPageStore implements PageStore {
  readonly isPersistent = false;
  readonly #sessions: LRUCache<string, StoredSession>;
  readonly #locks = new LocalLocks();

  constructor({ maxSessions = 10_000, maxBytes = 64 * 1024 * 1024 }: MemoryPageStoreOptions = {}) {
    this.#sessions = new LRUCache({
      max: maxSessions,
      maxSize: maxBytes,
      sizeCalculation: ({ records }) => sizeOf(records) + 1,
    });
  }

  async read(session: string, name: string, { timeout }: Retention): Promise<Uint8Array | undefined> {
    const stored = this.#alive(session);
    const data = stored?.records.get(name);
    if (stored) stored.expires = Date.now() + timeout;
    if (data) moveToEnd(stored as StoredSession, name, data);
    return data;
  }

  async write(session: string, records: ReadonlyMap<string, Uint8Array>, retention: Retention): Promise<void> {
    const stored = { records: this.#alive(session)?.records ?? new Map(), expires: Date.now() + retention.timeout };
    // A small Buffer is a view of a shared slab, all of which it would keep alive.
    for (const [name, data] of records) moveToEnd(stored, name, new Uint8Array(data));
    const pages = [...stored.records.keys()].filter((name) => name !== SESSION_RECORD);
    while (pages.length > retention.maxPages || (pages.length > 1 && sizeOf(stored.records) > retention.maxBytes)) {
      stored.records.delete(pages.shift() as string);
    }
    this.#sessions.set(session, stored);
  }

  async remove(session: string): Promise<void> {
    this.#sessions.delete(session);
  }

  lock(session: string, name: string): Promise<StoreLock> {
    return this.#locks.lock(`${session}/${name}`);
  }

  async close(): Promise<void> {
    this.#sessions.clear();
  }

  #alive(session: string): StoredSession | undefined {
    const stored = this.#sessions.get(session);
    if (!stored || stored.expires > Date.now()) return stored;
    this.#sessions.delete(session);
    return undefined;
  }
}

function moveToEnd({ records }: StoredSession, name: string, data: Uint8Array): void {
  records.delete(name);
  records.set(name, data);
}

function sizeOf(records: ReadonlyMap<string, Uint8Array>): number {
  let size = 0;
  for (const data of records.values()) size += data.length;
  return size;
}
