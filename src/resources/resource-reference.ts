import { createHash } from "node:crypto";
import { extname, join, posix } from "node:path";
import type { Application } from "../application/application.js";
import { requireScope } from "../application/scope.js";
import type { Component } from "../component/component.js";
import { WicketError } from "../errors/wicket-error.js";
import type { ComponentClass } from "../files/class-places.js";
import { formatUrl } from "../url/url.js";

/** The first segments of every resource's URL. The fingerprint and the resource's path follow. */
export const RESOURCE_PATH = ["wicket", "resource"] as const;

const SERVED_TYPES = /\.(css|m?js|png|jpe?g|gif|webp|avif|svg|ico|woff2?|ttf|otf|txt|pdf|mp[34]|webm|ogg)$/i;

/** Names a file that browsers load. Its URL holds a fingerprint of its content, so it can be cached for good. */
export abstract class ResourceReference {
  /** Tells it from other resources. */
  abstract get key(): string;

  /** Its URL, in the locale and style of a component or else of the render; none if there is no such file. */
  abstract findUrl(component?: Component): string | undefined;

  url(component?: Component): string {
    const url = this.findUrl(component);
    if (url !== undefined) return url;
    throw new WicketError(
      "missing-resource",
      `there is no resource ${this.key} of a type that is served. Check its name.`,
    );
  }
}

/** A script or style sheet that is held in code. Register it with `settings.addResource`, so any process serves it. */
export class TextResourceReference extends ResourceReference {
  /** Like a file's name, with its extension. */
  readonly name: string;
  readonly text: string;
  #fingerprint: string | undefined;

  constructor(name: string, text: string) {
    super();
    this.name = name;
    this.text = text;
  }

  get key(): string {
    return this.name;
  }

  findUrl(): string {
    if (requireScope().application.settings.$resources.get(this.name) !== this) {
      throw new WicketError("usage", `the resource ${this.name} is not registered. Pass it to settings.addResource.`);
    }
    this.#fingerprint ??= fingerprintOf(this.text);
    return resourceUrl(this.#fingerprint, this.name);
  }
}

/** A file beside a class, or in a folder relative to it. Variants such as `logo_de.png` are picked for each render. */
export class PackageResourceReference extends ResourceReference {
  readonly #owner: ComponentClass;
  readonly #name: string;

  constructor(owner: ComponentClass, name: string) {
    super();
    this.#owner = owner;
    this.#name = name;
  }

  get key(): string {
    return posix.join(posix.dirname(requireScope().application.pathOf(this.#owner)), this.#name);
  }

  findUrl(component?: Component): string | undefined {
    const { application, locale, style } = component ?? requireScope();
    const { key } = this;
    if (key.startsWith("../") || !SERVED_TYPES.test(key)) return undefined;
    const extension = extname(key);
    const stems = application.$files.places
      .placeOf(this.#owner)
      .folders.map((folder) => join(folder, this.#name).slice(0, -extension.length));
    const file = application.$files
      .inVariant({ locale, style, variation: component?.variation })
      .find(stems, [extension]);
    if (!file) return undefined;
    return resourceUrl(fingerprintOf(read(application, file)), posix.join(posix.dirname(key), posix.basename(file)));
  }
}

/** The content for a resource's path, if its type is served. */
export function contentOf(application: Application, path: string): string | Uint8Array | undefined {
  const registered = application.settings.$resources.get(path);
  if (registered || !SERVED_TYPES.test(path)) return registered?.text;
  const { places, finder } = application.$files;
  const [file] = places.foldersFor("").flatMap((root) => finder.find(join(root, path), "", [""]) ?? []);
  return file === undefined ? undefined : read(application, file);
}

export function fingerprintOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 20);
}

function read({ $files, settings }: Application, file: string): Buffer {
  return $files.finder.readBytes(file, settings.limits.fileSize);
}

function resourceUrl(fingerprint: string, path: string): string {
  return (
    requireScope().baseUrl + formatUrl({ segments: [...RESOURCE_PATH, fingerprint, ...path.split("/")], query: [] })
  );
}
