// One contender, in a process of its own. It is made by `module[name](size)`, and does what the harness asks.
const [url, name, size] = process.argv.slice(2);
const contender = await (await import(url))[name](Number(size));

const requests = {
  output: async () => String(await contender()),
  memory: () => contender.memory(),
  port: () => contender.address().port,

  /** Milliseconds a run, until its output is bytes. */
  async time(budget) {
    const start = performance.now();
    let runs = 0;
    do {
      const output = contender();
      Buffer.from(typeof output === "string" ? output : await output);
      runs++;
    } while (performance.now() - start < budget);
    return (performance.now() - start) / runs;
  },
};

process.on("message", async ([request, argument]) => process.send(await requests[request](argument)));
process.on("disconnect", () => process.exit());
process.send("ready");
