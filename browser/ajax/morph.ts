import { Idiomorph } from "idiomorph";

/** Idiomorph would overwrite what is typed along with these attributes, so they are copied apart from it. */
const VALUE_ATTRIBUTES = ["value", "checked", "selected"];
const holdsValue = (node: Node): node is Element => /^(INPUT|TEXTAREA|OPTION)$/.test(node.nodeName);
/** Without `open` a modal dialog would vanish, and yet keep the rest of the page inert. */
const keepsModalOpen = (name: string, element: Element) => name === "open" && element.matches(":modal");

const OPTIONS = {
  restoreFocus: false,
  callbacks: {
    beforeAttributeUpdated: (name: string, element: Element) =>
      !(holdsValue(element) && VALUE_ATTRIBUTES.includes(name)) && !keepsModalOpen(name, element),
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
 * children of one, so the elements of the run itself are paired here.
 */
export function morphRun(
  parent: Element,
  old: readonly ChildNode[],
  next: ChildNode | null,
  models: readonly ChildNode[],
): ChildNode[] {
  const spare = new Map<string, Element[]>();
  for (const element of old.filter((node) => node instanceof Element).reverse()) {
    const alike = spare.get(kindOf(element));
    if (alike) alike.push(element);
    else spare.set(kindOf(element), [element]);
  }
  const run = models.map((model) => (model instanceof Element && spare.get(kindOf(model))?.pop()) || model);
  const kept = new Set(run);
  for (const node of old) if (!kept.has(node)) node.remove();
  arrange(parent, run, old.find((node) => kept.has(node)) ?? next);
  for (const [index, node] of run.entries()) {
    const model = models[index] as ChildNode;
    if (node !== model) void Idiomorph.morph(node as Element, document.adoptNode(model), OPTIONS);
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

function kindOf(element: Element): string {
  return `${element.nodeName} ${element.getAttribute("id") ?? ""}`;
}
