import type { SessionKeeper } from "../session/session-keeper.js";
import { isInstanceId } from "../state/instance-id.js";
import type { Found } from "../state/page-keeper.js";
import type { PageTarget } from "../url/request-mapper.js";
import { findListener, runListener } from "./call-listener.js";
import { HttpError } from "./http-error.js";
import { CALL_PARAMETER, type ListenerCall, PAGE_PARAMETER, parseCall } from "./listener-call.js";
import { reportStale } from "./notice.js";
import { PageExpiredError } from "./page-expired-error.js";
import { PageReply } from "./page-reply.js";
import { PageSource } from "./page-source.js";
import { readPostData } from "./post-data.js";
import type { RequestCycle } from "./request-cycle.js";
import { requireSameOrigin } from "./same-origin.js";
import type { Server } from "./server.js";
import { StoredCall } from "./stored-call.js";

/** Answers one request for a page: shows it, or calls one of its listeners. */
export class PageRequest {
  readonly #server: Server;
  readonly #cycle: RequestCycle;
  readonly #sessions: SessionKeeper;
  readonly #source: PageSource;
  readonly #reply: PageReply;
  readonly #instanceId: string | undefined;

  constructor(server: Server, cycle: RequestCycle, sessions: SessionKeeper, { page, parameters }: PageTarget) {
    this.#server = server;
    this.#cycle = cycle;
    this.#sessions = sessions;
    this.#instanceId = parameters.get(PAGE_PARAMETER);
    if (this.#instanceId !== undefined && !isInstanceId(this.#instanceId)) {
      throw new HttpError(400, "The address of this page is malformed.");
    }
    const call = parameters.get(CALL_PARAMETER);
    cycle.$call = call === undefined ? undefined : parseCall(call);
    const target = { page, parameters: parameters.remove(PAGE_PARAMETER).remove(CALL_PARAMETER) };
    this.#source = new PageSource(cycle, sessions, target);
    this.#reply = new PageReply(cycle, sessions, server.pages, this.#source);
  }

  async respond(): Promise<void> {
    const call = this.#cycle.$call;
    const id = this.#instanceId;
    try {
      if (call) await this.#admit(call);
      if (id === undefined) await (call ? this.#callStateless(call) : this.#reply.show(this.#source.construct()));
      else await this.#withInstance(id, (found) => (call ? this.#callStored(id, call, found) : this.#show(id, found)));
    } catch (error) {
      this.#source.abandon();
      throw error;
    }
  }

  /** Sends the visitor on to where the cycle says. */
  proceed(): Promise<void> {
    return this.#reply.proceed();
  }

  async #admit(call: ListenerCall): Promise<void> {
    const cycle = this.#cycle;
    const { request, session } = cycle;
    requireSameOrigin(cycle);
    if (this.#instanceId === undefined) {
      if (call.token !== "") throw new HttpError(400, "The address of this action is malformed.");
    } else {
      this.#sessions.requireStore();
      if (session.isTemporary) throw new PageExpiredError(403);
      if (call.token !== session.$token) throw new HttpError(403, "This action belongs to another session.");
    }
    if (request.method === "POST") cycle.post = await readPostData(request, cycle.application.settings.limits);
  }

  /** Runs an action while no other request has this instance. */
  async #withInstance(id: string, action: (found: Found) => Promise<void>): Promise<void> {
    const sessions = this.#sessions;
    sessions.requireStore();
    const sessionId = sessions.storedId;
    if (sessionId === undefined) return action({ kind: "absent" });
    await sessions.withLock(id, async () => {
      const [found] = await Promise.all([this.#server.pages.take(sessionId, id), sessions.refresh()]);
      if (sessions.storedId === undefined) return action({ kind: "absent" });
      if (found.kind === "damaged") throw new PageExpiredError(410);
      await action(found);
    });
  }

  async #show(id: string, found: Found): Promise<void> {
    const isMeant = "outline" in found && this.#source.isAddressOf(found.outline);
    if (!isMeant) this.#server.pages.putBack(found);
    const revived = isMeant ? this.#source.revive(id, found) : undefined;
    if (isMeant && revived) return this.#reply.show(revived, found.outline);

    // A new page gets a new id, since a tab that still shows the old one must not act on it. Where there is no
    // session there is no such tab, and a client that keeps no cookies would be redirected for ever.
    const page = this.#source.construct();
    if (this.#sessions.storedId === undefined) page.$instanceId = id;
    if (isMeant) reportStale(page);
    await this.#reply.show(page);
  }

  async #callStateless(call: ListenerCall): Promise<void> {
    const cycle = this.#cycle;
    const page = this.#source.construct();
    await this.#source.rehearse(page);
    const addressee = await findListener(page, call, cycle);
    if (addressee) await runListener(addressee, cycle);
    if (cycle.$isStale) reportStale(page);
    const isAnswered = cycle.response.body !== undefined || addressee?.listener.rendersPage === false;
    // The page would still show what the ended session held.
    if (cycle.session.isInvalidated && !isAnswered) cycle.$next ??= this.#source.bookmarkableUrl;
    if (!isAnswered || cycle.$isStale || cycle.isRedirecting) return this.#reply.show(page);
    this.#source.detach();
    cycle.response.body ??= "";
  }

  #callStored(id: string, call: ListenerCall, found: Found): Promise<void> {
    // The session may have ended while this request waited for its page.
    const sessionId = this.#sessions.storedId;
    if (sessionId === undefined) throw new PageExpiredError(403);
    const parts = { cycle: this.#cycle, pages: this.#server.pages, source: this.#source, reply: this.#reply };
    return new StoredCall(parts, { sessionId, id, call, found }).respond();
  }
}
