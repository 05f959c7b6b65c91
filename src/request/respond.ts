import type { RequestCycle } from "./request-cycle.js";

export function sendHtml(cycle: RequestCycle, html: string): void {
  const { response, application } = cycle;
  const { contentSecurityPolicy: policy } = application.settings;
  response.send(html, "text/html; charset=utf-8").setHeader("x-content-type-options", "nosniff");
  if (policy) response.setHeader("content-security-policy", policy.replaceAll("{nonce}", cycle.nonce));
  if (response.getHeader("cache-control") !== undefined) return;
  if (cycle.session.isTemporary)
    response.setHeader("cache-control", "no-cache").setHeader("vary", "Accept-Language, Cookie");
  else response.setHeader("cache-control", "no-store");
}

/** A script cannot see a redirect, so it is told the address in the header `Ajax-Location`. */
export function sendRedirect({ response, request, isAjax }: RequestCycle, url: string): void {
  response.status = isAjax ? 200 : request.method === "POST" ? 303 : 302;
  response
    .send("")
    .setHeader(isAjax ? "ajax-location" : "location", url)
    .setHeader("cache-control", "no-store");
}
