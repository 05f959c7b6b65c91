import mime from "mime/lite";
import { HttpError } from "../request/http-error.js";
import type { RequestCycle } from "../request/request-cycle.js";
import type { Url } from "../url/url.js";
import { contentOf, fingerprintOf, RESOURCE_PATH } from "./resource-reference.js";

export function isResourceUrl({ segments }: Url): boolean {
  return segments[0] === RESOURCE_PATH[0] && segments[1] === RESOURCE_PATH[1];
}

/** Only a page that refers to a file gives its fingerprint away, so no other file can be asked for. */
export function serveResource({ application, request, response }: RequestCycle, { segments }: Url): void {
  const [fingerprint, ...names] = segments.slice(RESOURCE_PATH.length);
  const path = names.join("/");
  const content = names.some((name) => /^$|[/\\\0]/.test(name)) ? undefined : contentOf(application, path);
  if (content === undefined || fingerprintOf(content) !== fingerprint) throw new HttpError(404);
  const type = mime.getType(path) ?? "application/octet-stream";
  response.send(content, type.startsWith("text/") ? `${type}; charset=utf-8` : type);
  response.setHeader("etag", `"${fingerprint}"`).setHeader("cache-control", "public, max-age=31536000, immutable");
  if (request.headers["if-none-match"]?.includes(`"${fingerprint}"`)) response.status = 304;
}
