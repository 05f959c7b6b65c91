import { Behavior, type Component } from "../../src/index.js";
import type { CallDescription } from "./protocol.js";

/** What starts a call and what it sends, as opposed to the attributes that any call may have. */
export type Trigger = Pick<CallDescription, "on" | "every" | "form" | "field" | "from">;

/** The method by which a behavior tells the browser of its call. A symbol keeps it out of the public API. */
export const describeCall = Symbol("describeCall");

export abstract class CallingBehavior extends Behavior {
  /** @internal */
  abstract [describeCall](component: Component): CallDescription | undefined;
}

/** The value of a component's calls attribute; empty if it makes none just now. */
export function callsOf(component: Component): string {
  if (!component.enabledInHierarchy) return "";
  const calls = component.behaviors.flatMap(
    (behavior) =>
      (behavior instanceof CallingBehavior && behavior.isEnabled(component) && behavior[describeCall](component)) || [],
  );
  return calls.length === 0 ? "" : JSON.stringify(calls);
}
