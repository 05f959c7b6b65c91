import { posix } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import { trackLinkRegions } from "../../../resolvers/link-regions.js";
import { schemeOf } from "../../../src/html/url-scheme.js";
import type { MarkupTag } from "../../../src/index.js";
import type { LinkTarget, Site } from "./site.js";

/** A URL in a template that `<wicket:link>` looks after. */
export interface Autolink {
  readonly attribute: string;
  /** Decoded. */
  readonly path: string;
  /** The query and the fragment, as they are written. */
  readonly rest: string;
}

const PAGE_EXTENSION = /\.(html?|xml|wml|svg)$/i;

/** Is shown the tags of a template in order, and picks the links in which `<wicket:link>` is on. */
export function autolinkSelector(): (tag: MarkupTag) => boolean {
  const isOn = trackLinkRegions(false);
  return (tag) => isOn(tag) && autolinkOf(tag) !== undefined;
}

export function autolinkOf(tag: MarkupTag): Autolink | undefined {
  if (tag.isWicketTag || tag.componentId !== undefined) return undefined;
  const attribute = ["href", "src"].find((name) => tag.getAttribute(name) !== undefined);
  if (!attribute) return undefined;
  const url = (tag.getAttribute(attribute) as string).trim();
  const path = url.replace(/[?#].*/s, "");
  if (path === "" || path.startsWith("//") || schemeOf(url) !== undefined) return undefined;
  return { attribute, path: percentDecode(path), rest: url.slice(path.length) };
}

/** As in an application, `About`, `/help/Faq.html` and `help.Faq.html` name pages too. */
export function targetOf(site: Site, folder: string, { path }: Autolink): LinkTarget | undefined {
  const fromRoot = (written: string): string => posix.join(path.startsWith("/") ? "." : folder, written);
  const stem = path.replace(PAGE_EXTENSION, "");
  const dotted = stem.replace(/(?<=[^./])\.(?=[^./])/g, "/");
  const candidates = [path, `${stem}.html`, `${dotted}.html`, `${path}/index.html`];
  return candidates.map((candidate) => site.at(fromRoot(candidate))).find(Boolean);
}

/** The URL that leads from a folder to a path, both from the root. */
export function relativeUrl(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`).split("/").map(encodeURIComponent).join("/");
}
