import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { LONGEST_WAIT, LocalLocks, waitedTooLong } from "./local-locks.js";
import type { StoreLock } from "./page-store.js";

/** How long the lock of a process that died holds up the others, in milliseconds. */
export const LEASE = 3000;
const LONGEST_PAUSE = 100;

/** One holder's hold on a key. */
export interface Claim {
  readonly key: string;
  readonly token: string;
}

/** Where processes see each other's claims. One that was not renewed within the lease may be taken over. */
export interface ClaimBoard {
  tryClaim(claim: Claim): Promise<boolean>;
  renew(claim: Claim): Promise<unknown>;
  withdraw(claim: Claim): Promise<unknown>;
}

export interface LeasedLock extends StoreLock, Claim {}

/** Locks across processes. The requests of one process queue up first, so only one of them polls the board. */
export class LeasedLocks {
  readonly #board: ClaimBoard;
  readonly #local = new LocalLocks();

  constructor(board: ClaimBoard) {
    this.#board = board;
  }

  async lock(key: string): Promise<LeasedLock> {
    const deadline = Date.now() + LONGEST_WAIT;
    const local = await this.#local.lock(key);
    const claim = { key, token: randomUUID() };
    try {
      for (let pause = 4; !(await this.#board.tryClaim(claim)); pause = Math.min(pause * 2, LONGEST_PAUSE)) {
        if (Date.now() > deadline) throw waitedTooLong();
        await sleep(pause * Math.random());
      }
    } catch (error) {
      await local.release();
      throw error;
    }
    // Failures need no handling: a claim that is not withdrawn runs out, and a write checks that it still holds.
    const renewal = setInterval(() => this.#board.renew(claim).catch(() => {}), LEASE / 3).unref();
    const release = async (): Promise<void> => {
      clearInterval(renewal);
      await this.#board.withdraw(claim).catch(() => {});
      await local.release();
    };
    return { ...claim, release };
  }
}

export function lockWasLost(): Error {
  return new Error("Another process took over this page while this one did not answer.");
}
