import { schemeOf } from "../html/url-scheme.js";
import { AbstractLink } from "./abstract-link.js";

/** A link to the URL in its model. One whose scheme is not allowed, such as `javascript:`, is shown as disabled. */
export class ExternalLink extends AbstractLink<string | URL | null | undefined> {
  protected get url(): string | undefined {
    if (this.modelObject === null || this.modelObject === undefined) return undefined;
    const url = String(this.modelObject);
    const scheme = schemeOf(url);
    return scheme === undefined || this.application.settings.allowedUrlSchemes.includes(scheme) ? url : undefined;
  }
}
