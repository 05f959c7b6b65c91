export const RETENTION = { timeout: 60_000, maxVersions: 30, maxPages: 40, maxBytes: 1_000_000 };

export function closing({ onTestFinished }, store) {
  onTestFinished(() => store.close());
  return store;
}

/** A store that takes and gives texts, by default those of the session "one". */
export class Shelf {
  constructor(store, retention = {}, settle = () => {}) {
    this.store = store;
    this.retention = { ...RETENTION, ...retention };
    this.settle = settle;
  }

  async put(texts, session = "one", locks = []) {
    const records = Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]);
    await this.store.write(session, new Map(records), this.retention, locks);
    await this.settle();
  }

  async get(name, session = "one") {
    const data = await this.store.read(session, name, this.retention);
    return data && Buffer.from(data).toString();
  }

  /** Those of the names that have a record. */
  async has(...names) {
    const texts = await Promise.all(names.map((name) => this.get(name)));
    return names.filter((_, index) => texts[index] !== undefined);
  }

  /** Adds a character to a record, under its lock. */
  async append(name, meanwhile = () => {}) {
    const lock = await this.store.lock("one", name);
    const text = await this.get(name);
    await meanwhile();
    await this.put({ [name]: `${text}x` }, "one", [lock]);
    await lock.release();
  }
}
