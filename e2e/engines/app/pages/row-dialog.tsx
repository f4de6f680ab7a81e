export { default } from "../../../fixtures/pages/row-dialog.js";
