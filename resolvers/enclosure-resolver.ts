import {
  Behavior,
  type Component,
  type ComponentResolver,
  didYouMean,
  MarkupContainer,
  type MarkupTag,
  TransparentWebMarkupContainer,
} from "../src/index.js";

/** `<wicket:enclosure child="…">` and the attribute `wicket:enclosure`: markup that is shown only with a component. */
export class EnclosureResolver implements ComponentResolver {
  readonly name = "enclosure";
  readonly tags = [
    {
      name: "enclosure",
      description: "Shows its body only while a component in it is visible.",
      attributes: [{ name: "child", description: "The path of that component. If there is only one, leave it out." }],
    },
  ];
  readonly attributes = [
    {
      name: "enclosure",
      description: "Shows this tag only while the component at this path is visible, also by Ajax.",
    },
  ];

  resolve(container: MarkupContainer, tag: MarkupTag): Component {
    return new TransparentWebMarkupContainer(tag.id).follow(findChild(container, tag, tag.getAttribute("child")));
  }

  resolveAttribute(_component: Component, tag: MarkupTag, _name: string, path: string): Behavior {
    return new InlineEnclosure(tag, path);
  }
}

class InlineEnclosure extends Behavior {
  constructor(
    private readonly tag: MarkupTag,
    private readonly path: string,
  ) {
    super();
  }

  override bind(component: Component): void {
    const container = component instanceof MarkupContainer ? component : (component.parent as MarkupContainer);
    component.follow(findChild(container, this.tag, this.path)).setOutputMarkupPlaceholderTag(true);
  }
}

function findChild(container: MarkupContainer, tag: MarkupTag, given: string | undefined): Component {
  const ids = new Set(idsIn(tag));
  const path = given?.trim() || (ids.size === 1 ? [...ids][0] : undefined);
  if (path === undefined) throw tag.error(`this enclosure holds ${ids.size} components. Name the one that it follows.`);
  const child = container.get(path);
  if (child && child !== container) return child;
  const remedy = didYouMean(path, ids) || " Name a component inside it.";
  throw tag.error(`this enclosure follows "${path}", but there is no such component.${remedy}`, "component-not-found");
}

function idsIn(tag: MarkupTag): string[] {
  return tag.children.flatMap((child) => child.componentId ?? idsIn(child));
}
