// Turns the classes of a case into real ones, through the public API.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as wicket from "wicket-footnotes";
import { formComponents } from "./forms.js";

const SWITCHES = [
  "visible",
  "enabled",
  "escapeModelStrings",
  "renderBodyOnly",
  "outputMarkupId",
  "outputMarkupPlaceholderTag",
  "markupId",
];

export function parametersOf({ named = {}, indexed = [] } = {}) {
  return new wicket.PageParameters(named, indexed);
}

export class CaseBuilder {
  classes = new Map();
  events = [];
  /** What the last render held: its messages, and the URL of each listener by path. */
  rendered = { feedback: [], listeners: new Map() };

  constructor(testCase, folder) {
    this.testCase = testCase;
    this.folder = folder;
    this.data = structuredClone(testCase.data);
  }

  classOf(name) {
    if (name === "Page") return this.#pageBase;
    if (name === "Panel" || name === "Border") return wicket[name];
    if (!this.classes.has(name)) this.classes.set(name, this.#define(name, this.testCase.classes[name]));
    return this.classes.get(name);
  }

  isPage(name) {
    return this.classOf(name).prototype instanceof wicket.WebPage;
  }

  #pageBase = ((builder) =>
    class extends wicket.WebPage {
      onAfterRender() {
        const rendered = { feedback: [], listeners: new Map() };
        const visit = (component) => {
          for (const { level, text } of component.feedbackMessages)
            rendered.feedback.push({ component: component.path, level, text });
          if (component.onRequest) rendered.listeners.set(component.path, component.urlForListener());
        };
        visit(this);
        this.visitChildren(visit);
        builder.rendered = rendered;
      }
    })(this);

  #define(name, spec) {
    const builder = this;
    const type = class extends this.classOf(spec.extends) {
      static origin = pathToFileURL(join(builder.folder, `${name}.js`));
      static path = name;

      constructor(idOrParameters) {
        super(idOrParameters);
        const context = { provider: this };
        if (spec.model) this.setModel(builder.model(spec.model, context));
        const children = builder.components(spec.children, context);
        if (this instanceof wicket.Border) this.addToBorder(...children);
        else this.add(...children);
      }

      get variation() {
        return spec.variation ?? super.variation;
      }
    };
    return Object.defineProperty(type, "name", { value: name.split("/").at(-1) });
  }

  model(spec, context) {
    if (!spec) return undefined;
    if ("value" in spec) return wicket.Model.of(structuredClone(spec.value));
    if ("data" in spec) return new wicket.PropertyModel(this.data, spec.data);
    if ("item" in spec) return new wicket.PropertyModel(context.item.model, spec.item);
    if ("compound" in spec) return new wicket.CompoundPropertyModel(this.model(spec.compound, context));
    if ("resource" in spec) return new wicket.ResourceModel(spec.resource, spec.default);
    return new wicket.StringResourceModel(spec.stringResource, {
      model: this.model(spec.model, context),
      parameters: spec.args?.map((arg) => (arg && typeof arg === "object" ? this.model(arg, context) : arg)),
      defaultValue: spec.default,
    });
  }

  components(specs = [], context) {
    return specs.map((spec) => {
      const component = this.#create(spec, context);
      if (spec.model) component.setModel(this.model(spec.model, context));
      for (const name of SWITCHES.filter((name) => name in spec))
        component[`set${name[0].toUpperCase()}${name.slice(1)}`](spec[name]);
      for (const { type, attribute, model, separator } of spec.behaviors ?? []) {
        component.add(wicket.AttributeModifier[type](attribute, this.model(model, context), separator));
      }
      if (spec.children) component.add(...this.components(spec.children, context));
      formComponents[spec.type]?.complete?.(component, spec, this, context);
      return component;
    });
  }

  /** Records a handler's call, and runs its actions. */
  act(event, component, actions = [], context) {
    this.events.push(`${event} ${component.path}`);
    for (const action of actions) {
      if ("set" in action)
        new wicket.PropertyModel(this.data, action.set).setObject(
          this.model(action.to, context).forComponent(component).getObject(),
        );
      else if ("toggle" in action)
        component.page.get(action.toggle).setVisible(!component.page.get(action.toggle).visible);
      else if ("info" in action) component.info(action.info);
      else component.requestCycle.setResponsePage(this.classOf(action.goto), parametersOf(action.params));
    }
  }

  #create(spec, context) {
    const { type, id } = spec;
    switch (type) {
      case "Container":
        return new wicket.WebMarkupContainer(id);
      case "Label":
      case "MultiLineLabel":
      case "RepeatingView":
        return new wicket[type](id);
      case "Fragment":
        return new wicket.Fragment(id, spec.fragment, context.provider);
      case "ListView":
      case "PropertyListView":
        return new wicket[type](id, undefined, (item) => item.add(...this.components(spec.item, { ...context, item })));
      case "ExternalLink":
        return spec.body
          ? new wicket.ExternalLink(id).setBody(this.model(spec.body, context))
          : new wicket.ExternalLink(id);
      case "BookmarkablePageLink":
        return new wicket.BookmarkablePageLink(id, this.classOf(spec.page), parametersOf(spec.params)).setAutoEnable(
          spec.autoEnable ?? false,
        );
      case "Link": {
        const link = new wicket.Link(id, () => this.act("click", link, spec.actions, context));
        return link;
      }
      default:
        return formComponents[type] ? formComponents[type].create(spec, this, context) : new (this.classOf(type))(id);
    }
  }
}
