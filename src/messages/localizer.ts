import { join } from "node:path";
import type { Application } from "../application/application.js";
import { currentScope } from "../application/scope.js";
import type { Component } from "../component/component.js";
import { describe } from "../component/tree.js";
import { didYouMean } from "../errors/did-you-mean.js";
import { WicketError } from "../errors/wicket-error.js";
import { folderOf } from "../files/class-places.js";
import { readProperty } from "../model/property-expression.js";
import type { Message } from "./bundle.js";
import type { MessageLookup } from "./string-resource-loader.js";
import { fillVariables } from "./variables.js";

/** Finds messages, by asking the loaders in the application's settings. */
export class Localizer {
  readonly #application: Application;

  /** @internal */
  constructor(application: Application) {
    this.#application = application;
  }

  /** The message of a key as it is written, or none if no loader has it. */
  find(key: string, component?: Component): Message | undefined {
    const lookup = this.#lookupFor(component);
    for (const loader of this.#application.settings.stringResourceLoaders) {
      const found = loader.load(key, lookup);
      if (found !== undefined) return typeof found === "string" ? { text: found } : found;
    }
    return undefined;
  }

  /** The text of a key, with each `${expression}` read from `variables`. */
  getString(key: string, component?: Component, variables?: object): string {
    const text = this.find(key, component)?.text;
    if (text === undefined) return this.missing(key, component);
    return variables === undefined ? text : this.$interpolate(text, component, variables);
  }

  /** @internal Fills each `${expression}` of a text from an object. Where that has no value, the expression stays. */
  $interpolate(text: string, component: Component | undefined, variables: object): string {
    return fillVariables(text, (expression) => {
      const value = readProperty(variables, expression);
      if (value === undefined || value === null) return undefined;
      return this.#application.settings.converters.toText(value, this.#lookupFor(component));
    });
  }

  /** Fails for a key that no loader has, or gives a warning to show if the settings are lenient. */
  missing(key: string, component?: Component): string {
    const { settings } = this.#application;
    if (!settings.throwExceptionOnMissingResource) return `[Warning: no message has the key ${key}]`;
    const lookup = this.#lookupFor(component);
    const hint = didYouMean(
      key,
      settings.stringResourceLoaders.flatMap((loader) => [...(loader.keys?.(lookup) ?? [])]),
    );
    const asker = component?.parent ? ` for ${describe(component)}` : "";
    const reason = `no bundle has the key "${key}"${asker} in the locale ${lookup.locale}.`;
    throw new WicketError("missing-resource", reason + (hint || this.#whereToAdd(component)));
  }

  #whereToAdd(component: Component | undefined): string {
    const { places } = this.#application.$files;
    const owner = component?.markupTag?.owner ?? component?.$class;
    const own = owner && folderOf(owner) ? places.placeOf(owner) : undefined;
    const [root] = places.foldersFor("");
    const stems = [own && join(own.folders[0] as string, own.name), root && join(root, "App")];
    const files = stems.flatMap((stem) => (stem ? `${stem}.properties` : []));
    return files.length > 0 ? ` Add it to ${files.join(" or ")}.` : " Add it to the messages.";
  }

  #lookupFor(component: Component | undefined): MessageLookup {
    const application = this.#application;
    const { locale, style } = component ?? currentScope() ?? { locale: application.settings.defaultLocale };
    return { application, component, locale, style, variation: component?.variation };
  }
}
