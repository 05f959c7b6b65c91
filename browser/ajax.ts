// The script of pages that use Ajax. Elements describe their calls in an attribute, and this does the rest.
import { restoreTyping } from "./ajax/carry-typing.js";
import { watchTyping } from "./ajax/fields.js";
import { watchCalls } from "./ajax/triggers.js";

watchTyping();
restoreTyping();
watchCalls();
