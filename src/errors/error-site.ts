import { placeError, type SourceLocation, WicketError } from "./wicket-error.js";

/** Where in a page an error was thrown, whoever threw it. */
export interface ErrorSite {
  readonly componentPath: string;
  readonly location: SourceLocation | undefined;
}

const sites = new WeakMap<object, ErrorSite>();

/** Records the innermost site of an error on its way up, and returns the error. */
export function recordSite(error: unknown, describe: () => ErrorSite): unknown {
  if (typeof error !== "object" || error === null || sites.has(error)) return error;
  const site = describe();
  sites.set(error, site);
  if (error instanceof WicketError && site.location) placeError(error, site.location);
  return error;
}

export function siteOf(error: unknown): ErrorSite | undefined {
  return typeof error === "object" && error !== null ? sites.get(error) : undefined;
}
