export { action, default } from "../../../fixtures/pages/wizard.js";
