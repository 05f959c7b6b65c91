import { expect, test } from "vitest";
import {
  Label,
  Link,
  PageParameters,
  RestartResponseAtInterceptPageException,
  Session,
  StatelessLink,
  WebMarkupContainer,
} from "wicket-footnotes";
import { Visitor } from "../support/visitor.js";
import { applicationOf, click, pageOf, sendRaw, served, textOf, urlOf } from "../support/web.js";

const SignIn = pageOf("SignIn", `<a wicket:id="in">sign in</a>`, (page) => [
  new Link("in", () => {
    page.session.signIn("ann");
    if (!page.requestCycle.continueToOriginalDestination()) page.requestCycle.setResponsePage(Home);
  }),
]);
const Home = pageOf("Home", "<p>home</p>");

function guarded(strategy = {}) {
  const events = [];
  const Account = pageOf(
    "Account",
    `<p wicket:id="p"></p><div wicket:id="box"><a wicket:id="a"></a></div><a id="s" wicket:id="s"></a>`,
    (page) => {
      events.push("constructed");
      return [
        new Label("p", `${page.session.user} ${page.pageParameters.get("tab")}`),
        new WebMarkupContainer("box").add(new Link("a", () => events.push("clicked"))),
        new StatelessLink("s", () => events.push("clicked")),
      ];
    },
  );
  const mayConstruct = (type) => type !== Account || Session.get().user !== undefined;
  const authorization = { mayConstruct, signInPage: SignIn, ...strategy };
  const app = applicationOf({ homePage: Home, pages: [SignIn] }, { authorization }).mountPage("/account", Account);
  return { app, events, authorization, visitor: new Visitor(app.fetch) };
}

test("a visitor is sent to sign in and back, under a new session id", async () => {
  const { app, visitor, events } = guarded();
  await visitor.open("/account?tab=a+b");
  expect([textOf(visitor, "a"), events]).toEqual(["sign in", []]);
  const before = new Map(visitor.cookies);
  await click(visitor, "a");
  expect(textOf(visitor, "p")).toBe("ann a b");
  expect(visitor.cookies).not.toEqual(before);
  const thief = Object.assign(new Visitor(app.fetch), { cookies: before });
  await thief.open("/account");
  expect(textOf(thief, "a")).toBe("sign in");
});

test("with no page to go back to, the listener decides", async () => {
  const { visitor } = guarded();
  await visitor.open("/wicket/bookmarkable/SignIn");
  await click(visitor, "a");
  expect(textOf(visitor, "p")).toBe("home");
});

test("without a sign-in page, or once signed in, a refusal is 403", async () => {
  expect((await guarded({ signInPage: undefined }).visitor.open("/account")).status).toBe(403);
  const { visitor } = guarded({ mayConstruct: (type) => type.path !== "Account" });
  await visitor.open("/account");
  expect((await click(visitor, "a")).status).toBe(403);
});

test.for([
  ["mayConstruct", (type) => type.path !== "Account"],
  ["mayRender", ({ id }) => id !== "box"],
  ["mayEnable", ({ id }) => id !== "box"],
])("%s is asked again for a link that was already shown", async ([question, answer]) => {
  const { visitor, authorization, events } = guarded();
  await visitor.open("/account");
  await click(visitor, "a");
  const [address, link] = [visitor.url, urlOf(visitor, "div a")];
  authorization[question] = answer;
  expect([(await visitor.open(link)).status, events]).toEqual([403, ["constructed"]]);
  await visitor.open(address);
  expect(urlOf(visitor, "div a")).toBeUndefined();
});

test("a component that may not be constructed refuses its page", async () => {
  const { visitor } = guarded({ mayConstruct: (type) => type !== Label });
  expect((await visitor.open("/account")).status).toBe(403);
});

test.for(["setVisible", "setEnabled"])("a link is refused once %s turns it off", async (setter) => {
  let [isOn, clicks] = [true, 0];
  const homePage = pageOf("Home", `<a wicket:id="a"></a>`, () => [new Link("a", () => clicks++)[setter](() => isOn)]);
  const visitor = new Visitor(applicationOf({ homePage }).fetch);
  await visitor.open("/");
  isOn = false;
  expect([(await click(visitor, "a")).status, clicks]).toEqual([403, 0]);
});

function signInFirst({ session, request }, next) {
  if (session.user || request.url.includes("SignIn")) return next();
  throw new RestartResponseAtInterceptPageException(SignIn);
}

test("the way back calls no listener, and is not taken by an image's request", async () => {
  const clicks = [];
  const homePage = pageOf("Start", `<a wicket:id="a"></a>`, () => [new StatelessLink("a", () => clicks.push("a"))]);
  const app = applicationOf({ homePage, pages: [SignIn] });
  const visitor = new Visitor(app.fetch);
  await visitor.open("/?tab=1");
  app.addInterceptor(signInFirst);
  await click(visitor, "a", { headers: { "sec-fetch-site": "cross-site" } });
  await visitor.send("/favicon.ico", { headers: { "sec-fetch-dest": "image" } });
  expect([(await click(visitor, "a")).url, clicks]).toEqual(["http://localhost/?tab=1", []]);
});

test.for(["//elsewhere.example/", "/\\elsewhere.example/"])("the way back from %s stays on this site", async (path) => {
  const origin = await served(applicationOf({ homePage: Home, pages: [SignIn] }).addInterceptor(signInFirst).handler);
  const { headers } = await sendRaw(origin, path);
  const visitor = new Visitor(fetch, origin);
  for (const cookie of headers["set-cookie"] ?? []) visitor.cookies.set(...cookie.split(/[=;]/, 2));
  await visitor.open(headers.location);
  const response = await visitor.send(urlOf(visitor, "a"));
  expect(response.headers.get("location")).toBe("/");
});

test("only registered pages can be constructed", async () => {
  const Hidden = pageOf("Hidden", "hidden");
  const app = applicationOf({ homePage: Home });
  const mapRequest = ({ segments }) =>
    segments[0] === "own" ? { page: Hidden, parameters: new PageParameters() } : undefined;
  app.mount({ mapRequest, mapTarget: () => undefined });
  await app.render(Hidden);
  for (const url of ["/wicket/bookmarkable/Hidden", "/own"])
    expect((await new Visitor(app.fetch).open(url)).status).toBe(404);
});

test("a trusted origin may call listeners", async () => {
  let clicks = 0;
  const homePage = pageOf("Start", `<a wicket:id="a"></a>`, () => [new StatelessLink("a", () => clicks++)]);
  const visitor = new Visitor(applicationOf({ homePage }, { trustedOrigins: ["https://friend.example"] }).fetch);
  await visitor.open("/");
  const from = (origin) => visitor.send(urlOf(visitor, "a"), { headers: { origin, "sec-fetch-site": "cross-site" } });
  expect([(await from("https://friend.example")).status, (await from("https://foe.example")).status, clicks]).toEqual([
    200, 403, 1,
  ]);
});
