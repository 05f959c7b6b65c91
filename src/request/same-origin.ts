import { HttpError } from "./http-error.js";
import type { RequestCycle } from "./request-cycle.js";

/** Refuses a request that a page of another site made the browser send. */
export function requireSameOrigin({ request: { headers, host }, application }: RequestCycle): void {
  const { origin, "sec-fetch-site": site } = headers;
  if (origin !== undefined && application.settings.trustedOrigins.includes(origin)) return;
  const isOurs =
    site === undefined ? origin === undefined || hostOf(origin) === host : site === "same-origin" || site === "none";
  if (!isOurs) throw new HttpError(403, "This action was started from another site.");
}

function hostOf(origin: string): string | undefined {
  return URL.canParse(origin) ? new URL(origin).host : undefined;
}
