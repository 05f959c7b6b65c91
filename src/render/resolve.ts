import type { Behavior } from "../component/behavior.js";
import type { Component } from "../component/component.js";
import { Flag } from "../component/flags.js";
import type { MarkupContainer } from "../component/markup-container.js";
import { describe, ownerOfMarkup, visitBelow } from "../component/tree.js";
import { didYouMean } from "../errors/did-you-mean.js";
import type { WicketError } from "../errors/wicket-error.js";
import type { MarkupTag } from "../markup/markup.js";
import { STRUCTURE_TAGS } from "../markup/structure-tags.js";
import type { ComponentResolver, MarkupDefinition } from "./component-resolver.js";
import type { Render } from "./render.js";

/** The component for a tag that no child takes: from a container that resolves, nearest first, or the settings. */
export function resolveTag(container: MarkupContainer, tag: MarkupTag, render: Render): Component {
  for (let asked: MarkupContainer | undefined = container; asked; asked = asked.$parent) {
    const component = asked.$resolveOwn?.(container, tag) ?? ask(asked as ComponentResolver, container, tag);
    if (component) return component;
  }
  for (const resolver of render.settings.componentResolvers) {
    const component = ask(resolver, container, tag);
    if (component) return component;
  }
  if (tag.componentId !== undefined) throw noSuchComponent(container, tag);
  if (!tag.isWicketTag || (tag.name === "container" && tag.$features.length > 0)) return render.$standIn(tag.id);
  throw unknownTag(tag, render);
}

export function resolveAttributes(component: Component, tag: MarkupTag, render: Render): Behavior[] {
  const containers: ComponentResolver[] = [];
  for (let asked = component.$parent; asked; asked = asked.$parent) {
    if ("resolveAttribute" in asked) containers.push(asked as ComponentResolver);
  }
  const resolvers = [...containers, ...render.settings.componentResolvers];
  return tag.$features.map(({ name, value }) => {
    for (const resolver of resolvers) {
      if (resolver.attributes && !definitionOf(name, resolver.attributes)) continue;
      const behavior = resolver.resolveAttribute?.(component, tag, name, value);
      if (behavior) return behavior;
    }
    const known = ["id", ...resolvers.flatMap(({ attributes = [] }) => attributes.map((known) => known.name))];
    const remedy = didYouMean(name, known) || " Remove it, or add a resolver for it to the settings.";
    throw tag.error(`no resolver knows the attribute ${tag.$file.prefix}${name}.${remedy}`);
  });
}

function ask(resolver: ComponentResolver, container: MarkupContainer, tag: MarkupTag): Component | undefined {
  if (typeof resolver.resolve !== "function") return undefined;
  if (resolver.tags && !("$flags" in resolver)) {
    const definition = tag.isWicketTag ? definitionOf(tag.name, resolver.tags) : undefined;
    if (!definition && !tag.$selectedBy?.includes(resolver)) return undefined;
    if (definition?.attributes && tag.$start.attributes.length > 0 && tag.$checkedAgainst !== definition) {
      tag.checkAttributes(definition.attributes.map(({ name }) => name));
      tag.$checkedAgainst = definition;
    }
  }
  return resolver.resolve(container, tag);
}

function definitionOf<D extends MarkupDefinition>(name: string, definitions: readonly D[]): D | undefined {
  for (const definition of definitions) {
    if (definition.name.length === name.length && definition.name.toLowerCase() === name) return definition;
  }
  return undefined;
}

function noSuchComponent(container: MarkupContainer, tag: MarkupTag): WicketError {
  const owner = ownerOfMarkup(container);
  const hint = didYouMean(
    tag.id,
    owner.children.map(({ id }) => id),
  );
  const place = owner.$flags & Flag.Page ? "on the page" : `in ${describe(owner)}`;
  const remedy = misplaced(owner, tag.id) || hint || " Add one there, or take the wicket:id away.";
  return tag.error(`no component has the id "${tag.id}" ${place}.${remedy}`, "component-not-found");
}

/** The commonest slip: components must nest as their tags do. */
function misplaced(owner: MarkupContainer, id: string): string {
  let remedy = "";
  visitBelow(owner.page, (other) => {
    if (other.id !== id || other.$tag) return undefined;
    remedy = ` There is ${describe(other)}: if that is the one, nest the components as their tags are nested.`;
    return "stop";
  });
  return remedy;
}

function unknownTag(tag: MarkupTag, render: Render): WicketError {
  if (tag.name === "container") return tag.error(`${tag} needs a wicket:id.`);
  if (tag.name === "body") return tag.error(`${tag} belongs inside the <wicket:border> of a Border's template.`);
  const definitions = [...STRUCTURE_TAGS, ...render.settings.componentResolvers.flatMap(({ tags = [] }) => tags)];
  const names = definitions.map(({ name }) => name);
  const hint = familyHintFor(tag.name, names) ?? didYouMean(tag.name, names);
  return tag.error(`no resolver knows ${tag}.${hint || " Remove it, or add a resolver for it to the settings."}`);
}

/** A known name with a word after it is no typo but a guess, and the nearest in spelling may not be the one meant. */
function familyHintFor(guess: string, names: readonly string[]): string | undefined {
  const stem = names.find((name) => guess.startsWith(name) && guess.length > name.length + 2);
  const family = names.filter((name) => stem !== undefined && name.startsWith(stem));
  return family.length > 1 ? ` Did you mean one of ${family.join(", ")}?` : undefined;
}
