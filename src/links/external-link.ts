import { schemeOf } from "../html/url-scheme.js";
import { AbstractLink } from "./abstract-link.js";

/** A link to the URL in its model. One whose scheme is not allowed, such as `javascript:`, is shown as disabled. */
export class ExternalLink extends AbstractLink<string | null | undefined> {
  protected get url(): string | undefined {
    const url = this.modelObject;
    if (url === null || url === undefined) return undefined;
    const scheme = schemeOf(url);
    return scheme === undefined || this.application.settings.allowedUrlSchemes.includes(scheme) ? url : undefined;
  }
}
