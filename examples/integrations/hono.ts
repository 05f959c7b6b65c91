import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { WebApplication } from "wicket-footnotes";
import { GuestBookPage } from "./GuestBookPage.js";

const app = new WebApplication({ homePage: GuestBookPage, basePath: "/guests" });

const site = new Hono();
site.get("/health", (context) => context.text("ok"));
// Not `mount`, which cuts off the prefix that the application needs for its links.
site.all("/guests/*", (context) => app.fetch(context.req.raw));

export const server = serve({ fetch: site.fetch, port: Number(process.env.PORT ?? 8080), hostname: "127.0.0.1" });
