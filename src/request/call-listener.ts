import type { Component } from "../component/component.js";
import { behaviorsOf } from "../component/extras.js";
import { hostOf } from "../component/tree.js";
import type { WebPage } from "../component/web-page.js";
import { loadAll } from "../model/model.js";
import { configureTrail } from "../render/configure.js";
import { Render } from "../render/render.js";
import { HttpError } from "./http-error.js";
import { behaviorOf, isSameAsIn, type ListenerCall, shapeOf } from "./listener-call.js";
import type { RequestCycle } from "./request-cycle.js";
import { asListener, type RequestListener } from "./request-listener.js";

/** A listener, with the component that it is or belongs to. */
export interface Addressee {
  readonly component: Component;
  readonly listener: RequestListener;
}

/**
 * The listener that a call names, if the visitor may use it. Unless that is surely the one that they saw, the cycle is
 * marked as stale.
 */
export async function findListener(
  page: WebPage,
  call: ListenerCall,
  cycle: RequestCycle,
): Promise<Addressee | undefined> {
  if (cycle.isRedirecting) return undefined;
  const component = call.path.split(":").includes("..") ? undefined : page.get(call.path);
  const behavior = component && behaviorOf(component, call);
  const holder = call.behavior === undefined ? component : behavior;
  const listener = holder && asListener(holder);
  if (!component || !listener || shapeOf(component, behavior) !== call.shape) {
    // If the page is still as it was rendered, no render of it made this URL.
    const isUnchanged = page.$builtAt <= call.revision && call.revision >= page.$revision - 1;
    if (isUnchanged && !cycle.$isStale) throw new HttpError(404, "The page has no such action.");
    cycle.$isStale = true;
    if (!component || !listener) return undefined;
  }
  if (call.token === "" && !listener.isStateless) throw new HttpError(403, "This action needs its session.");
  if (!isSameAsIn(component, call.revision)) cycle.$isStale = true;

  await loadAndConfigure(component, cycle);
  if (cycle.isRedirecting) return undefined;
  const isAvailable = component.hasBeenRendered && component.visibleInHierarchy && component.enabledInHierarchy;
  if (isAvailable && behavior?.isEnabled(component) !== false) return { component, listener };
  if (cycle.$isStale) return undefined;
  throw new HttpError(403, "This action is not available.");
}

/** In a stale cycle nothing acts. The listener itself may find that it is one. */
export async function runListener({ component, listener }: Addressee, cycle: RequestCycle): Promise<void> {
  const { page } = component;
  page.$isListening = true;
  try {
    if (!cycle.$isStale) await listener.onRequest(component);
    if (cycle.$isStale) await listener.onStaleRequest?.(component);
  } finally {
    page.$isListening = false;
  }
}

/** Visibility is often set in `onConfigure`, so that runs again for all that the component's being shown rests on. */
async function loadAndConfigure(component: Component, cycle: RequestCycle): Promise<void> {
  const render = new Render(component.page, cycle, true);
  for (let link: Component | undefined = component; link; link = hostOf(link)) {
    await configureTrail(link, render);
    if (link.leader) await configureTrail(link.leader, render);
  }
  await loadAll(behaviorsOf(component).flatMap((behavior) => behavior.$models ?? []));
}
