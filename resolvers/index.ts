export { EnclosureResolver } from "./enclosure-resolver.js";
export { MessageResolver } from "./message-resolver.js";
