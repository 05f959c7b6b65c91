import type { Component } from "../component/component.js";
import { hostOf, visitTree } from "../component/tree.js";
import { isShowable } from "../component/visibility.js";
import { configureTrail } from "../render/configure.js";
import { PostData } from "../request/post-data.js";
import type { RequestCycle } from "../request/request-cycle.js";
import { parseUrl } from "../url/url.js";
import type { FormComponent } from "./form-component.js";

/** What the browser sent: the body of a POST, or the query of a GET. */
export function submittedIn({ request, post }: RequestCycle): PostData {
  return request.method === "POST" ? post : new PostData(parseUrl(request.url).query);
}

/** The revision of the page that the visitor acted on. A stateless page has no earlier one. */
export function revisionSeenIn({ $call: call }: RequestCycle): number {
  return call?.token ? call.revision : Number.POSITIVE_INFINITY;
}

/** The first revision in which a visitor can have what is being rendered. An update changes the page they hold. */
export function revisionShowing(component: Component): number {
  return component.currentRender?.isPartial ? 0 : component.page.$revision;
}

/** Whether the visitor was shown a component and may still use it. It must have been configured. */
export function takesPart(component: Component): boolean {
  return component.hasBeenRendered && component.visibleInHierarchy && component.enabledInHierarchy;
}

/** Loads the models of shown components and configures them, from the top down, as far as they are still visible. */
export async function configureShown(components: readonly Component[]): Promise<void> {
  const page = components[0]?.page;
  const render = page?.$render;
  if (!render) return;
  // What onConfigure sets is set again on a rebuilt page, so it must not count as a listener's change.
  const wasListening = page.$isListening;
  page.$isListening = false;
  try {
    for (const component of components.filter(({ hasBeenRendered }) => hasBeenRendered)) {
      for (const link of hostsDownTo(component)) {
        await configureTrail(link, render);
        if (link.leader) await configureTrail(link.leader, render);
        if (!isShowable(link)) break;
      }
    }
  } finally {
    page.$isListening = wasListening;
  }
}

/** Gets fields ready to be read, and returns those that take part. */
export async function configureFields(fields: readonly FormComponent[]): Promise<FormComponent[]> {
  await configureShown(fields.flatMap((field) => [field, ...field.$parts]));
  return fields.filter(takesPart);
}

/** Whether the fields are surely those that the visitor filled in. If not, the request is stale and must not act. */
export function confirmSeen(fields: readonly FormComponent[], cycle: RequestCycle): boolean {
  if (!fields.every((field) => field.$wasSeen)) cycle.$isStale = true;
  return cycle.confirmUnchanged(fields.flatMap((field) => [field, ...field.$parts]));
}

/** Errors that no render has cleared yet are about earlier input. */
export function forgetErrors(root: Component): void {
  visitTree(root, ({ $extras }) => {
    if ($extras?.feedback) $extras.feedback = $extras.feedback.filter((message) => !message.isError);
  });
}

export function hasErrorWithin(root: Component): boolean {
  let found = false;
  visitTree(root, ({ feedbackMessages }) => {
    found ||= feedbackMessages.some((message) => message.isError);
    return found && "stop";
  });
  return found;
}

function hostsDownTo(component: Component): Component[] {
  const hosts: Component[] = [];
  for (let link: Component | undefined = component; link; link = hostOf(link)) hosts.push(link);
  return hosts.reverse();
}
