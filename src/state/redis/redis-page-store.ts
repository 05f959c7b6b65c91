import { CHECKED_APART, checkOptions, textLike } from "../../errors/option-rules.js";
import { WicketError } from "../../errors/wicket-error.js";
import { type Claim, LEASE, type LeasedLock, LeasedLocks, lockWasLost } from "../leased-locks.js";
import type { PageStore, Retention, StoreLock } from "../page-store.js";
import { isRedisUrl, RedisConnection } from "./redis-connection.js";
import { CLAIM, READ, RENEW, WITHDRAW, WRITE } from "./redis-scripts.js";

export interface RedisPageStoreOptions {
  /** `redis[s]://[[user][:password]@]host[:port][/database]` */
  readonly url: string;
  /** Stands before each key. The default is `wicket:`. */
  readonly prefix?: string;
}

/**
 * Keeps sessions in Redis, so that any of several processes can answer any request. It connects on first use.
 *
 * ```ts
 * new WebApplication({ homePage, secret, store: new RedisPageStore({ url: "redis://localhost" }) });
 * ```
 */
export class RedisPageStore implements PageStore {
  readonly isPersistent = true;
  readonly #connection: RedisConnection;
  readonly #prefix: string;
  readonly #locks = new LeasedLocks({
    tryClaim: (claim) => this.#runOnLock(CLAIM, claim),
    renew: (claim) => this.#runOnLock(RENEW, claim),
    withdraw: (claim) => this.#runOnLock(WITHDRAW, claim),
  });

  constructor(options: RedisPageStoreOptions) {
    checkOptions("RedisPageStore", options, { url: CHECKED_APART, prefix: textLike(/^/, "a string") });
    if (!isRedisUrl(options?.url)) {
      // The URL is not repeated, as it may hold a password.
      const remedy = "A database is a number, as in /2, and a password is percent-encoded.";
      throw new WicketError("usage", `RedisPageStore needs a \`url\` such as redis://localhost:6379. ${remedy}`);
    }
    const { url, prefix = "wicket:" } = options;
    this.#connection = new RedisConnection(url);
    this.#prefix = prefix;
  }

  async read(session: string, name: string, { timeout }: Retention): Promise<Uint8Array | undefined> {
    const data = await this.#run(READ, [this.#prefix + session], [name, Math.ceil(timeout)]);
    return data instanceof Uint8Array ? data : undefined;
  }

  async write(
    session: string,
    records: ReadonlyMap<string, Uint8Array>,
    { timeout, maxVersions, maxPages, maxBytes }: Retention,
    locks: readonly StoreLock[],
  ): Promise<void> {
    const claims = locks as readonly LeasedLock[];
    const keys = [this.#prefix + session, ...claims.map(({ key }) => `${key}:owner`)];
    const limits = [Math.ceil(timeout), maxVersions, maxPages, maxBytes];
    const tokens = claims.map(({ token }) => token);
    if ((await this.#run(WRITE, keys, [...limits, ...tokens, ...[...records].flat()])) === 0) throw lockWasLost();
  }

  async remove(session: string): Promise<void> {
    await this.#connection.send(["DEL", this.#prefix + session]);
  }

  lock(session: string, name: string): Promise<StoreLock> {
    return this.#locks.lock(`${this.#prefix}${session}:${name}`);
  }

  async close(): Promise<void> {
    this.#connection.close();
  }

  async #runOnLock(script: string, { key, token }: Claim): Promise<boolean> {
    return (await this.#run(script, [`${key}:lease`, `${key}:owner`], [token, LEASE])) !== 0;
  }

  #run(script: string, keys: readonly string[], values: readonly (string | number | Uint8Array)[]): Promise<unknown> {
    const encoded = values.map((value) =>
      value instanceof Uint8Array ? Buffer.from(value.buffer, value.byteOffset, value.length) : String(value),
    );
    return this.#connection.send(["EVAL", script, String(keys.length), ...keys, ...encoded]);
  }
}
