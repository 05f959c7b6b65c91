import type { RequestCycle } from "../request/request-cycle.js";
import { SESSION_RECORD, type StoreLock } from "../state/page-store.js";
import type { Serializer } from "../state/serializer.js";
import type { SignedStore } from "../state/signed-store.js";
import { negotiateLocale } from "./accept-language.js";
import { Session, type SessionBasics } from "./session.js";

/** A session's fields, each as text, so that what a request changed can be told and merged field by field. */
type Fields = Map<string, string>;
/** Of the records that were written, by their names. */
type Signatures = Map<string, string>;

/** The engine's fields are stored beside those of a subclass, under names that no field can have by accident. */
const BASIC = "wicket:";
const SESSION_ID = /^[\w-]{32}$/;

/** Loads the session of one request, and stores what that changed. */
export class SessionKeeper {
  readonly #cycle: RequestCycle;
  readonly #store: SignedStore;
  readonly #serializer: Serializer;
  /** The id that the session is stored under, which differs from its own after a sign-in. */
  #storedId: string | undefined;
  #known: Fields = new Map();
  #outage: unknown;
  /** Its record is written again, so that the old secret can be retired. */
  #hasOldSecret = false;
  #locks: readonly StoreLock[] = [];

  constructor(cycle: RequestCycle, store: SignedStore, serializer: Serializer) {
    this.#cycle = cycle;
    this.#store = store;
    this.#serializer = serializer;
  }

  get storedId(): string | undefined {
    return this.#storedId;
  }

  /** If the store is down, the session is a temporary one, so that stateless pages still work. */
  attach(): Promise<void> | undefined {
    const id = this.#cycle.getCookie(this.#cycle.application.settings.sessionCookieName);
    this.#start(undefined, undefined);
    if (id === undefined || !SESSION_ID.test(id)) return undefined;
    return this.#read(id).then(
      (fields) => fields && this.#resume(id, fields),
      (error: unknown) => {
        this.#outage = error;
      },
    );
  }

  /** Fails if the visitor has a session that could not be read. */
  requireStore(): void {
    if (this.#outage) throw this.#outage;
  }

  /** Runs an action while this request alone has a record of the stored session. */
  async withLock<T>(name: string, action: () => Promise<T>): Promise<T> {
    const outer = this.#locks;
    const lock = await this.#store.lock(this.#storedId as string, name);
    this.#locks = [...outer, lock];
    try {
      return await action();
    } finally {
      this.#locks = outer;
      await lock.release();
    }
  }

  /** Takes in what other requests stored while this one waited for its page. One may have ended the session. */
  async refresh(): Promise<void> {
    const stored = await this.#read(this.#storedId as string);
    if (!stored) {
      this.#locks = [];
      return this.#start(undefined, undefined);
    }
    const isSame =
      stored.size === this.#known.size && [...stored].every(([name, text]) => this.#known.get(name) === text);
    if (isSame) return;
    this.#apply(this.#mergedInto(stored, this.#fields()));
    this.#known = stored;
  }

  /** Forgets what this request changed. */
  rollBack(): void {
    const { isInvalidated } = this.#cycle.session;
    this.#start(this.#storedId, this.#known);
    if (isInvalidated) this.#cycle.session.invalidate();
  }

  /** Keeps the session's messages that were rendered for a response that no one will see. */
  keepFeedback(): void {
    const { session } = this.#cycle;
    if (!session.feedbackMessages.some((message) => message.isRendered)) return;
    session.$basics = {
      ...session.$basics,
      feedback: session.feedbackMessages.map(({ level, text }) => [level, text]),
    };
  }

  /** Stores the session if it has changed, in one write with these pages, and gives their signatures. */
  async commit(pages: ReadonlyMap<string, string> = new Map()): Promise<Signatures> {
    const { session } = this.#cycle;
    if (session.isInvalidated) return this.#end();
    const fields = this.#fields();
    const names = [...fields.keys(), ...this.#known.keys()];
    const hasChanged = this.#hasOldSecret || names.some((name) => fields.get(name) !== this.#known.get(name));
    if (hasChanged || pages.size > 0) session.bind();
    const { id } = session;
    if (id === undefined) return new Map();
    if (id === this.#storedId && !hasChanged) {
      return pages.size > 0 ? this.#store.write(id, pages, this.#locks) : new Map();
    }
    this.requireStore();
    const signatures = await (this.#storedId === undefined
      ? this.#create(id, fields, pages)
      : this.withLock(SESSION_RECORD, () => this.#update(id, fields, pages)));
    this.#known = fields;
    this.#hasOldSecret = false;
    return signatures;
  }

  async #create(id: string, fields: Fields, pages: ReadonlyMap<string, string>): Promise<Signatures> {
    // No other request knows this id yet, so there is nothing to lock.
    const signatures = await this.#store.write(id, withSession(pages, fields), []);
    this.#storedId = id;
    this.#cycle.setCookie(this.#cycle.application.settings.sessionCookieName, id);
    return signatures;
  }

  async #update(id: string, fields: Fields, pages: ReadonlyMap<string, string>): Promise<Signatures> {
    const oldId = this.#storedId as string;
    const stored = await this.#read(oldId);
    // A session that another request ended meanwhile stays ended, also if this one gave it a new id.
    if (!stored) return new Map();
    const merged = this.#mergedInto(stored, fields);
    if (id === oldId) return this.#store.write(id, withSession(pages, merged), this.#locks);
    const signatures = await this.#create(id, merged, pages);
    await this.#store.remove(oldId);
    return signatures;
  }

  async #end(): Promise<Signatures> {
    this.requireStore();
    const id = this.#storedId;
    if (id !== undefined) {
      await this.withLock(SESSION_RECORD, () => this.#store.remove(id));
      this.#cycle.setCookie(this.#cycle.application.settings.sessionCookieName, "", { maxAge: 0 });
    }
    this.#storedId = undefined;
    return new Map();
  }

  #resume(id: string, fields: Fields): void {
    try {
      this.#start(id, fields);
    } catch (error) {
      // The record is genuine, so the code has changed: a stored class is gone, say.
      this.#cycle.application.settings.logger.error(error);
      this.#hasOldSecret = false;
      this.#start(undefined, undefined);
    }
  }

  #start(id: string | undefined, fields: Fields | undefined): void {
    const { application, request } = this.#cycle;
    const session = new (application.$options.session ?? Session)();
    session.$attach(id, negotiateLocale(request.headers["accept-language"], application.settings));
    this.#cycle.$session = session;
    if (fields) this.#apply(fields);
    this.#storedId = id;
    this.#known = this.#fields();
  }

  async #read(id: string): Promise<Fields | undefined> {
    const record = await this.#store.read(id, SESSION_RECORD);
    const isGenuine = typeof record === "object";
    this.#hasOldSecret = isGenuine && record.hasOldSecret;
    return isGenuine ? new Map(JSON.parse(record.text())) : undefined;
  }

  #fields(): Fields {
    const { session } = this.#cycle;
    const fields: Fields = new Map();
    const basics = session.$basics;
    for (const name in basics) {
      const value = basics[name as keyof SessionBasics];
      if (value !== undefined) fields.set(BASIC + name, this.#serializer.toText(value, `the session's ${name}`));
    }
    for (const [name, value] of Object.entries(session)) {
      fields.set(name, this.#serializer.toText(value, `the session's field "${name}"`));
    }
    return fields;
  }

  #apply(fields: Fields): void {
    const { session } = this.#cycle;
    const basics: Record<string, unknown> = {};
    for (const [name, text] of fields) {
      const value = this.#serializer.fromText(text);
      if (name.startsWith(BASIC)) basics[name.slice(BASIC.length)] = value;
      else Reflect.set(session, name, value);
    }
    session.$basics = basics as SessionBasics;
  }

  /** What is stored, with the changes of this request on top. */
  #mergedInto(stored: Fields, current: Fields): Fields {
    const merged = new Map(stored);
    for (const name of this.#known.keys()) if (!current.has(name)) merged.delete(name);
    for (const [name, text] of current) if (text !== this.#known.get(name)) merged.set(name, text);
    return merged;
  }
}

function withSession(pages: ReadonlyMap<string, string>, fields: Fields): Map<string, string> {
  return new Map([[SESSION_RECORD, JSON.stringify([...fields])], ...pages]);
}
