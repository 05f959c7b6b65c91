import type { Behavior } from "../component/behavior.js";
import type { Component } from "../component/component.js";
import { behaviorsOf } from "../component/extras.js";
import { shortHash } from "../component/markup-id.js";
import { trailOf } from "../component/tree.js";
import { isUnkeyedRow } from "../components/repeating-view.js";
import { HttpError } from "./http-error.js";

/** The URL parameter that names a stored page. */
export const PAGE_PARAMETER = "w:page";
/** The URL parameter that names a listener. */
export const CALL_PARAMETER = "w:call";

/** What the URL of a listener says about it. */
export interface ListenerCall {
  /** The revision of the page that the URL was rendered in. */
  readonly revision: number;
  /** Ties the URL to its session. It is empty on a stateless page. */
  readonly token: string;
  /** Stands for the classes along the path, so that another component at the same path is not taken for this one. */
  readonly shape: string;
  /** Its position among the component's behaviors, or none for the component itself. */
  readonly behavior: number | undefined;
  readonly path: string;
}

export function formatCall({ revision, token, shape, behavior, path }: ListenerCall): string {
  return `${revision}.${token}.${shape}.${behavior ?? ""}.${path}`;
}

export function parseCall(text: string): ListenerCall {
  const [, revision, token = "", shape = "", behavior, path = ""] =
    /^(\d{1,15})\.([\w-]*)\.(\w+)\.(\d{0,4})\.(.*)$/s.exec(text) ?? [];
  if (revision === undefined) throw new HttpError(400, "The address of this action is malformed.");
  return { revision: Number(revision), token, shape, behavior: behavior ? Number(behavior) : undefined, path };
}

export function shapeOf(component: Component, behavior: Behavior | undefined): string {
  const classes = [...trailOf(component), ...(behavior ? [behavior] : [])].map((link) => link.constructor.name);
  return shortHash(classes.join(" ")).slice(-5);
}

export function behaviorOf(component: Component, { behavior }: ListenerCall): Behavior | undefined {
  return behavior === undefined ? undefined : behaviorsOf(component)[behavior];
}

/** Whether a component is surely the one that stood at its path in that revision of its page. */
export function isSameAsIn(component: Component, revision: number): boolean {
  const { $builtAt: builtAt } = component.page;
  return trailOf(component).every((link) => link.$since <= revision && !(builtAt > revision && isUnkeyedRow(link)));
}
