import { randomUUID } from "node:crypto";
import { readdir, rename } from "node:fs/promises";
import { join } from "node:path";
import { erase, unlessMissing } from "./private-files.js";
import { SessionFolder } from "./session-folder.js";

// Nothing else in the folder is touched, in case it is not the store's alone.
const SESSION = "session-";
const ENDED = "ended-session-";
const ENDED_NAME = new RegExp(`^${ENDED}[\\da-f-]{36}$`);

interface Usage {
  readonly space: number;
  readonly time: number;
}

/** All sessions on disk, kept within their timeout and the store's cap. */
export class SessionFolders {
  readonly #root: string;
  readonly #maxBytes: number;
  /** The least recently used first. A sweep adds what earlier and other processes wrote. */
  #usage = new Map<string, Usage>();
  #space = 0;

  constructor(root: string, maxBytes: number) {
    this.#root = root;
    this.#maxBytes = maxBytes;
  }

  folderOf(session: string): SessionFolder {
    return new SessionFolder(join(this.#root, SESSION + session));
  }

  /** A session's folder, if it has neither ended nor expired. */
  async find(session: string, timeout: number): Promise<SessionFolder | undefined> {
    const folder = this.folderOf(session);
    const lastUse = await folder.lastUse();
    if (lastUse === undefined) return undefined;
    if (Date.now() - lastUse > timeout) return void (await this.remove(session));
    const known = this.#usage.get(session);
    if (known) this.#note(session, { space: known.space, time: Date.now() });
    return folder;
  }

  /** Takes note of what a session now takes, and removes others if that is too much. */
  async noteWritten(session: string, space: number): Promise<void> {
    this.#note(session, { space, time: Date.now() });
    await this.#makeRoom();
  }

  /** Renaming ends the session in one step, whatever is being written to it. */
  async remove(session: string): Promise<void> {
    this.#note(session, undefined);
    const ended = join(this.#root, ENDED + randomUUID());
    await unlessMissing(rename(this.folderOf(session).path, ended));
    await erase(ended);
  }

  /** An entry that cannot be read or removed is left for the next sweep, and does not hold up the others. */
  async sweep(timeout: number, signal: AbortSignal): Promise<void> {
    const unseen = new Set(this.#usage.keys());
    const found = new Map<string, Usage>();
    for (const name of (await unlessMissing(readdir(this.#root))) ?? []) {
      if (signal.aborted) return;
      if (ENDED_NAME.test(name)) await erase(join(this.#root, name)).catch(() => {});
      if (!name.startsWith(SESSION)) continue;
      const session = name.slice(SESSION.length);
      unseen.delete(session);
      const usage = await this.#review(session, timeout).catch(() => undefined);
      if (usage) found.set(session, usage);
    }
    // In one step: a write that made room while these were out of order would drop sessions that are in use.
    for (const session of unseen) this.#note(session, undefined);
    for (const [session, usage] of found) if (this.#isNews(session, usage.time)) this.#note(session, usage);
    this.#usage = new Map([...this.#usage].sort(([, one], [, other]) => one.time - other.time));
    await this.#makeRoom();
  }

  /** Removes a session that has expired, and measures one that was used since this process last saw it. */
  async #review(session: string, timeout: number): Promise<Usage | undefined> {
    const folder = this.folderOf(session);
    if (!this.#usage.has(session) && !(await folder.isSession())) return undefined;
    const time = await folder.lastUse();
    if (time === undefined || Date.now() - time > timeout) return void (await this.remove(session));
    return this.#isNews(session, time) ? { space: await folder.space(), time } : undefined;
  }

  #isNews(session: string, time: number): boolean {
    return time > (this.#usage.get(session)?.time ?? 0);
  }

  async #makeRoom(): Promise<void> {
    while (this.#space > this.#maxBytes && this.#usage.size > 1) {
      const [oldest] = this.#usage.keys();
      await this.remove(oldest as string);
    }
  }

  #note(session: string, usage: Usage | undefined): void {
    this.#space += (usage?.space ?? 0) - (this.#usage.get(session)?.space ?? 0);
    this.#usage.delete(session);
    if (usage) this.#usage.set(session, usage);
  }
}
