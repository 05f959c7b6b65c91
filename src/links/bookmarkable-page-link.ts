import type { PageClass } from "../component/web-page.js";
import type { NamedParameters, PageParameters } from "../url/page-parameters.js";
import { AbstractLink } from "./abstract-link.js";

/** A plain link to a registered page. */
export class BookmarkablePageLink<T = unknown> extends AbstractLink<T> {
  readonly #page: PageClass;
  readonly #parameters: NamedParameters | PageParameters | undefined;
  #autoEnable = false;

  constructor(id: string, page: PageClass, parameters?: NamedParameters | PageParameters) {
    super(id);
    this.#page = page;
    this.#parameters = parameters;
  }

  /** Disables the link while it stands on the page that it leads to. */
  setAutoEnable(on: boolean): this {
    this.#autoEnable = on;
    return this;
  }

  override get enabled(): boolean {
    return super.enabled && !(this.#autoEnable && this.page.constructor === this.#page);
  }

  protected get url(): string {
    return this.application.urlFor(this.#page, this.#parameters);
  }
}
