import { createHash } from "node:crypto";
import type { PageClass, WebPage } from "../component/web-page.js";
import {
  clearFeedback,
  detachAfterFailure,
  detachPage,
  preparePage,
  rehearsePage,
  writePage,
} from "../render/phases.js";
import type { SessionKeeper } from "../session/session-keeper.js";
import type { Found, PageHistory } from "../state/page-keeper.js";
import type { StoreLock } from "../state/page-store.js";
import type { PageSnapshot } from "../state/snapshot.js";
import { PageParameters, parametersOf } from "../url/page-parameters.js";
import type { PageTarget } from "../url/request-mapper.js";
import { callListener } from "./call-listener.js";
import { HttpError } from "./http-error.js";
import { CALL_PARAMETER, type ListenerCall, PAGE_PARAMETER, parseCall } from "./listener-call.js";
import { reportStale, withUnseenNotice } from "./notice.js";
import { PageExpiredError } from "./page-expired-error.js";
import { readPostData } from "./post-data.js";
import { newInstanceId, type RequestCycle } from "./request-cycle.js";
import { sendHtml, sendRedirect } from "./respond.js";
import { RestartResponseAtInterceptPageException } from "./restart-response.js";
import { requireSameOrigin } from "./same-origin.js";
import type { Server } from "./server.js";

const INSTANCE_ID = /^[\da-f]{12}$/;
/** How many Ajax requests back a repeated one is recognized. */
const REMEMBERED_REQUESTS = 64;

/** Answers one request for a page: shows it, or calls one of its listeners. */
export class PageRequest {
  readonly cycle: RequestCycle;
  readonly sessions: SessionKeeper;
  lock: StoreLock | undefined;
  readonly #server: Server;
  readonly #target: PageTarget;
  readonly #instanceId: string | undefined;
  /** The page that has to be detached if something fails. */
  #attached: WebPage | undefined;

  constructor(server: Server, cycle: RequestCycle, sessions: SessionKeeper, { page, parameters }: PageTarget) {
    this.#server = server;
    this.cycle = cycle;
    this.sessions = sessions;
    this.#instanceId = parameters.get(PAGE_PARAMETER);
    if (this.#instanceId !== undefined && !INSTANCE_ID.test(this.#instanceId)) {
      throw new HttpError(400, "The address of this page is malformed.");
    }
    const call = parameters.get(CALL_PARAMETER);
    cycle.$call = call === undefined ? undefined : parseCall(call);
    this.#target = { page, parameters: parameters.remove(PAGE_PARAMETER).remove(CALL_PARAMETER) };
  }

  async respond(): Promise<void> {
    const call = this.cycle.$call;
    const id = this.#instanceId;
    try {
      if (call) await this.#admit(call);
      if (id === undefined) await (call ? this.#callStateless(call) : this.#show(this.#construct(this.#target)));
      else
        await this.#withInstance(id, (found) =>
          call ? this.#callStored(id, call, found) : this.#showStored(id, found),
        );
    } catch (error) {
      if (this.#attached) detachAfterFailure(this.#attached);
      throw error;
    }
  }

  /** Sends the visitor on to where the cycle says, which may be a page that has to be stored first. */
  async proceed(): Promise<void> {
    sendRedirect(this.cycle, await this.#nextUrl());
  }

  async #admit(call: ListenerCall): Promise<void> {
    const { cycle } = this;
    if (cycle.request.method !== "GET" && cycle.request.method !== "POST") throw new HttpError(405);
    requireSameOrigin(cycle);
    if (this.#instanceId === undefined) {
      if (call.token !== "") throw new HttpError(400, "The address of this action is malformed.");
    } else {
      this.sessions.requireStore();
      if (cycle.session.isTemporary) throw new PageExpiredError(403);
      if (call.token !== cycle.session.$token) throw new HttpError(403, "This action belongs to another session.");
    }
    if (cycle.request.method === "POST")
      cycle.post = await readPostData(cycle.request, cycle.application.settings.limits);
  }

  async #withInstance(id: string, action: (found: Found) => Promise<void>): Promise<void> {
    const { signedStore, pages } = this.#server;
    this.sessions.requireStore();
    const sessionId = this.sessions.storedId;
    if (sessionId === undefined) return action({ kind: "absent" });
    await signedStore.withLock(sessionId, id, async (lock) => {
      this.lock = lock;
      const [found] = await Promise.all([pages.take(sessionId, id), this.sessions.refresh()]);
      if (found.kind === "damaged") throw new PageExpiredError(410);
      await action(found);
    });
  }

  /** An unknown instance, as in a link that was passed on, gets a new page under the same address. */
  async #showStored(id: string, found: Found): Promise<void> {
    const revived = this.#revive(found);
    const page = revived ?? this.#construct(this.#target);
    page.$instanceId = id;
    if (!revived && found.kind === "stored") {
      page.$builtAt = page.$revision = found.history.revision + 1;
      reportStale(page);
    }
    await this.#show(page, "history" in found ? found.history : {});
  }

  async #show(page: WebPage, history: Partial<PageHistory> = {}): Promise<void> {
    const { cycle } = this;
    const render = cycle.isRedirecting ? undefined : await preparePage(page, cycle);
    // A stateful page is shown only at the address of its instance, so that a reload finds that one.
    if (render && page.$isStateful && page.$instanceId === undefined) cycle.$next ??= page;
    const html = render && !cycle.isRedirecting ? withUnseenNotice(await writePage(render), page) : undefined;
    if (html === undefined || cycle.isRedirecting) {
      this.#detach(page);
      return this.proceed();
    }
    clearFeedback(page);
    this.#detach(page);
    if (page.$isStateful && cycle.request.method !== "HEAD") await this.#server.pages.save(page, history, this);
    sendHtml(cycle, html);
  }

  async #callStateless(call: ListenerCall): Promise<void> {
    const page = this.#construct(this.#target);
    await this.#rehearse(page);
    const listener = this.cycle.isRedirecting ? undefined : await callListener(page, call, this.cycle);
    if (this.cycle.$isStale) reportStale(page);
    if (listener?.rendersPage === false && !this.cycle.isRedirecting) this.#detach(page);
    else await this.#show(page);
  }

  async #callStored(id: string, call: ListenerCall, found: Found): Promise<void> {
    const { cycle } = this;
    const history = "history" in found ? found.history : { revision: call.revision, handled: [] };
    // The instance that a request leads to is named after the request, so a second copy of it finds the first one's.
    const requestId = digest(
      id,
      cycle.isAjax ? (cycle.request.headers["wicket-request-id"] ?? newInstanceId()) : this.#identify(history),
    );
    if (await this.#answerRepeat(id, requestId, history, found)) return;

    const revived = this.#revive(found);
    const page = revived ?? this.#construct(this.#target);
    page.$instanceId = id;
    page.$isStateful = true;
    if (!revived) page.$builtAt = page.$revision = history.revision + 1;
    if (found.kind !== "live") await this.#rehearse(page);
    cycle.$isStale = !revived;
    const listener = cycle.isRedirecting ? undefined : await callListener(page, call, cycle);
    if (cycle.$isStale) reportStale(page);

    if (listener?.rendersPage !== false && !cycle.isAjax) page.$instanceId = requestId;
    const isAnswered = cycle.response.body !== undefined || listener?.rendersPage === false;
    if (cycle.session.isInvalidated && !isAnswered) cycle.$next ??= this.bookmarkableUrl;
    this.#detach(page);
    const redirect = cycle.isRedirecting ? await this.#nextUrl() : undefined;
    const handled = cycle.isAjax ? [...history.handled, requestId].slice(-REMEMBERED_REQUESTS) : history.handled;
    await this.#server.pages.save(page, { handled, redirect }, this);

    if (redirect !== undefined || !isAnswered) sendRedirect(cycle, redirect ?? cycle.$urlForPage(page));
    else cycle.response.body ??= "";
    if (cycle.$isStale && cycle.isAjax) cycle.response.status = 409;
  }

  #identify({ revision }: PageHistory): string {
    return `${revision} ${this.cycle.request.url} ${this.cycle.post.$identity}`;
  }

  /** A request that has already acted leads to the page as it is now. */
  async #answerRepeat(id: string, requestId: string, history: PageHistory, found: Found): Promise<boolean> {
    const { cycle } = this;
    const { pages } = this.#server;
    const sessionId = this.sessions.storedId as string;
    const earlier = cycle.isAjax
      ? history.handled.includes(requestId) && history
      : await pages.historyOf(sessionId, requestId);
    if (!earlier) return false;
    pages.putBack(sessionId, id, found);
    const parameters = new PageParameters(this.#target.parameters).set(PAGE_PARAMETER, cycle.isAjax ? id : requestId);
    sendRedirect(cycle, earlier.redirect ?? cycle.application.urlFor(this.#target.page, parameters));
    return true;
  }

  /** The page for what was found, unless it is gone or cannot be constructed again. */
  #revive(found: Found): WebPage | undefined {
    if (found.kind !== "live") return found.kind === "stored" ? this.#rebuild(found.snapshot) : undefined;
    const { page, history } = found;
    this.#authorize(page.constructor as PageClass);
    page.$revision = history.revision + 1;
    return this.#attach(page);
  }

  #rebuild(snapshot: PageSnapshot): WebPage | undefined {
    const type = snapshot.page === undefined ? undefined : this.cycle.application.findPage(snapshot.page);
    if (!type) return undefined;
    const { named, indexed } = snapshot.parameters;
    const page = this.#construct({ page: type, parameters: parametersOf(named, indexed) }, snapshot);
    page.$builtAt = page.$revision = snapshot.revision + 1;
    page.$isStateful = true;
    return page;
  }

  #construct(target: PageTarget, snapshot?: PageSnapshot): WebPage {
    const { cycle } = this;
    if (cycle.application.$pages.pathOf(target.page) === undefined) throw new HttpError(404);
    this.#authorize(target.page);
    cycle.restoring = snapshot;
    const page = cycle.application.$construct(() => new target.page(new PageParameters(target.parameters)));
    page.$address = target;
    page.$isRebuildable = true;
    page.$builtAt = page.$revision = 1;
    return this.#attach(page);
  }

  #authorize(type: PageClass): void {
    const { authorization } = this.cycle.application.settings;
    if (authorization?.mayConstruct?.(type) !== false) return;
    this.sessions.requireStore();
    const { signInPage } = authorization;
    const maySignIn = signInPage && signInPage !== type && this.cycle.session.user === undefined;
    throw maySignIn ? new RestartResponseAtInterceptPageException(signInPage) : new HttpError(403);
  }

  /** The address to come back to after signing in. It calls no listener. */
  get bookmarkableUrl(): string {
    return this.cycle.application.urlFor(this.#target.page, this.#target.parameters);
  }

  async #rehearse(page: WebPage): Promise<void> {
    const { session } = this.cycle;
    const before = session.$basics;
    await rehearsePage(page, this.cycle);
    // No one saw that render, so the messages that it showed are still to be seen.
    session.$basics = { ...session.$basics, feedback: before.feedback };
  }

  async #nextUrl(): Promise<string> {
    const { cycle } = this;
    const next = cycle.$next as string | WebPage;
    if (typeof next === "string") return next;
    const type = next.constructor as PageClass;
    const isRegistered = cycle.application.$pages.pathOf(type) !== undefined;
    this.#authorize(type);
    next.$address ??= isRegistered ? { page: type, parameters: next.pageParameters } : this.#target;
    next.$isStateful = true;
    const url = cycle.$urlForPage(next);
    await this.#server.pages.save(next, {}, this);
    return url;
  }

  #attach(page: WebPage): WebPage {
    this.#attached = this.cycle.$page = page;
    return page;
  }

  #detach(page: WebPage): void {
    this.#attached = undefined;
    detachPage(page);
  }
}

function digest(instanceId: string, identity: string): string {
  return createHash("sha256").update(`${instanceId} ${identity}`).digest("hex").slice(0, 12);
}
