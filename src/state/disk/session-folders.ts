import { randomUUID } from "node:crypto";
import { readdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { unlessMissing } from "./private-files.js";
import { SessionFolder } from "./session-folder.js";

// Nothing else in the folder is touched, in case it is not the store's alone.
const SESSION = "session-";
const ENDED = "ended-session-";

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

  async sweep(timeout: number, signal: AbortSignal): Promise<void> {
    const unseen = new Set(this.#usage.keys());
    for (const name of (await unlessMissing(readdir(this.#root))) ?? []) {
      if (signal.aborted) return;
      if (name.startsWith(ENDED)) await erase(join(this.#root, name));
      if (!name.startsWith(SESSION)) continue;
      unseen.delete(name.slice(SESSION.length));
      await this.#review(name.slice(SESSION.length), timeout);
    }
    for (const session of unseen) this.#note(session, undefined);
    this.#usage = new Map([...this.#usage].sort(([, one], [, other]) => one.time - other.time));
    await this.#makeRoom();
  }

  async #review(session: string, timeout: number): Promise<void> {
    const folder = this.folderOf(session);
    const time = await folder.lastUse();
    if (time === undefined || Date.now() - time > timeout) return this.remove(session);
    if (time > (this.#usage.get(session)?.time ?? 0)) this.#note(session, { space: await folder.space(), time });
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

function erase(path: string): Promise<void> {
  return rm(path, { recursive: true, force: true, maxRetries: 2 });
}
