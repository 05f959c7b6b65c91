import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createApplication } from "./application.js";

const { PORT = "8080", HOST = "127.0.0.1", NODE_ENV } = process.env;
const app = createApplication({ mode: NODE_ENV === "production" ? "deployment" : "development" });

const server = createServer(app.handler).listen(Number(PORT), HOST, () => {
  console.log(`The example is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
});
