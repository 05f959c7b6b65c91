import { MemoryPageStore, WebApplication, WebPage } from "wicket-footnotes";
import { Tab } from "./tab.js";

export const SECRET = "a secret that only tests know";

export const MODES = [
  ["live pages", false],
  ["rebuilt pages", true],
];

/** A page class from its body and what its constructor does. */
export function pageOf(body, build, path = "Home") {
  return class TestPage extends WebPage {
    static path = path;
    static markup = `<!doctype html><html><head><title>Test</title></head><body>${body}</body></html>`;

    constructor(parameters) {
      super(parameters);
      build(this);
    }
  };
}

/** A memory store whose records a test can reach, and whose writes it can make fail. */
export class OpenStore extends MemoryPageStore {
  /** Each record that was written, the latest last. */
  written = [];
  isFull = false;

  async write(session, records, retention, locks) {
    if (this.isFull) throw new Error("the store is full");
    for (const [name, data] of records) this.written.push({ session, name, data, retention });
    return super.write(session, records, retention, locks);
  }

  replace({ session, name, retention }, data) {
    return super.write(session, new Map([[name, data]]), retention, []);
  }

  get({ session, name, retention }) {
    return this.read(session, name, retention);
  }
}

/** An application that can be started again on the same store. */
export class Site {
  errors = [];
  infos = [];

  constructor(homePage, { rebuildPages = false, setUp, ...options } = {}) {
    this.options = { homePage, secret: SECRET, store: new OpenStore(), ...options };
    this.store = this.options.store;
    this.rebuildPages = rebuildPages;
    this.setUp = setUp;
    this.restart();
  }

  restart(options = {}) {
    this.app = new WebApplication({ ...this.options, ...options });
    this.app.settings.rebuildPages = this.rebuildPages;
    this.app.settings.logger = {
      info: (text) => this.infos.push(text),
      warn() {},
      error: (error) => this.errors.push(error),
    };
    this.setUp?.(this.app);
  }

  async visit(url = "/") {
    const tab = new Tab((request) => this.app.fetch(request));
    tab.status = (await tab.open(url)).status;
    return tab;
  }
}

/** Holds a listener in mid-air: it awaits `pass()`, and the test awaits `reached` and then calls `open()`. */
export class Gate {
  reached = new Promise((resolve) => {
    this.arrive = resolve;
  });
  opened = new Promise((resolve) => {
    this.open = resolve;
  });

  pass() {
    this.arrive();
    return this.opened;
  }
}
