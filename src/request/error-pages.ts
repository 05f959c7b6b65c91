import { STATUS_CODES } from "node:http";
import type { Settings } from "../application/settings.js";
import { siteOf } from "../errors/error-site.js";
import { WicketError } from "../errors/wicket-error.js";
import { escapeHtml } from "../html/escape.js";
import { renderPage } from "../render/phases.js";
import { PageParameters } from "../url/page-parameters.js";
import { HttpError } from "./http-error.js";
import { PageExpiredError } from "./page-expired-error.js";
import type { RequestCycle } from "./request-cycle.js";
import { sendHtml } from "./respond.js";

const PAGE_FOR_STATUS: Readonly<Record<number, keyof Settings["errorPages"]>> = {
  403: "accessDenied",
  404: "notFound",
  500: "internalError",
};

export function statusOf(error: unknown): number {
  if (error instanceof HttpError) return error.status;
  return error instanceof WicketError && error.code === "not-allowed" ? 403 : 500;
}

/** Answers with the application's page for an error, or with the standard one. */
export async function sendErrorPage(cycle: RequestCycle, error: unknown): Promise<void> {
  const status = statusOf(error);
  const showsDetails = status === 500 && cycle.application.settings.mode === "development";
  const html = showsDetails ? developerPage(error) : await ownPage(cycle, error, status);
  sendHtml(cycle, html ?? standardPage(cycle, error, status));
  cycle.response.status = status;
  cycle.response.setHeader("cache-control", "no-store");
  if (status === 405) cycle.response.setHeader("allow", cycle.$call ? "GET, POST" : "GET, HEAD, POST");
  if (status === 503) cycle.response.setHeader("retry-after", "2");
}

async function ownPage(cycle: RequestCycle, error: unknown, status: number): Promise<string | undefined> {
  const { application } = cycle;
  const name = error instanceof PageExpiredError ? "pageExpired" : PAGE_FOR_STATUS[status];
  const type = name && application.settings.errorPages[name];
  if (!type) return undefined;
  try {
    cycle.$page = application.$construct(() => new type(new PageParameters()));
    return await renderPage(cycle.$page, cycle);
  } catch (failure) {
    application.settings.logger.error(failure);
    return undefined;
  }
}

function standardPage({ request }: RequestCycle, error: unknown, status: number): string {
  const title = error instanceof PageExpiredError ? "Page expired" : (STATUS_CODES[status] ?? "Error");
  const reason = error instanceof HttpError && error.reason ? `<p>${escapeHtml(error.reason)}</p>` : "";
  return documentOf(title, `${reason}<p><a href="${escapeHtml(request.basePath)}/">Home page</a></p>`);
}

function developerPage(error: unknown): string {
  const site = siteOf(error);
  const {
    file,
    line,
    column = 1,
    sourceLine,
  } = (error instanceof WicketError && error.file ? error : site?.location) ?? {};
  const sections = [
    `<p>${escapeHtml(error instanceof Error ? error.message : String(error))}</p>`,
    file && `<h2>${escapeHtml(`${file}:${line}:${column}`)}</h2>`,
    sourceLine && `<pre>${escapeHtml(sourceLine)}\n${sourceLine.slice(0, column - 1).replace(/\S/g, " ")}^</pre>`,
    site?.componentPath && `<h2>Component</h2><pre>${escapeHtml(site.componentPath)}</pre>`,
    error instanceof Error && `<h2>Stack</h2><pre>${escapeHtml(error.stack ?? "")}</pre>`,
  ];
  return documentOf("The page could not be rendered", sections.filter(Boolean).join(""));
}

function documentOf(title: string, body: string): string {
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${title}</title>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head><body><main><h1>${title}</h1>${body}</main></body></html>`;
}
