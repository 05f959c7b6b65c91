import type { PageClass, WebPage } from "../component/web-page.js";
import { clearFeedback, preparePage, writePage } from "../render/phases.js";
import type { SessionKeeper } from "../session/session-keeper.js";
import type { PageKeeper } from "../state/page-keeper.js";
import type { PageHistory } from "../state/snapshot.js";
import { withUnseenNotice } from "./notice.js";
import type { PageSource } from "./page-source.js";
import { newInstanceId, type RequestCycle } from "./request-cycle.js";
import { sendHtml, sendRedirect } from "./respond.js";

const NO_HISTORY: PageHistory = { handled: [] };

/** Ends a request with a page or a redirect, after storing the pages that it made or changed. */
export class PageReply {
  readonly #cycle: RequestCycle;
  readonly #sessions: SessionKeeper;
  readonly #pages: PageKeeper;
  readonly #source: PageSource;

  constructor(cycle: RequestCycle, sessions: SessionKeeper, pages: PageKeeper, source: PageSource) {
    this.#cycle = cycle;
    this.#sessions = sessions;
    this.#pages = pages;
    this.#source = source;
  }

  async show(page: WebPage, history: PageHistory = NO_HISTORY): Promise<void> {
    const cycle = this.#cycle;
    const html = await this.#render(page);
    if (html === undefined || cycle.request.method === "HEAD") this.#sessions.keepFeedback();
    else if (page.$isStateful) clearFeedback(page);
    this.#source.detach();
    if (html === undefined) return this.proceed();
    if (page.$isStateful) await this.#pages.save(new Map([[page, history]]), this.#sessions);
    sendHtml(cycle, html);
  }

  /** Sends the visitor on to where the cycle says, which may be a page that has to be stored first. */
  async proceed(): Promise<void> {
    const toStore = new Map<WebPage, PageHistory>();
    const url = this.#nextUrl(toStore) as string;
    if (toStore.size > 0) await this.#pages.save(toStore, this.#sessions);
    sendRedirect(this.#cycle, url);
  }

  /** Stores a page on which a listener was called, in one write with the page that follows. Gives that one's URL. */
  async store(page: WebPage, handled: readonly string[]): Promise<string | undefined> {
    this.#source.detach();
    const toStore = new Map<WebPage, PageHistory>([[page, NO_HISTORY]]);
    const redirect = this.#nextUrl(toStore);
    await this.#pages.save(toStore.set(page, { handled, redirect }), this.#sessions);
    return redirect;
  }

  /** There is no HTML if the visitor is to go elsewhere. */
  async #render(page: WebPage): Promise<string | undefined> {
    const cycle = this.#cycle;
    const isAtItsAddress = page.$instanceId !== undefined;
    const staysHere = (): boolean => {
      // A stateful page is shown only at the address of its instance, so that a reload finds that one.
      if (page.$isStateful && !isAtItsAddress) cycle.$next ??= page;
      return !cycle.isRedirecting;
    };
    if (!staysHere()) return undefined;
    const render = await preparePage(page, cycle);
    if (!staysHere()) return undefined;
    const html = await writePage(render);
    return staysHere() ? withUnseenNotice(html, page) : undefined;
  }

  #nextUrl(toStore: Map<WebPage, PageHistory>): string | undefined {
    const cycle = this.#cycle;
    const next = cycle.$next;
    if (typeof next !== "object") return next;
    if (!toStore.has(next)) {
      const type = next.constructor as PageClass;
      const isRegistered = cycle.application.$pages.pathOf(type) !== undefined;
      this.#source.authorize(type);
      next.$address ??= isRegistered ? { page: type, parameters: next.pageParameters } : this.#source.target;
      next.$isStateful = true;
      // Also for a page that the visitor returns to: this request does not hold the lock of its old id.
      next.$instanceId = newInstanceId();
      toStore.set(next, NO_HISTORY);
    }
    return cycle.$urlForPage(next);
  }
}
