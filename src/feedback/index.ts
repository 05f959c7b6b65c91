export type { FeedbackLevel, FeedbackMessage } from "./feedback-message.js";
export { ComponentFeedbackPanel, FeedbackPanel, type FeedbackPanelOptions } from "./feedback-panel.js";
