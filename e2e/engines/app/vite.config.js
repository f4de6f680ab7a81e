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
  optimizeDeps: {
    noDiscovery: true,
    include: [
      "react",
      "react/jsx-dev-runtime",
      "react/jsx-runtime",
      "react-dom",
      "react-dom/client",
    ],
  },
};
