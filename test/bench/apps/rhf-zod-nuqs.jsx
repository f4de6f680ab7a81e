export { App as Query } from "./nuqs.jsx";
export { App as Form } from "./rhf-zod.jsx";
