import { MessageTable } from "../messages/message-table.js";
import { de } from "./texts/de.js";
import { en } from "./texts/en.js";
import { es } from "./texts/es.js";
import { fr } from "./texts/fr.js";
import { it } from "./texts/it.js";
import { ja } from "./texts/ja.js";
import { nl } from "./texts/nl.js";
import { pt } from "./texts/pt.js";
import { zh } from "./texts/zh.js";

/** What forms say where no bundle of the application has the key. */
export const DEFAULT_TEXTS = new MessageTable({ "": en, de, es, fr, it, ja, nl, pt, zh });
