import express from "express";
import { WebApplication } from "wicket-footnotes";
import { GuestBookPage } from "./GuestBookPage.js";

const app = new WebApplication({ homePage: GuestBookPage });

const site = express();
site.get("/health", (_request, response) => response.send("ok"));
site.use("/guests", app.handler); // Express tells the application its prefix

export const server = site.listen(Number(process.env.PORT ?? 8080), "127.0.0.1");
