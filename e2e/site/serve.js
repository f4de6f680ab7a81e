// Builds the whole site for a sub-path, and serves it as a plain file server would.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fromRoot } from "../../.scripts/paths.js";
import { run } from "../../.scripts/run.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

const { pathname: prefix, port } = new URL(process.argv[2]);
const folder = fromRoot(`node_modules/.vite-e2e/site-${port}`);
const vite = fromRoot("node_modules/vite/bin/vite.js");
const env = { ...process.env, NODE_ENV: "production", SITE_BASE: prefix };
const args = [vite, "build", "--outDir", folder, "--emptyOutDir", "--logLevel", "warn"];
if (!run(process.execPath, args, { env })) process.exit(1);

createServer(async ({ url }, response) => {
  const { pathname } = new URL(url, "http://localhost");
  const file = pathname.replace(/\/$/, "/index.html").slice(prefix.length);
  const body = pathname.startsWith(prefix) && (await readFile(join(folder, file)).catch(() => {}));
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  response.writeHead(body ? 200 : 404, { "content-type": type }).end(body || "");
}).listen(Number(port), "127.0.0.1");
