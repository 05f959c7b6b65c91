import { readdir, stat, unlink, utimes } from "node:fs/promises";
import { join } from "node:path";
import { type Claim, type ClaimBoard, LEASE, lockWasLost } from "../leased-locks.js";
import { makePrivateFolder, unlessMissing, writePrivateFile } from "./private-files.js";

/**
 * Claims as empty files. Each contender makes its own and then looks for rivals, so of two at least one sees the other
 * and steps back. A lapsed claim is removed by its own name, which cannot hit a later one.
 */
export class LockFolder implements ClaimBoard {
  readonly #path: string;

  constructor(path: string) {
    this.#path = path;
  }

  async tryClaim(claim: Claim): Promise<boolean> {
    await makePrivateFolder(this.#path);
    await writePrivateFile(join(this.#path, nameOf(claim)), "");
    const rivals = (await readdir(this.#path)).filter(
      (name) => name.startsWith(`${claim.key}.`) && name !== nameOf(claim),
    );
    const isAlone = (await Promise.all(rivals.map((name) => this.#removeIfOlder(name, LEASE)))).every(Boolean);
    if (!isAlone) await this.withdraw(claim);
    return isAlone;
  }

  /** It fails if the claim was taken over. */
  async renew(claim: Claim): Promise<void> {
    const now = new Date();
    const isHeld = await unlessMissing(utimes(join(this.#path, nameOf(claim)), now, now).then(() => true));
    if (!isHeld) throw lockWasLost();
  }

  withdraw(claim: Claim): Promise<void> {
    return unlink(join(this.#path, nameOf(claim)));
  }

  /** Removes what processes that died left behind, and no one asked for since. */
  async sweep(): Promise<void> {
    for (const name of (await unlessMissing(readdir(this.#path))) ?? []) await this.#removeIfOlder(name, 20 * LEASE);
  }

  async #removeIfOlder(name: string, age: number): Promise<boolean> {
    const file = join(this.#path, name);
    const status = await unlessMissing(stat(file));
    if (status && Date.now() - status.mtimeMs <= age) return false;
    if (status) await unlessMissing(unlink(file));
    return true;
  }
}

function nameOf({ key, token }: Claim): string {
  return `${key}.${token}`;
}
