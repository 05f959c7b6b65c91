import { isResourceUrl, serveResource } from "../resources/serve-resource.js";
import { SessionKeeper } from "../session/session-keeper.js";
import { PageParameters } from "../url/page-parameters.js";
import { parseUrl } from "../url/url.js";
import { sendErrorPage, statusOf } from "./error-pages.js";
import { HttpError } from "./http-error.js";
import { intercept } from "./interceptors.js";
import { PageRequest } from "./page-request.js";
import type { RequestCycle } from "./request-cycle.js";
import { sendRedirect } from "./respond.js";
import { RestartResponseAtInterceptPageException, RestartResponseException } from "./restart-response.js";
import type { Server } from "./server.js";
import { WebResponse } from "./web-response.js";

const METHODS = new Set(["GET", "HEAD", "POST"]);

interface ExchangeOptions {
  /** Whether a path that is not ours is left unanswered. */
  readonly mayPass: boolean;
  /** The tester throws errors instead. */
  readonly logsErrors: boolean;
}

/** The steps of one request, in order, and what happens when one of them fails. */
export class Exchange {
  readonly #server: Server;
  readonly #cycle: RequestCycle;
  readonly #sessions: SessionKeeper;
  readonly #options: ExchangeOptions;
  #pageRequest: PageRequest | undefined;

  constructor(server: Server, cycle: RequestCycle, options: ExchangeOptions) {
    this.#server = server;
    this.#cycle = cycle;
    this.#sessions = new SessionKeeper(cycle, server.signedStore, server.serializer);
    this.#options = options;
  }

  async run(): Promise<void> {
    const cycle = this.#cycle;
    const { $interceptors: interceptors, settings } = cycle.application;
    const listeners = settings.$requestCycleListeners;
    await this.#guarded(async () => {
      await this.#sessions.attach();
      for (const listener of listeners) await listener.onBeginRequest?.(cycle);
      await intercept(cycle, interceptors, () => this.#guarded(() => this.#route()));
      await this.#followRedirect();
      await this.#sessions.commit();
    });
    for (const listener of listeners) await this.#logged(() => listener.onEndRequest?.(cycle));
    for (const listener of listeners) await this.#logged(() => listener.onDetach?.(cycle));
    if (cycle.$call) await this.#logged(() => cycle.post.$dispose());
  }

  async #route(): Promise<void> {
    const cycle = this.#cycle;
    if (cycle.isRedirecting) return;
    const url = parseUrl(cycle.request.url);
    const isResource = isResourceUrl(url);
    const target = isResource ? undefined : cycle.application.rootMapper.mapRequest(url);
    const isOurs = isResource || target !== undefined;
    if (!isOurs || !METHODS.has(cycle.request.method)) {
      if (this.#options.mayPass) return;
      throw new HttpError(isOurs ? 405 : 404);
    }
    if (!target) return serveResource(cycle, url);
    this.#pageRequest = new PageRequest(this.#server, cycle, this.#sessions, target);
    await this.#pageRequest.respond();
  }

  /** For a redirect that was asked for outside a page: by an interceptor, say. */
  async #followRedirect(): Promise<void> {
    const cycle = this.#cycle;
    const next = cycle.$next;
    if (next === undefined || cycle.response.body !== undefined) return;
    if (typeof next === "string") return sendRedirect(cycle, next);
    const home = { page: cycle.application.homePage ?? (next.constructor as never), parameters: new PageParameters() };
    await new PageRequest(this.#server, cycle, this.#sessions, home).proceed();
  }

  async #guarded(action: () => Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      if (error instanceof RestartResponseException) await this.#restart(error).catch((failure) => this.#fail(failure));
      else await this.#fail(error);
    }
  }

  async #restart(restart: RestartResponseException): Promise<void> {
    const cycle = this.#cycle;
    if (restart instanceof RestartResponseAtInterceptPageException) {
      const destination =
        this.#pageRequest?.bookmarkableUrl ?? cycle.request.basePath + cycle.request.url.replace(/^[/\\]+/, "/");
      cycle.session.$basics = { ...cycle.session.$basics, destination };
    }
    sendRedirect(cycle, cycle.application.urlFor(restart.page, restart.parameters));
    await this.#sessions.commit();
  }

  async #fail(error: unknown): Promise<void> {
    const cycle = this.#cycle;
    const { settings } = cycle.application;
    const hasLeft = cycle.request.node?.response.destroyed && (error as NodeJS.ErrnoException)?.code === "ECONNRESET";
    if (statusOf(error) >= 500 && !hasLeft && this.#options.logsErrors) settings.logger.error(error);
    this.#sessions.rollBack();
    cycle.$error = error;
    cycle.$next = cycle.$page = cycle.restoring = undefined;
    // The session may already have been stored under a new id, which the visitor must still learn.
    const sessionCookie = cycle.response.$cookies.get(settings.sessionCookieName);
    cycle.response = new WebResponse();
    if (sessionCookie) cycle.response.$cookies.set(settings.sessionCookieName, sessionCookie);
    for (const listener of settings.$requestCycleListeners)
      await this.#logged(() => listener.onException?.(cycle, error));
    await this.#logged(() => this.#followRedirect());
    if (cycle.response.body === undefined) await sendErrorPage(cycle, error);
  }

  async #logged(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.#cycle.application.settings.logger.error(error);
    }
  }
}
