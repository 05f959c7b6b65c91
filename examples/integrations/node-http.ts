import { createServer } from "node:http";
import { WebApplication } from "wicket-footnotes";
import { GuestBookPage } from "./GuestBookPage.js";

const app = new WebApplication({ homePage: GuestBookPage, basePath: "/guests" });

export const server = createServer((request, response) => {
  if (request.url === "/health") response.end("ok");
  else app.handler(request, response);
}).listen(Number(process.env.PORT ?? 8080), "127.0.0.1");
