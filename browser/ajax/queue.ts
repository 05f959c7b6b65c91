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
  refreshIndicator(call);
  last = last.then(async () => {
    if (unfinished.has(call)) await call.run(enqueue).catch(reportError);
    unfinished.delete(call);
    // The update may have rendered the indicators of waiting calls anew, and so hidden them.
    [call, ...unfinished].forEach(refreshIndicator);
  });
  await last;
}

function refreshIndicator({ description: { indicator } }: Call): void {
  if (!indicator) return;
  const isBusy = [...unfinished].some(({ description }) => description.indicator === indicator);
  document.getElementById(indicator)?.toggleAttribute("hidden", !isBusy);
}
