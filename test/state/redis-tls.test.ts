import { once } from "node:events";
import { createServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { RedisPageStore } from "wicket-footnotes/redis";

test("over TLS, the store names the server that it wants", async () => {
  const names = [];
  const server = createServer({
    SNICallback(name, answer) {
      names.push(name);
      answer(new Error("no certificate"));
    },
  });
  await once(server.listen(0, "localhost"), "listening");
  const store = new RedisPageStore({ url: `rediss://localhost:${server.address().port}` });
  onTestFinished(() => store.close().finally(() => server.close()));
  await expect(store.remove("session")).rejects.toThrow();
  expect(names).toEqual(["localhost"]);
});
