import Fastify from "fastify";
import { WebApplication } from "wicket-footnotes";
import { GuestBookPage } from "./GuestBookPage.js";

const app = new WebApplication({ homePage: GuestBookPage, basePath: "/guests" });

const site = Fastify();
site.get("/health", async () => "ok");
site.register(async (scope) => {
  // The application reads posts itself. Routes outside this scope keep their parsers.
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser("*", (_request, _body, done) => done(null));
  for (const path of ["/guests", "/guests/*"]) {
    scope.all(path, (request, reply) => app.handler(request.raw, reply.hijack().raw));
  }
});

await site.listen({ port: Number(process.env.PORT ?? 8080), host: "127.0.0.1" });
export const server = site.server;
