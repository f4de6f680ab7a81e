export { App as Form } from "./form.jsx";
export { App as Query } from "./query.jsx";
