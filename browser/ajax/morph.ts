import { Idiomorph } from "idiomorph";

/** Idiomorph would overwrite what is typed along with these attributes, so they are copied apart from it. */
const VALUE_ATTRIBUTES = ["value", "checked", "selected"];
const holdsValue = (node: Node): node is Element => /^(INPUT|TEXTAREA|OPTION)$/.test(node.nodeName);

const OPTIONS = {
  restoreFocus: false,
  callbacks: {
    beforeAttributeUpdated: (name: string, element: Element) =>
      !(holdsValue(element) && VALUE_ATTRIBUTES.includes(name)),
    afterNodeMorphed(node: Node, model: Node) {
      if (!holdsValue(node)) return;
      for (const name of VALUE_ATTRIBUTES) {
        const value = (model as Element).getAttribute(name);
        if (value === null) node.removeAttribute(name);
        else if (value !== node.getAttribute(name)) node.setAttribute(name, value);
      }
    },
  },
};

/** Parses markup as the content of an element, so that rows, options and SVG come out as they would in the page. */
export function parseIn(context: Element, html: string): ChildNode[] {
  const name = context.localName.includes("-") ? "div" : context.localName;
  const holder = document.createElementNS(context.namespaceURI, name);
  holder.innerHTML = html;
  return [...holder.childNodes];
}

/**
 * Turns a run of siblings into other nodes, and returns the run that results. Idiomorph takes one element or all
 * children of one, so the nodes of the run itself are paired here.
 */
export function morphRun(
  parent: Element,
  old: readonly ChildNode[],
  next: ChildNode | null,
  models: readonly ChildNode[],
): ChildNode[] {
  const spare = new Map<string, ChildNode[]>();
  for (const node of old.toReversed()) {
    const alike = spare.get(kindOf(node));
    if (alike) alike.push(node);
    else spare.set(kindOf(node), [node]);
  }
  const run = models.map((model) => spare.get(kindOf(model))?.pop() ?? model);
  for (const node of [...spare.values()].flat()) node.remove();
  arrange(parent, run, old.find((node) => node.isConnected) ?? next);
  for (const [index, node] of run.entries()) {
    const model = models[index] as ChildNode;
    if (node.isEqualNode(model) && !(node instanceof Element && hasTemplate(node))) continue;
    if (node instanceof Element) void Idiomorph.morph(node, parent.ownerDocument.adoptNode(model), OPTIONS);
    else node.nodeValue = model.nodeValue;
  }
  return run;
}

/** Moving a node costs it its focus and scroll position, so those that are in order stay where they are. */
function arrange(parent: Element, run: readonly ChildNode[], first: ChildNode | null): void {
  let place = first;
  for (const node of run) {
    if (node === place) place = node.nextSibling;
    else parent.insertBefore(node, place);
  }
}

function kindOf(node: Node): string {
  return `${node.nodeName} ${(node instanceof Element && node.getAttribute("id")) || ""}`;
}

/** `isEqualNode` does not look into templates. */
function hasTemplate(element: Element): boolean {
  return element.localName === "template" || element.querySelector("template") !== null;
}
