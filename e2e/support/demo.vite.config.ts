import { build, mergeConfig, type Plugin } from "vite";
import demo from "../../vite.config.js";
import { underTest } from "./servers.js";

const settings = underTest("demo");
const config = mergeConfig(demo, {
  ...settings,
  mode: "development",
  preview: { port: settings.server?.port },
  build: {
    outDir: `${settings.cacheDir}/site`,
    emptyOutDir: true,
    minify: false,
    reportCompressedSize: false,
  },
});

/** Builds the demo when a page is first asked for, so that other specs do not wait for it. */
function buildOnDemand(): Plugin {
  let built: Promise<unknown> | undefined;
  return {
    name: "build-on-demand",
    configurePreviewServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        // Playwright polls /up to learn that the server has started.
        if (request.url === "/up") return void response.end();
        built ??= build({ ...config, configFile: false, logLevel: "error" });
        built.then(() => next(), next);
      });
    },
  };
}

export default mergeConfig(config, { plugins: [buildOnDemand()] });
