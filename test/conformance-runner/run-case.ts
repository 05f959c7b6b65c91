import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parseUrl, WebApplication } from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { CaseBuilder, parametersOf } from "./build.js";
import { differenceOf } from "./compare-html.js";

export function casesIn(folder) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".json"));
  return files.sort().flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
}

/** What is wrong with the result of a case, if anything. */
export async function faultOf(testCase) {
  const folder = mkdtempSync(join(tmpdir(), "conformance-"));
  const { error, ...expected } = testCase.expect;
  try {
    const fault = await (testCase.load ? checkBundle : checkApplication)(testCase, folder, expected);
    return error ? `wanted the error ${error}, but there was none` : fault;
  } catch (thrown) {
    return error && thrown.code === error ? undefined : `threw ${thrown.code ?? ""} ${thrown.stack}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function writeFile(folder, path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

function firstDifference(expected, actual) {
  const field = Object.keys(expected).find((name) => !isDeepStrictEqual(expected[name], actual[name]));
  return field && `${field}: wanted ${JSON.stringify(expected[field])}\n    got ${JSON.stringify(actual[field])}`;
}

/** The file is read as the application's bundle. */
function checkBundle({ load, files }, folder, expected) {
  writeFile(folder, load.replace(/^.*?(?=(\.utf8)?\.properties)/, "App"), files[load]);
  const application = new WebApplication({ root: folder });
  const keys = application.settings.stringResourceLoaders.flatMap((loader) => [
    ...loader.keys({ application, locale: "en" }),
  ]);
  const properties = Object.fromEntries(keys.map((key) => [key, application.localizer.find(key).text]));
  return firstDifference(expected, { properties });
}

function checkApplication(testCase, folder, expected) {
  for (const [path, text] of Object.entries(testCase.files ?? {})) writeFile(folder, path, text);
  const builder = new CaseBuilder(testCase, folder);
  const pages = Object.keys(testCase.classes)
    .filter((name) => builder.isPage(name))
    .map((name) => builder.classOf(name));
  const app = new WebApplication({ homePage: builder.classOf(testCase.page ?? "Home"), pages, root: folder });
  Object.assign(app.settings, { contentSecurityPolicy: false, logger: { error() {} } }, testCase.settings);
  for (const { path, page, folder, pathEncoded } of testCase.mounts ?? []) {
    if (page) app.mountPage(path, builder.classOf(page), { pathEncoded });
    else app.mountPackage(path, folder);
  }
  return testCase.urlFor || testCase.resolve
    ? checkUrls(testCase, app, builder, expected)
    : checkRequests(testCase, app, builder, expected);
}

function checkUrls({ urlFor, resolve }, app, builder, expected) {
  const describe = ({ page, parameters }) => {
    const valuesOf = (name) => (parameters.getAll(name).length > 1 ? parameters.getAll(name) : parameters.get(name));
    const named = Object.fromEntries(parameters.named.map(([name]) => [name, valuesOf(name)]));
    const { indexed } = parameters;
    return {
      page: page.path,
      params: { ...(indexed.length > 0 && { indexed }), ...(parameters.named.length > 0 && { named }) },
    };
  };
  return firstDifference(expected, {
    urls: urlFor?.map(({ page, params }) => app.urlFor(builder.classOf(page), parametersOf(params))),
    resolved: resolve
      ?.map((url) => app.rootMapper.mapRequest(parseUrl(url)))
      .map((target) => (target ? describe(target) : null)),
  });
}

async function checkRequests(testCase, app, builder, { html, ...expected }) {
  let failure: unknown;
  app.settings.addRequestCycleListener({
    onBeginRequest: ({ session }) => void session.setLocale(testCase.locale ?? "en").setStyle(testCase.style),
    onException: (_cycle, error) => {
      failure ??= error;
    },
  });
  const visitor = new Visitor(app.fetch);
  await visitor.open(testCase.url ?? "/");
  for (const { click, submit, values } of testCase.steps ?? []) {
    if (failure) break;
    const url = builder.rendered.listeners.get(click ?? submit);
    if (!url) return `the page has no listener at ${click ?? submit}`;
    const fields = Object.entries(values ?? {}).flatMap(([name, texts]) => [texts].flat().map((text) => [name, text]));
    await visitor.open(url, submit ? { method: "POST", body: new URLSearchParams(fields) } : {});
  }
  if (failure) throw failure;
  const servesFile = async (url, path) => (await (await visitor.send(url)).text()) === testCase.files[path];
  const actual = { events: builder.events, feedback: builder.rendered.feedback, data: builder.data };
  return (await differenceOf(html ?? "", visitor.html, visitor.url, servesFile)) ?? firstDifference(expected, actual);
}
