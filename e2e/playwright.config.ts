import { configFor } from "./support/config.js";

export default configFor("fixtures", /[\\/]e2e[\\/](?!demo)[^\\/]*\.spec\.ts$/);
