// Serves the shop on a free loopback port. The argument is the options of its store, as JSON.
import { createServer } from "node:http";
import { DiskPageStore } from "wicket-footnotes";
import { shopOn } from "./shop.js";

const options = JSON.parse(process.argv[2]);
const Store = options.url ? (await import("wicket-footnotes/redis")).RedisPageStore : DiskPageStore;
const server = createServer(shopOn(new Store(options)).handler);
// Else a busy client could send on a connection just as it is closed for being idle.
server.keepAliveTimeout = 0;
server.listen(0, "127.0.0.1", () => console.log(`listening on http://127.0.0.1:${server.address().port}`));
