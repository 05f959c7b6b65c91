import fc from "fast-check";
import { expect, test } from "vitest";
import { CryptoMapper, Label, Link, PageParameters, parseUrl, StatelessLink, WicketError } from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { applicationOf, pageOf, urlOf } from "../support/web.js";

const RUNS = { seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };
const PATIENCE = { timeout: 30_000 + RUNS.numRuns * 20 };

const awkward = fc.constantFrom(
  "",
  ".",
  "..",
  "/",
  "\\",
  "%",
  "%2e",
  "?",
  "#",
  "&",
  "=",
  "+",
  " ",
  ";",
  "\0",
  "\r\n",
  "<script>",
  "__proto__",
  "a",
  "b",
  "x",
);
const text = fc.oneof(awkward, fc.string({ unit: awkward, maxLength: 3 }), fc.string({ unit: "binary", maxLength: 6 }));
const name = fc.oneof(fc.constantFrom("a", "b", "c"), text.filter(Boolean));

const MOUNTS = [
  ["/", {}],
  ["/p", {}],
  ["/p/${a}", {}],
  ["/p/${a}/#{b}", {}],
  ["/p/#{a}/#{b}", {}],
  ["/p/#{a}/x/#{b}", {}],
  ["/p/#{a}/${b}", {}],
  ["/${a}/#{b}", { pathEncoded: true }],
  ["/p", { pathEncoded: true }],
];

test("a page's URL leads back to it with its parameters, also through a browser", PATIENCE, () => {
  const Page = pageOf("shop/Page", "");
  const apps = MOUNTS.flatMap(([path, options]) =>
    [false, true].map((isEncrypted) => {
      const app = applicationOf({}).mountPage(path, Page, options);
      if (isEncrypted) app.rootMapper = new CryptoMapper(app.rootMapper, { secret: "a secret of some length" });
      return app;
    }),
  );
  const contentOf = (parameters) => ({
    indexed: parameters.indexed,
    named: parameters.named.toSorted(([one], [other]) => (one < other ? -1 : one > other ? 1 : 0)),
  });
  const indexed = fc.array(
    text.filter((segment) => !/^\.\.?$/.test(segment)),
    { maxLength: 2 },
  );
  const roundTrip = (index, pairs, segments) => {
    const parameters = new PageParameters({}, segments);
    for (const [key, value] of pairs) parameters.add(key, value);
    const { origin, pathname, search } = new URL(apps[index].urlFor(Page, parameters), "http://localhost");
    const target = apps[index].rootMapper.mapRequest(parseUrl(pathname + search));
    expect([origin, target && contentOf(target.parameters)]).toEqual(["http://localhost", contentOf(parameters)]);
  };
  fc.assert(
    fc.property(fc.nat(apps.length - 1), fc.array(fc.tuple(name, text), { maxLength: 4 }), indexed, roundTrip),
    RUNS,
  );
});

const piece = fc.oneof(
  awkward,
  fc.constantFrom(
    "/wicket",
    "/resource",
    "/bookmarkable",
    "/crypt",
    "/Page",
    "/p/1",
    "/0123456789abcdef0123",
    "/a.css",
    "?w:page=",
    "&w:call=",
    "0..",
    "%ff",
  ),
  fc.string({ maxLength: 4 }),
);
const address = fc.string({ unit: piece, maxLength: 7 }).map((rest) => `/${rest.replace(/^\//, "")}`);

test("any address is read, or refused with a WicketError", PATIENCE, () => {
  const read = (url) => {
    try {
      return Array.isArray(parseUrl(url).segments);
    } catch (error) {
      return error instanceof WicketError && error.status === 400;
    }
  };
  fc.assert(fc.property(address, read), RUNS);
});

test("no address, nor any change to a listener's, fails on the server or comes back as markup", PATIENCE, async () => {
  const Page = pageOf(
    "Page",
    `<p wicket:id="p"></p><a wicket:id="a"></a><a wicket:id="b"></a>`,
    ({ pageParameters }) => [
      new Label("p", JSON.stringify([pageParameters.named, pageParameters.indexed])),
      new Link("a"),
      new StatelessLink("b"),
    ],
  );
  const app = applicationOf({ homePage: Page, root: import.meta.dirname }).mountPage("/p/${a}", Page);
  const visitor = new Visitor(app.fetch);
  await visitor.open("/p/1");
  const listener = urlOf(visitor, "a");
  const changed = fc
    .tuple(fc.integer({ min: 1, max: listener.length }), fc.nat(3), piece)
    .map(([at, length, insert]) => listener.slice(0, at) + insert + listener.slice(at + length));
  const survives = async (url) => {
    const { status, html, url: last } = await visitor.open(`http://localhost${url}`);
    expect([200, 400, 403, 404]).toContain(status);
    expect([new URL(last).origin, html.includes("<script"), app.logged]).toEqual(["http://localhost", false, []]);
  };
  await fc.assert(fc.asyncProperty(fc.oneof(address, changed), survives), RUNS);
});
