import { configFor } from "./support/config.js";

export default configFor("demo", /[\\/]e2e[\\/]demo[^\\/]*\.spec\.ts$/);
