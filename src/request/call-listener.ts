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

/**
 * Runs the listener that a call names, if it is surely the one that the visitor saw, and returns it.
 * Otherwise nothing acts, and the cycle is marked as stale.
 */
export async function callListener(
  page: WebPage,
  call: ListenerCall,
  cycle: RequestCycle,
): Promise<RequestListener | undefined> {
  const component = call.path.split(":").includes("..") ? undefined : page.get(call.path);
  const behavior = component && behaviorOf(component, call);
  const holder = call.behavior === undefined ? component : behavior;
  const listener = holder && asListener(holder);
  if (!component || !listener || shapeOf(component, behavior) !== call.shape) {
    // If the page is still as it was rendered, no render of it made this URL.
    const isUnchanged = page.$builtAt <= call.revision && call.revision >= page.$revision - 1;
    if (isUnchanged) throw new HttpError(404, "The page has no such action.");
    cycle.$isStale = true;
    return undefined;
  }
  if (call.token === "" && !listener.isStateless) throw new HttpError(403, "This action needs its session.");

  await loadAndConfigure(component, cycle);
  const isAllowed = component.hasBeenRendered && component.visibleInHierarchy && component.enabledInHierarchy;
  if (!isAllowed || behavior?.isEnabled(component) === false) throw new HttpError(403, "This action is not available.");

  page.$isListening = true;
  try {
    if (!isSameAsIn(component, call.revision)) cycle.$isStale = true;
    else await listener.onRequest(component);
    if (cycle.$isStale) await listener.onStaleRequest?.(component);
  } finally {
    page.$isListening = false;
  }
  return cycle.$isStale ? undefined : listener;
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
