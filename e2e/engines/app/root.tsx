export { pageTree } from "../../fixtures/root.js";
