import type { IncomingMessage, ServerResponse } from "node:http";
import { WicketError } from "../errors/wicket-error.js";
import type { RequestCycle } from "./request-cycle.js";

/**
 * Runs around a request, with the session attached. Before `await next()` it may replace `cycle.request`, and after
 * it change `cycle.response`; or it answers by itself and does not call `next`.
 */
export type Interceptor = (cycle: RequestCycle, next: () => Promise<void>) => void | Promise<void>;

/** Middleware for Connect or Express. It is told from an interceptor by its three parameters. */
export type ConnectMiddleware = {
  // A method's parameters are compared both ways, which admits middleware that is typed for Express.
  handle(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): unknown;
}["handle"];

export async function intercept(
  cycle: RequestCycle,
  chain: readonly (Interceptor | ConnectMiddleware)[],
  last: () => Promise<void>,
): Promise<void> {
  const [first, ...rest] = chain;
  if (!first) return last();
  const next = (): Promise<void> => intercept(cycle, rest, last);
  if (first.length < 3) return (first as Interceptor)(cycle, next);
  if (await passes(first as ConnectMiddleware, cycle)) await next();
}

/** Whether the middleware calls `next`, as opposed to answering by itself. */
function passes(middleware: ConnectMiddleware, { request: { node } }: RequestCycle): Promise<boolean> {
  if (!node)
    throw new WicketError("usage", "Connect middleware needs node:http. Serve with app.handler, not app.fetch.");
  const { request, response } = node;
  return new Promise((resolve, reject) => {
    const answered = (): void => resolve(false);
    response.once("close", answered);
    const result = middleware(request, response, (error) => {
      response.off("close", answered);
      if (error) reject(error);
      else resolve(true);
    });
    Promise.resolve(result).catch(reject);
  });
}
