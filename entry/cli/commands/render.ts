import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { decodeSource } from "../../../src/files/decode.js";
import type { SourceText } from "../../../src/files/source-text.js";
import { WicketError } from "../../../src/index.js";
import { helpFor, onlyPath, parseArguments, usageError, type Values } from "../arguments.js";
import { localesOf, PAGE_FLAGS, pageOptionsOf } from "../page-flags.js";
import { DEFAULT_LOCALE, Renderer } from "../site/renderer.js";
import { Site } from "../site/site.js";
import type { Terminal } from "../terminal.js";

const SYNTAX = {
  usage: `Usage: wicket-footnotes render FILE [OPTIONS]
       wicket-footnotes render DIR --out DIR [OPTIONS]

Prints a template as a page in UTF-8, with the messages of the bundles beside
it. The FILE - is standard input.

Builds a folder as a static site: each template becomes a page, and assets are
copied. With several locales, each gets a folder of its own.`,
  flags: {
    out: { short: "o", value: "PATH", description: "where the site, or the one page, is written" },
    standalone: { description: "put the style sheet and script of footnotes into each page" },
    ...PAGE_FLAGS,
  },
} as const;

type Flags = Values<typeof SYNTAX.flags>;

const STANDARD_INPUT = "-";

export async function render(args: string[], terminal: Terminal): Promise<number> {
  const { paths, flags } = parseArguments(args, SYNTAX);
  if (flags.help) {
    terminal.stdout.write(helpFor(SYNTAX));
    return 0;
  }
  const path = onlyPath(paths, "render");
  if (path !== STANDARD_INPUT && statSync(path).isDirectory()) await renderFolder(path, flags, terminal);
  else if (flags.out === undefined) terminal.stdout.write(await renderFile(path, flags, terminal));
  else await save(await renderFile(path, flags, terminal), path, flags.out, flags.data);
  return 0;
}

async function renderFolder(folder: string, flags: Flags, { stderr }: Terminal): Promise<void> {
  const { out, root, standalone = false } = flags;
  if (out === undefined) throw usageError(`${folder} is a folder. Say with --out DIR where its site is to go.`);
  if (root !== undefined) throw usageError(`${folder} is the root of its site. Leave out --root.`);
  const { buildSite } = await import("../site/build.js");
  await buildSite(
    new Site(folder, localesOf(flags.locale)),
    { ...pageOptionsOf(flags, stderr), out, standalone },
    stderr,
  );
}

async function renderFile(path: string, flags: Flags, terminal: Terminal): Promise<string> {
  const locales = localesOf(flags.locale);
  if (locales.length > 1) throw usageError("a file is rendered in one locale. For several, render its folder.");
  const site = new Site(flags.root ?? dirname(path), locales);
  const assets = flags.standalone
    ? new (await import("../site/footnote-assets.js")).FootnoteAssets("inline")
    : undefined;
  const renderer = new Renderer(site, { ...pageOptionsOf(flags, terminal.stderr), assets });
  if (path === STANDARD_INPUT) {
    const source = await readInput(terminal, renderer.settings.limits.fileSize);
    return renderer.render({ path: "", extension: "" }, source, locales[0] ?? DEFAULT_LOCALE);
  }
  const { page, locale: stated } = site.pageOf(resolve(path));
  const locale = locales[0] ?? (stated || DEFAULT_LOCALE);
  const file = (stated ? undefined : renderer.templateOf(page, locale)) ?? resolve(path);
  return renderer.render(page, renderer.read(file), locale);
}

async function readInput({ stdin }: Terminal, limit: number): Promise<SourceText> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stdin) {
    size += chunk.length;
    if (size > limit) throw new WicketError("limit", `the input is over the limit of ${limit} bytes. Split it.`);
    chunks.push(chunk);
  }
  return decodeSource("<stdin>", Buffer.concat(chunks));
}

async function save(html: string, input: string, out: string, data: string | undefined): Promise<void> {
  const existing = statSync(out, { throwIfNoEntry: false });
  const isFolder = existing?.isDirectory() ?? /[\\/]$/.test(out);
  if (isFolder ? input === STANDARD_INPUT : existing && !existing.isFile()) {
    throw usageError(`${out} is no ordinary file. Name one, or leave out --out to print the page.`);
  }
  const file = isFolder ? join(out, basename(input)) : out;
  const { StagedOutput } = await import("../site/staged-output.js");
  const inputs = [input === STANDARD_INPUT ? [] : sourcesOf(input), data ?? []].flat();
  await StagedOutput.publish(dirname(file), inputs, (output) => output.write(basename(file), html));
}

/** The template, its variants and the bundles beside it. */
function sourcesOf(template: string): string[] {
  const site = new Site(dirname(template), []);
  const { page } = site.pageOf(resolve(template));
  const { templates = [], bundles = [] } = site.folderAt(".") ?? {};
  return [template, ...[...templates.filter(({ name }) => name === page.path), ...bundles].map(({ file }) => file)];
}
