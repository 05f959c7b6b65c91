/** Calls back, before the next paint, when anything but the callback itself has changed the page. */
export function watchChanges(callback: () => void): void {
  const observer = new MutationObserver(() => {
    callback();
    observer.takeRecords();
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
}

/** A script that is written into the page's head runs before there is a body. */
export function whenParsed(callback: () => void): void {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", callback);
  else callback();
}
