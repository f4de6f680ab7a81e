import type { UserConfig } from "vite";
import { fromRoot } from "../../.scripts/paths.js";

const host = "127.0.0.1";

/** E2E_PORT, which also keeps apart the output and caches of runs that share a checkout. */
export const firstPort = Number(process.env.E2E_PORT || 4310);
if (!Number.isInteger(firstPort) || firstPort < 1 || firstPort > 65534) {
  throw new Error(`E2E_PORT must be a port number, not "${process.env.E2E_PORT}".`);
}

function server(port: number, command: "dev" | "preview", config: string) {
  return { port, url: `http://${host}:${port}`, command, config: fromRoot(config) };
}

/** The two apps that specs run against, each with its URL, Vite command and Vite config. */
export const servers = {
  fixtures: server(firstPort, "dev", "e2e/fixtures/vite.config.ts"),
  demo: server(firstPort + 1, "preview", "e2e/support/demo.vite.config.ts"),
};

/** Vite settings for a server under test: editing a file must never reload a page. */
export function underTest(name: keyof typeof servers): UserConfig {
  const { port } = servers[name];
  return {
    cacheDir: fromRoot(`node_modules/.vite-e2e/${name}-${port}`),
    clearScreen: false,
    server: { host, port, strictPort: true, hmr: false, watch: null, forwardConsole: false },
  };
}
