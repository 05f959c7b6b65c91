// A page's calls go one at a time: each update builds on the one before, as the numbers of notes do.
import type { Call } from "./call.js";

/** The running call, and those that wait. */
const unfinished = new Set<Call>();
let last: Promise<void> = Promise.resolve();

/** Resolves when the call is done or has been dropped. */
export async function enqueue(call: Call): Promise<void> {
  const { channel } = call.description;
  const earlier = [...unfinished].filter((other) => other.isOfSameBehavior(call));
  if (channel === "active" && earlier.length > 0) return;
  if (channel === "drop") for (const other of earlier) unfinished.delete(other);
  unfinished.add(call);
  const hideIndicator = showIndicator(call.description.indicator);
  last = last.then(async () => {
    if (unfinished.has(call)) await call.run(enqueue).catch(reportError);
    unfinished.delete(call);
    hideIndicator();
  });
  await last;
}

function showIndicator(id: string | undefined): () => void {
  const refresh = () => {
    const isBusy = [...unfinished].some(({ description }) => description.indicator === id);
    if (id) document.getElementById(id)?.toggleAttribute("hidden", !isBusy);
  };
  refresh();
  return refresh;
}
