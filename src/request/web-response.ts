import { WicketError } from "../errors/wicket-error.js";
import { percentEncode } from "../url/url.js";

/** The response to a request. Nothing is sent until the request has ended, so all of it can still be changed. */
export class WebResponse {
  status = 200;
  /** None, as long as nothing has answered. */
  body: string | Uint8Array | undefined;
  /** @internal */ readonly $headers = new Map<string, string>();
  /** @internal */ readonly $cookies = new Map<string, string>();

  getHeader(name: string): string | undefined {
    return this.$headers.get(name.toLowerCase());
  }

  /** `undefined` removes the header. Characters that cannot stand in one are percent-encoded. */
  setHeader(name: string, value: string | undefined): this {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name))
      throw new WicketError("usage", `"${name}" cannot be the name of a header.`);
    if (value === undefined) this.$headers.delete(name.toLowerCase());
    else this.$headers.set(name.toLowerCase(), value.replace(/[^\x20-\x7e]+/g, percentEncode));
    return this;
  }

  /** Answers the request. */
  send(body: string | Uint8Array, contentType = "text/plain; charset=utf-8"): this {
    this.body = body;
    return this.setHeader("content-type", contentType);
  }
}
