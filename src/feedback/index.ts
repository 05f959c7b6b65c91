export type { FeedbackLevel, FeedbackMessage } from "./feedback-message.js";
