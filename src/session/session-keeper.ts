import type { RequestCycle } from "../request/request-cycle.js";
import { SESSION_RECORD, type StoreLock } from "../state/page-store.js";
import type { Serializer } from "../state/serializer.js";
import type { SignedStore } from "../state/signed-store.js";
import { negotiateLocale } from "./accept-language.js";
import { Session, type SessionBasics } from "./session.js";

/** A session's fields, each as text, so that what a request changed can be told and merged field by field. */
type Fields = Map<string, string>;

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
      (fields) => fields && this.#start(id, fields),
      (error: unknown) => {
        this.#outage = error;
      },
    );
  }

  /** Fails if the visitor has a session that could not be read. */
  requireStore(): void {
    if (this.#outage) throw this.#outage;
  }

  /** Takes in what other requests stored while this one waited for its page. */
  async refresh(): Promise<void> {
    const stored = this.#storedId === undefined ? undefined : await this.#read(this.#storedId);
    if (!stored) return;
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

  /** Stores the session if it has changed, in one write with these pages, and gives their signatures. */
  async commit(pages: ReadonlyMap<string, string> = new Map(), lock?: StoreLock): Promise<Map<string, string>> {
    const { session } = this.#cycle;
    if (session.isInvalidated) return this.#end();
    const fields = this.#fields();
    const hasChanged = [...fields.keys(), ...this.#known.keys()].some(
      (name) => fields.get(name) !== this.#known.get(name),
    );
    if (hasChanged || pages.size > 0) session.bind();
    const { id } = session;
    if (id === undefined || (id === this.#storedId && !hasChanged && pages.size === 0)) return new Map();
    this.requireStore();
    const signatures = await (id === this.#storedId
      ? this.#update(id, hasChanged && fields, pages, lock)
      : this.#create(id, fields, pages));
    this.#known = fields;
    return signatures;
  }

  async #create(id: string, fields: Fields, pages: ReadonlyMap<string, string>): Promise<Map<string, string>> {
    const signatures = await this.#store.write(id, withSession(pages, fields));
    if (this.#storedId !== undefined) await this.#store.remove(this.#storedId);
    this.#storedId = id;
    this.#cycle.setCookie(this.#cycle.application.settings.sessionCookieName, id);
    return signatures;
  }

  #update(
    id: string,
    fields: Fields | false,
    pages: ReadonlyMap<string, string>,
    lock?: StoreLock,
  ): Promise<Map<string, string>> {
    if (!fields) return this.#store.write(id, pages, lock);
    return this.#store.withLock(id, SESSION_RECORD, async (sessionLock) => {
      const stored = await this.#read(id);
      // A session that another request ended meanwhile stays ended.
      return stored
        ? this.#store.write(id, withSession(pages, this.#mergedInto(stored, fields)), lock ?? sessionLock)
        : new Map();
    });
  }

  async #end(): Promise<Map<string, string>> {
    this.requireStore();
    if (this.#storedId !== undefined) {
      const id = this.#storedId;
      await this.#store.withLock(id, SESSION_RECORD, () => this.#store.remove(id));
      this.#cycle.setCookie(this.#cycle.application.settings.sessionCookieName, "", { maxAge: 0 });
    }
    this.#storedId = undefined;
    return new Map();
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
    const text = (await this.#store.read(id, SESSION_RECORD))?.open();
    return text === undefined ? undefined : new Map(JSON.parse(text));
  }

  #fields(): Fields {
    const { session } = this.#cycle;
    const fields: Fields = new Map();
    for (const [name, value] of Object.entries(session.$basics)) {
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
