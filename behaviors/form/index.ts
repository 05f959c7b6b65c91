export { FormComponentUpdatingBehavior } from "./form-component-updating-behavior.js";
