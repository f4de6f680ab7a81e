import { fromRoot, publicNames } from "../../../.scripts/paths.js";
import { servePages } from "../../fixtures/serve-pages.js";
import { underTest } from "../../support/servers.js";

const { cacheDir, server } = underTest("fixtures");

export default {
  root: fromRoot("e2e/engines/app"),
  cacheDir: `${cacheDir}-engines`,
  server,
  logLevel: "warn",
  appType: "custom",
  plugins: [servePages()],
  resolve: { alias: publicNames },
  // Each page is bundled with the packages that it imports.
  optimizeDeps: { noDiscovery: true },
};
