import type { Component } from "../component/component.js";
import type { PageClass } from "../component/web-page.js";
import type { ComponentClass } from "../files/class-places.js";

/** Decides what the current visitor may see and use. It is asked on each request; what it leaves out is allowed. */
export interface AuthorizationStrategy {
  /** For a page this is asked before its constructor runs, and again on each request to a stored one. */
  mayConstruct?(type: ComponentClass): boolean;
  mayRender?(component: Component): boolean;
  mayEnable?(component: Component): boolean;
  /** Where a visitor who is refused a page, and is not signed in, is sent. Without it, the answer is 403. */
  readonly signInPage?: PageClass;
}
