/** A browser's part in HTTP: it keeps cookies and follows redirects. `fetcher` takes a Request, as `app.fetch` does. */
export class Visitor {
  cookies = new Map();

  constructor(fetcher, origin = "http://localhost") {
    this.fetcher = fetcher;
    this.url = `${origin}/`;
  }

  /** One request, with no redirect followed. */
  async send(url, init = {}) {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join("; ");
    const headers = { ...(cookie && { cookie }), ...init.headers };
    const response = await this.fetcher(new Request(new URL(url, this.url), { ...init, headers, redirect: "manual" }));
    for (const header of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(header);
      if (/max-age=0\b/i.test(header)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    return response;
  }

  /** Goes to a URL and on to where it redirects. */
  async open(url, init = {}) {
    let response = await this.send(url, init);
    this.url = new URL(url, this.url).href;
    for (let hops = 0; response.headers.has("location"); hops++) {
      if (hops === 10) throw new Error(`${url} redirects for ever`);
      this.url = new URL(response.headers.get("location"), this.url).href;
      response = await this.send(this.url, { headers: init.headers });
    }
    this.html = await response.text();
    return { status: response.status, headers: response.headers, html: this.html, url: this.url };
  }
}
