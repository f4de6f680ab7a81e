export { default } from "../../../fixtures/pages/virtual-list.js";
