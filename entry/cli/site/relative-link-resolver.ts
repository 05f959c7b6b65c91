import { posix } from "node:path";
import { AutolinkResolver } from "../../../resolvers/index.js";
import {
  type Component,
  type ComponentTag,
  type MarkupContainer,
  type MarkupTag,
  TransparentWebMarkupContainer,
} from "../../../src/index.js";
import { type Autolink, autolinkOf, autolinkSelector, relativeUrl, targetOf } from "./links.js";
import type { Site } from "./site.js";

export interface LinkedFiles {
  readonly site: Site;
  /** The path of an asset in a locale, such as `logo_de.png` for `logo.png`. */
  variantOf(path: string, locale: string): string;
}

/** `<wicket:link>` for pages that are files: each link is relative, so the site works wherever it is put. */
export class RelativeLinkResolver extends AutolinkResolver {
  readonly #files: LinkedFiles;

  constructor(files: LinkedFiles) {
    super();
    this.#files = files;
  }

  override selectTags(source: string): ((tag: MarkupTag) => boolean) | undefined {
    return /:link[\s/>]/i.test(source) ? autolinkSelector() : undefined;
  }

  override resolve(container: MarkupContainer, tag: MarkupTag): Component {
    const link = autolinkOf(tag);
    return (link && this.#linkFor(container, tag, link)) ?? new TransparentWebMarkupContainer(tag.id);
  }

  /** A link that leads to nothing of ours stays as it is. */
  #linkFor({ application, page, locale }: MarkupContainer, tag: MarkupTag, link: Autolink): Component | undefined {
    const current = application.pathOf(page.$class);
    const folder = posix.dirname(current);
    const target = targetOf(this.#files.site, folder, link);
    if (!target) return undefined;
    const leadsHere = tag.name === "a" && target.page?.path === current && link.rest === "";
    const path = target.page ? target.path : this.#files.variantOf(target.path, locale);
    return new RelativeLink(tag.id, link.attribute, leadsHere ? undefined : relativeUrl(folder, path) + link.rest);
  }
}

class RelativeLink extends TransparentWebMarkupContainer {
  /** Without a URL, it is the link to the page that it stands on. */
  constructor(
    id: string,
    private readonly attribute: string,
    private readonly url: string | undefined,
  ) {
    super(id);
  }

  protected override onComponentTag(tag: ComponentTag): void {
    if (this.url === undefined) tag.remove(this.attribute).put("aria-current", "page");
    else if (this.url !== tag.get(this.attribute)) tag.put(this.attribute, this.url);
  }
}
