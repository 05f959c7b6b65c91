/** The name of the record that holds the session itself. Every other record is a page. */
export const SESSION_RECORD = "session";

/** How much of one session a store keeps, and for how long. */
export interface Retention {
  /** The whole session ends after this many milliseconds without a read or write. */
  readonly timeout: number;
  /** Past either of these, the least recently used pages are dropped; never the session's own record. */
  readonly maxPages: number;
  readonly maxBytes: number;
}

export interface StoreLock {
  /** It does not fail: a lock that cannot be released runs out by itself. */
  release(): Promise<void>;
}

/**
 * Keeps sessions and their pages as opaque, signed records. Session keys and record names are safe as file names.
 * A method that fails makes the request answer 503, so it should fail soon rather than wait for its backend.
 */
export interface PageStore {
  /** Whether records outlast the process, which needs a `secret`. */
  readonly isPersistent: boolean;

  read(session: string, name: string, retention: Retention): Promise<Uint8Array | undefined>;

  /** Writes records together. It must fail if the lock that it is given has been lost. */
  write(
    session: string,
    records: ReadonlyMap<string, Uint8Array>,
    retention: Retention,
    lock?: StoreLock,
  ): Promise<void>;

  /** Removes a session with all its pages. */
  remove(session: string): Promise<void>;

  /** Waits until no other request, in any process, holds this record. */
  lock(session: string, name: string): Promise<StoreLock>;

  close(): Promise<void>;
}
