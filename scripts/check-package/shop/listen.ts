import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { WebApplication } from "wicket-footnotes";

/** Serves on a free port, and prints it. */
export function listen(app: WebApplication): void {
  const server = createServer(app.handler);
  server.listen(0, "127.0.0.1", () => console.log(`${(server.address() as AddressInfo).port}`));
}
