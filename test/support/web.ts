import { request } from "node:http";
import { load } from "cheerio";
import express from "express";
import { onTestFinished } from "vitest";
import { WebApplication, WebPage } from "wicket-footnotes";
import { listen } from "./browser.js";
import { Visitor } from "./visitor.js";

/** A page class. `build` gets the page and returns its children. */
export function pageOf(path, markup, build = () => []) {
  return class extends WebPage {
    static path = path;
    static markup = markup;
    constructor(parameters) {
      super(parameters);
      this.add(...(build(this) ?? []));
    }
  };
}

/** An application whose log is kept in `logged`. */
export function applicationOf(options, settings = {}) {
  const app = new WebApplication(options);
  app.logged = [];
  const keep = (entry) => void app.logged.push(entry);
  Object.assign(app.settings, { logger: { info() {}, warn: keep, error: keep } }, settings);
  return app;
}

/** Serves a handler for as long as the test lasts, and gives its origin. */
export async function served(handler) {
  const { origin, close } = await listen(handler);
  onTestFinished(close);
  return origin;
}

/** Each way to serve an application. `connect` gives a function that makes visitors. */
export const HOSTS = [
  { name: "app.fetch", prefix: "", options: {}, connect: direct },
  { name: "app.fetch under a prefix", prefix: "/a/b", options: { basePath: "/a/b/" }, connect: direct },
  { name: "app.handler", prefix: "", options: {}, connect: (app) => onSocket(app.handler) },
  {
    name: "app.handler under a prefix",
    prefix: "/a/b",
    options: { basePath: "/a/b" },
    connect: (app) => onSocket(app.handler),
  },
  {
    name: "Express under a prefix",
    prefix: "/a/b",
    options: {},
    connect: (app) => onSocket(express().use("/a/b", app.handler)),
  },
];

function direct(app) {
  return () => new Visitor(app.fetch);
}

async function onSocket(handler) {
  const origin = await served(handler);
  return () => new Visitor(fetch, origin);
}

/** Sends a path as it is written, which `fetch` would tidy up. */
export function sendRaw(origin, path, options = {}) {
  return new Promise((resolve, reject) => {
    const answered = async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      resolve({ status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() });
    };
    request(origin, { path, ...options }, answered)
      .on("error", reject)
      .end();
  });
}

export function textOf(visitor, selector) {
  return load(visitor.html)(selector).text();
}

/** The `href` or `src` of an element of the visitor's page. */
export function urlOf(visitor, selector) {
  const element = load(visitor.html)(selector);
  return element.attr("href") ?? element.attr("src");
}

export function click(visitor, selector, init) {
  return visitor.open(urlOf(visitor, selector), init);
}
