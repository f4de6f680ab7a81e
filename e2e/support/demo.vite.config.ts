import { mergeConfig } from "vite";
import demo from "../../vite.config.js";
import { underTest } from "./servers.js";

export default mergeConfig(demo, {
  ...underTest("demo"),
  // A cache from before the demo gained an import would be rebuilt mid-test, with a reload.
  optimizeDeps: { force: true },
});
