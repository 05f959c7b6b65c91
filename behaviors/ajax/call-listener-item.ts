import { createHash } from "node:crypto";
import { OnDomReadyHeaderItem } from "../../src/index.js";
import type { AjaxCallListener } from "./request-attributes.js";

/** Code stands in the head, under the nonce. In an attribute, anyone who can inject markup could have it run. */
export class CallListenerItem extends OnDomReadyHeaderItem {
  readonly name: string;

  constructor(listener: AjaxCallListener) {
    const methods = Object.entries(listener).map(([phase, body = ""]) => `${phase}(call){${body}\n}`);
    const name = createHash("sha256").update(methods.join()).digest("hex").slice(0, 16);
    super(`(window.wicketCallListeners??={})["${name}"]={${methods.join()}}`);
    this.name = name;
  }
}
