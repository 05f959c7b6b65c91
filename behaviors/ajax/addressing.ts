// The ways in which a component can be out of an update's reach, each with its remedy.
import { type Component, Repeater, type WebPage, WicketError } from "../../src/index.js";

export function isOnPage(component: Component, page: WebPage): boolean {
  let root = component;
  while (root.parent) root = root.parent;
  return root === page;
}

export function requireOnPage(component: Component, page: WebPage): void {
  if (isOnPage(component, page)) return;
  throw refusal(component, "it is not on the page that made this request. If it was removed, add its former parent.");
}

/** For the outermost components of an update, once they are rendered. */
export function requireAddressable(component: Component, wasAbsent: boolean): void {
  if (component instanceof Repeater) {
    throw refusal(component, "a repeater has no tag of its own. Put a container around it and add that, or add a row.");
  }
  if (component.renderBodyOnly) {
    throw refusal(component, "it writes no tag. Turn off setRenderBodyOnly, or add a container around it.");
  }
  if (component.markupTag?.isWicketTag) {
    throw refusal(
      component,
      "a wicket tag is not sent to the browser. Give it an HTML tag, or add a container around it.",
    );
  }
  if (wasAbsent && component.hasBeenRendered) {
    throw refusal(
      component,
      "it was hidden and left nothing to replace. Call setOutputMarkupPlaceholderTag(true) when you make it.",
    );
  }
  if (!component.outputMarkupId) {
    throw refusal(component, "its tag has no id. Call setOutputMarkupId(true) when you make it.");
  }
}

/** A new row has no place in the browser yet. */
export function requireTag(component: Component): void {
  if (component.markupTag || !(component.parent instanceof Repeater) || !component.parent.hasBeenRendered) return;
  throw refusal(component, "it is a new row, which the browser does not have. Add the container around its repeater.");
}

/** The tag `<wicket:enclosure>` leaves no element that could come and go with its child. */
export function requireEnclosuresInStep(page: WebPage, components: ReadonlySet<Component>): void {
  if (components.size === 0) return;
  page.visitChildren((follower) => {
    const { leader, parent, outputMarkupId } = follower;
    if (!leader || outputMarkupId || !components.has(leader) || !parent?.hasBeenRendered) return;
    if (follower.hasBeenRendered === follower.visibleInHierarchy) return;
    const remedy = `Use the attribute wicket:enclosure="${leader.id}" on an HTML tag, or add a container around it.`;
    throw refusal(leader, `its <wicket:enclosure> would have to be shown or hidden with it. ${remedy}`);
  });
}

function refusal(component: Component, reason: string): WicketError {
  const at = component.markupTag?.location;
  return new WicketError("usage", `"${component.path}" cannot be updated: ${reason}`, { at });
}
