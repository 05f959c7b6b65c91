/** No template or bundle has one of these extensions. */
const SERVED = /\.(css|m?js|png|jpe?g|gif|webp|avif|svg|ico|woff2?|ttf|otf|txt|vtt|pdf|mp[34]|webm|ogg)$/i;
/** What only a server's module does: it states a class's files, or loads a part of Node. */
const SERVER_CODE = /\borigin["']?\s*[=,]\s*(import[._]meta|__filename)|\b(from|import|require)\s*\(?\s*["']node:/;

/** Whether a file may be served, as far as its name tells. Hidden files never are. */
export function isServedName(name: string): boolean {
  return SERVED.test(name) && !name.startsWith(".");
}

export function isStyleSheet(name: string): boolean {
  return /\.css$/i.test(name);
}

/** A compiled page class is a `.js` file beside its template, just as a script for the browser is. */
export function isServerModule(name: string, content: Buffer): boolean {
  return /\.m?js$/i.test(name) && SERVER_CODE.test(content.toString("latin1"));
}
