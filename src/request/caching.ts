import type { WebResponse } from "./web-response.js";

/** What chooses a page's language, and its session. */
const PAGE_VARIES_BY = "Accept-Language, Cookie";

/** A `Cache-Control` that the application has set stays, and its `Vary` is added to. */
export function setPageCaching({ $headers: headers }: WebResponse, hasSession: boolean): void {
  const caching = headers.get("cache-control") ?? (hasSession ? "no-store" : "no-cache");
  headers.set("cache-control", caching);
  if (caching === "no-store") return;
  const vary = headers.get("vary");
  headers.set("vary", vary ? `${vary}, ${PAGE_VARIES_BY}` : PAGE_VARIES_BY);
}

/** `Set-Cookie` alone does not stop a shared cache, which would hand the cookie to everyone. */
export function keepCookiesPrivate({ $headers: headers, $cookies: cookies }: WebResponse): void {
  if (cookies.size === 0 && !headers.has("set-cookie")) return;
  const directives = (headers.get("cache-control") ?? "no-store")
    .split(",")
    .map((directive) => directive.trim())
    .filter((directive) => !/^(public|s-maxage=.*|)$/i.test(directive));
  const isPrivate = directives.some((directive) => /^(no-store|private)$/i.test(directive));
  headers.set("cache-control", (isPrivate ? directives : ["private", ...directives]).join(", "));
}
