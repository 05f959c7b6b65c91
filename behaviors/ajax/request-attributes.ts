import { createHash } from "node:crypto";
import { didYouMean, OnDomReadyHeaderItem, WicketError } from "../../src/index.js";
import type { CallPhase } from "./protocol.js";

/**
 * Code for the browser, for each phase of a call. Each is the body of a function with the parameter `call`.
 * A `precondition` that returns `false` stops the call. Put values into the code with `toScriptLiteral`.
 */
export type AjaxCallListener = { readonly [Phase in CallPhase]?: string };

/** How the browser makes a call. Times are in milliseconds. */
export interface AjaxRequestAttributes {
  /** The default is POST. Forms and fields are always posted. */
  readonly method?: "GET" | "POST";
  /** Sent along; the handler reads them with `target.getParameter`. */
  readonly extraParameters?: Readonly<Record<string, string>>;
  /** Waits until the events have paused for this long. */
  readonly debounce?: number;
  /** Calls at once, and then at most once in this time. The last event is never lost. */
  readonly throttle?: number;
  /** Counts the call as failed after this long. By default it waits as long as the browser does. */
  readonly timeout?: number;
  /**
   * What becomes of an event while an earlier call of this behavior is not done: it waits its turn (`queue`), it takes
   * the place of those that wait (`drop`), or it is ignored (`active`).
   */
  readonly channel?: "queue" | "drop" | "active";
  readonly preventDefault?: boolean;
  /** Keeps the event from the Ajax behaviors of the elements around this one. */
  readonly stopPropagation?: boolean;
  /** The id of a `hidden` element that is shown during the call. */
  readonly indicator?: string;
  readonly callListeners?: readonly AjaxCallListener[];
}

const NAMES = [
  "method",
  "extraParameters",
  "debounce",
  "throttle",
  "timeout",
  "channel",
  "preventDefault",
  "stopPropagation",
  "indicator",
  "callListeners",
];
const PHASES = ["before", "precondition", "beforeSend", "after", "success", "failure", "complete"];
/** Browsers fire a longer timeout at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function checkAttributes(attributes: AjaxRequestAttributes): void {
  const { method = "POST", channel = "queue", debounce, throttle, timeout, callListeners = [] } = attributes;
  for (const name of Object.keys(attributes)) checkChoice("request attribute", name, NAMES);
  for (const phase of callListeners.flatMap(Object.keys)) checkChoice("phase of a call", phase, PHASES);
  checkChoice("method", method, ["GET", "POST"]);
  checkChoice("channel", channel, ["queue", "drop", "active"]);
  for (const [name, time] of Object.entries({ debounce, throttle, timeout }))
    if (time !== undefined) checkTime(name, time);
  if (debounce && throttle)
    throw new WicketError("usage", "a call cannot have both debounce and throttle. Choose one.");
}

export function checkTime(name: string, time: number): void {
  if (Number.isFinite(time) && time >= 0 && time <= LONGEST_DELAY) return;
  throw new WicketError("usage", `the ${name} is ${time}. Give milliseconds, from 0 to ${LONGEST_DELAY}.`);
}

function checkChoice(kind: string, given: string, choices: readonly string[]): void {
  if (choices.includes(given)) return;
  const hint = didYouMean(given, choices) || ` There are ${choices.join(", ")}.`;
  throw new WicketError("usage", `"${given}" is no ${kind}.${hint}`);
}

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
