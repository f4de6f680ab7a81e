import { test } from "../support/index.js";
import { firstPort } from "../support/servers.js";
import { routerScenarios } from "./router-scenarios.js";
import { install, serve } from "./scratch.js";

const port = firstPort + 2;
const baseURL = `http://127.0.0.1:${port}`;
test.use({ baseURL });

let stop: (() => Promise<void>) | undefined;
test.beforeAll(async () => {
  const folder = install("e2e/consumers/router-app", { build: true });
  const options = ["--host", "127.0.0.1", "--port", `${port}`, "--strictPort"];
  stop = await serve(folder, ["node_modules/vite/bin/vite.js", "preview", ...options], baseURL);
});
test.afterAll(() => stop?.());

routerScenarios({ name: "no router", root: "/none" });
routerScenarios({ name: "no router, in the hash", root: "/none-hash/#" });
routerScenarios({ name: "React Router", root: "/react-router", hasRouter: true });
routerScenarios({ name: "React Router's hash", root: "/react-router-hash/#", hasRouter: true });
routerScenarios({ name: "TanStack Router", root: "/tanstack", hasRouter: true });
