import type { Component } from "../component/component.js";
import { extrasOf } from "../component/extras.js";
import { Flag } from "../component/flags.js";
import { isContainer, visitTree } from "../component/tree.js";
import type { WebPage } from "../component/web-page.js";
import type { FeedbackLevel } from "../feedback/feedback-message.js";
import type { PageParameters } from "../url/page-parameters.js";
import { stateOf } from "./state-model.js";

/** What constructing a component again does not bring back. */
export interface ComponentState {
  states?: [name: string, value: unknown][] | undefined;
  visible?: boolean;
  enabled?: boolean;
  feedback?: [FeedbackLevel, string][];
  /** A listener put the component here, so what a rebuilt page has at this path is another one. */
  addedLate?: true;
}

export type StatesByPath = Map<string, ComponentState>;

/** All that is stored of a page. */
export interface PageSnapshot {
  /** The path of the registered class, or none if the page cannot be constructed again. */
  readonly page: string | undefined;
  readonly parameters: Pick<PageParameters, "indexed" | "named">;
  readonly revision: number;
  readonly components: StatesByPath;
  /** The ids of the latest requests that changed this instance in place, so that none acts twice. */
  readonly handled: readonly string[];
  /** Where the request that made this instance led, if not to the instance itself. */
  readonly redirect?: string | undefined;
}

/** Adds the states in a tree to a map, by path, and counts the components. */
export function gatherStates(root: Component, into: StatesByPath): number {
  let count = 0;
  visitTree(root, (component) => {
    count++;
    const state: ComponentState | undefined =
      component.$flags & Flag.AddedLate ? { addedLate: true } : stateIn(component);
    if (state) into.set(component.path, state);
    return state?.addedLate && "skip";
  });
  return count;
}

/** The unclaimed states whose components may yet appear, because what would hold them is hidden. */
export function stillAwaited(page: WebPage): StatesByPath {
  const isAwaited = (path: string): boolean => {
    let nearest: Component = page;
    for (const id of path.split(":")) {
      const next: Component | undefined = isContainer(nearest) ? nearest.$step(id) : undefined;
      if (!next) break;
      nearest = next;
    }
    return !nearest.hasBeenRendered;
  };
  return new Map([...(page.$unclaimed ?? [])].filter(([path]) => isAwaited(path)));
}

function stateIn(component: Component): ComponentState | undefined {
  const { $flags: flags, $extras: extras } = component;
  const hasSwitches = flags & (Flag.VisibilityChanged | Flag.EnabledChanged);
  if (!hasSwitches && !extras?.states && !extras?.feedback) return undefined;
  const state: ComponentState = {};
  const stored = [...(extras?.states ?? [])].filter(([, model]) => model.isWorthStoring);
  if (stored.length > 0) state.states = stored.map(([name, model]) => [name, model.value]);
  if (flags & Flag.VisibilityChanged) state.visible = !(flags & Flag.Hidden);
  if (flags & Flag.EnabledChanged) state.enabled = !(flags & Flag.Disabled);
  if (extras?.feedback) state.feedback = extras.feedback.map(({ level, text }) => [level, text]);
  return Object.keys(state).length > 0 ? state : undefined;
}

/** Takes what a page has waiting for this component. */
export function claimState(component: Component, page: WebPage): ComponentState | undefined {
  const { path } = component;
  const state = page.$unclaimed?.get(path);
  page.$unclaimed?.delete(path);
  if (page.$unclaimed?.size === 0) page.$unclaimed = undefined;
  if (state?.addedLate) extrasOf(component).since = page.$revision;
  return state;
}

/** Restores the state models and messages, which `onInitialize` may read. */
export function applyState(component: Component, state: ComponentState | undefined): void {
  for (const [name, value] of state?.states ?? []) stateOf(component, name, value).setObject(value);
  for (const [level, text] of state?.feedback ?? []) component.report(level, text);
}

/** Restores what a listener switched. That came after `onInitialize`, and does so again. */
export function applySwitches(component: Component, { visible, enabled }: ComponentState): void {
  if (visible !== undefined) component.setVisible(visible).$flags |= Flag.VisibilityChanged;
  if (enabled !== undefined) component.setEnabled(enabled).$flags |= Flag.EnabledChanged;
}
