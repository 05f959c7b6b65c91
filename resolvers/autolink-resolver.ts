import { posix } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import {
  BookmarkablePageLink,
  type Component,
  type ComponentClass,
  type ComponentResolver,
  type ComponentTag,
  type MarkupContainer,
  type MarkupTag,
  PackageResourceReference,
  type PageClass,
  PageParameters,
  type Settings,
  type TagDefinition,
  TransparentWebMarkupContainer,
} from "../src/index.js";
import { isLinkRegion, trackLinkRegions } from "./link-regions.js";

/** The tags that are linked, each with its attribute that holds the reference. */
const LINKED = new Map(
  Object.entries({ a: "href", link: "href", script: "src", img: "src", input: "src", embed: "src" }),
);
const REFERENCE = /^([^?#]*)(\?[^#]*)?(#.*)?$/s;
const ELSEWHERE = /^\s*([a-z][a-z\d+.-]*:|\/\/|#|$)/i;
const PAGE_EXTENSION = /\.(html|xml|wml|svg)$/;

/** `<wicket:link>`, in which references to templates become links to their pages, and those to files serve them. */
export class AutolinkResolver implements ComponentResolver {
  readonly name = "autolink";
  readonly tags: readonly TagDefinition[] = [
    {
      name: "link",
      description: "Links the references in its body to pages and to the files beside this template.",
      attributes: [{ name: "autolink", description: "Turns that off or on again.", values: ["true", "false"] }],
    },
  ];

  selectTags(source: string, { automaticLinking }: Settings): ((tag: MarkupTag) => boolean) | undefined {
    if (!automaticLinking && !/:link[\s/>]/i.test(source)) return undefined;
    const isOn = trackLinkRegions(automaticLinking);
    // Markup that belongs to no class has no pages or files around it.
    return (tag) => isOn(tag) && tag.owner !== undefined && hasOwnReference(tag);
  }

  resolve(container: MarkupContainer, tag: MarkupTag): Component | undefined {
    if (isLinkRegion(tag)) return new TransparentWebMarkupContainer(tag.id);
    const attribute = LINKED.get(tag.name);
    const reference = attribute && tag.getAttribute(attribute)?.trim();
    if (!reference || !tag.owner) return undefined;
    const [, written = "", query, fragment = ""] = REFERENCE.exec(reference) ?? [];
    const path = percentDecode(written);

    const page = tag.name === "a" && PAGE_EXTENSION.test(path) ? findPage(path, container, tag.owner) : undefined;
    if (page) return new PageAutolink(tag.id, page, parametersIn(query), fragment);
    const url = query ? undefined : new PackageResourceReference(tag.owner, path).findUrl(container);
    if (url) return new ResourceAutolink(tag.id, attribute, url + fragment);
    if (tag.name === "a" && path.endsWith(".html")) warnOfMissingPage(container, tag, path);
    return undefined;
  }
}

/** Such a tag is taken even if it cannot be linked, which keeps its reference from being rewritten. */
function hasOwnReference(tag: MarkupTag): boolean {
  if (tag.isWicketTag || tag.componentId !== undefined) return false;
  return !ELSEWHERE.test(tag.getAttribute("href") ?? "") || !ELSEWHERE.test(tag.getAttribute("src") ?? "");
}

/** It is sought from the folder of the page, and in a base page's template then from the folder of that. */
function findPage(file: string, { application, page }: MarkupContainer, owner: ComponentClass): PageClass | undefined {
  const name = file.replace(PAGE_EXTENSION, "");
  const isInherited = Object.prototype.isPrototypeOf.call(owner, page.constructor);
  for (const type of isInherited ? [page.constructor, owner] : [page.constructor]) {
    const folder = name.startsWith("/") ? "." : posix.dirname(application.pathOf(type));
    const path = posix.join(folder, name);
    const found = application.findPage(path) ?? application.findPage(path.replaceAll(".", "/"));
    if (found) return found;
  }
  return undefined;
}

function parametersIn(query: string | undefined): PageParameters {
  const parameters = new PageParameters();
  if (query) for (const [name, value] of new URLSearchParams(query)) if (name) parameters.add(name, value);
  return parameters;
}

const warned = new WeakSet<MarkupTag>();

function warnOfMissingPage({ application: { settings } }: Component, tag: MarkupTag, path: string): void {
  if (settings.mode !== "development" || warned.has(tag)) return;
  warned.add(tag);
  const reason = `${path} names no registered page. If it is one, mount it or list it in the application's \`pages\`.`;
  settings.logger.warn(tag.error(reason).message);
}

class PageAutolink extends BookmarkablePageLink {
  readonly #fragment: string;

  constructor(id: string, page: PageClass, parameters: PageParameters, fragment: string) {
    super(id, page, parameters);
    this.#fragment = fragment;
    this.setAutoEnable(true);
    this.makeTransparent();
  }

  protected override get url(): string {
    return super.url + this.#fragment;
  }

  protected override disableLink(tag: ComponentTag): void {
    super.disableLink(tag);
    if (tag.name === "a") tag.put("disabled", "disabled");
  }
}

class ResourceAutolink extends TransparentWebMarkupContainer {
  readonly #attribute: string;
  readonly #url: string;

  constructor(id: string, attribute: string, url: string) {
    super(id);
    this.#attribute = attribute;
    this.#url = url;
  }

  protected override completeTag(tag: ComponentTag): void {
    tag.put(this.#attribute, this.#url);
  }
}
