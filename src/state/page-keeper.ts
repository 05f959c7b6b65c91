import { LRUCache } from "lru-cache";
import type { WebApplication } from "../application/web-application.js";
import { describe } from "../component/tree.js";
import type { PageClass, WebPage } from "../component/web-page.js";
import { newInstanceId, type RequestCycle } from "../request/request-cycle.js";
import type { SessionKeeper } from "../session/session-keeper.js";
import type { StoreLock } from "./page-store.js";
import type { Serializer } from "./serializer.js";
import type { SignedStore } from "./signed-store.js";
import { gatherStates, type PageSnapshot, stillAwaited } from "./snapshot.js";
import { snapshotFromText, snapshotToText } from "./snapshot-text.js";

/** What a snapshot says apart from the state of components. */
export type PageHistory = Pick<PageSnapshot, "revision" | "handled" | "redirect">;

/** What is known of a page instance that a request names. */
export type Found =
  | ({ readonly kind: "live" } & LivePage)
  | { readonly kind: "stored"; readonly snapshot: PageSnapshot; readonly history: PageHistory }
  | { readonly kind: "absent" }
  | { readonly kind: "damaged" };

interface LivePage {
  readonly page: WebPage;
  readonly history: PageHistory;
  /** Of the record that this object stands for. If the store has another, some other process has moved on. */
  readonly signature: string;
  /** The number of its components. */
  readonly size: number;
}

/** Keeps stateful pages: as snapshots in the store, and as objects while there is room. */
export class PageKeeper {
  readonly #application: WebApplication;
  readonly #store: SignedStore;
  readonly #serializer: Serializer;
  readonly #live: LRUCache<string, LivePage>;

  constructor(application: WebApplication, store: SignedStore, serializer: Serializer) {
    this.#application = application;
    this.#store = store;
    this.#serializer = serializer;
    const { livePages, liveComponents } = application.settings.limits;
    this.#live = new LRUCache({
      max: Math.max(livePages, 1),
      maxSize: Math.max(liveComponents, 1),
      sizeCalculation: ({ size }) => size,
    });
  }

  /** A live page leaves the cache until it is saved again, so a request that fails leaves the last good state. */
  async take(sessionId: string, id: string): Promise<Found> {
    const record = await this.#store.read(sessionId, id);
    const live = this.#live.get(sessionId + id);
    this.#live.delete(sessionId + id);
    if (!record) return { kind: "absent" };
    const mustRebuild = this.#application.settings.rebuildPages && live?.page.$isRebuildable;
    if (live?.signature === record.signature && !mustRebuild) return { kind: "live", ...live };
    const snapshot = this.#read(record.open());
    return snapshot ? { kind: "stored", snapshot, history: snapshot } : { kind: "damaged" };
  }

  /** Returns a page that was taken, and then left untouched. */
  putBack(sessionId: string, id: string, found: Found): void {
    if (found.kind === "live") this.#live.set(sessionId + id, found);
  }

  /** What became of a request that made this instance, if there was one. */
  async historyOf(sessionId: string, id: string): Promise<PageHistory | undefined> {
    return this.#read((await this.#store.read(sessionId, id))?.open());
  }

  /** Stores a detached page, in one write with the session. */
  async save(
    page: WebPage,
    { handled = [], redirect }: Partial<PageHistory>,
    request: { readonly cycle: RequestCycle; readonly sessions: SessionKeeper; readonly lock: StoreLock | undefined },
  ): Promise<void> {
    const { $pages: registry, settings } = this.#application;
    const history = { revision: page.$revision, handled, redirect };
    const components = stillAwaited(page);
    const size = gatherStates(page, components);
    const { indexed, named } = page.$address?.parameters ?? page.pageParameters;
    const path = page.$isRebuildable ? registry.pathOf(page.constructor as PageClass) : undefined;
    const text = snapshotToText(
      { ...history, page: path, parameters: { indexed, named }, components },
      this.#serializer,
    );
    if (settings.mode === "development")
      settings.logger.info(`Stored ${describe(page)} in ${Buffer.byteLength(text)} bytes.`);

    page.$instanceId ??= newInstanceId();
    const id = page.$instanceId;
    const signature = (await request.sessions.commit(new Map([[id, text]]), request.lock)).get(id);
    if (signature) this.#live.set(request.cycle.session.id + id, { page, history, signature, size });
  }

  #read(text: string | undefined): PageSnapshot | undefined {
    try {
      return text === undefined ? undefined : snapshotFromText(text, this.#serializer);
    } catch (error) {
      // It is genuine, so the code has changed: a stored class is gone, say.
      this.#application.settings.logger.error(error);
      return undefined;
    }
  }
}
