import { readdirSync } from "node:fs";
import react from "@vitejs/plugin-react";
import { defaultExclude, defineConfig } from "vitest/config";
import { fromRoot, publicNames } from "./.scripts/paths.js";
import { manual } from "./site/manual-plugin.js";
import { reactCompiler } from "./test/setup/react-compiler.js";

const root = fromRoot(".");
const reactTests = "test/react/**/*.test.{ts,tsx}";
const domTests = "test/dom/**/*.test.{ts,tsx}";
const toolchainTest = "test/setup/toolchain.test.tsx";
const everyProject = {
  // Starting a process and jsdom takes longer than most test files do.
  isolate: false,
  setupFiles: ["test/setup/fresh-modules.ts"],
  // A test that fails before it can undo a spy or a stub must not fail the tests after it.
  restoreMocks: true,
  unstubEnvs: true,
  unstubGlobals: true,
  // Only a test that hangs should run out of time, not one on a busy machine.
  testTimeout: 30_000,
};
const jsdom = {
  ...everyProject,
  environment: "jsdom",
  setupFiles: [...everyProject.setupFiles, "test/setup/jsdom.ts"],
  include: [reactTests, toolchainTest],
};

const react18 = {
  find: /^(react|react-dom)(\/.*)?$/,
  replacement: `${fromRoot("test/react-18/node_modules")}/$1$2`,
};

export default defineConfig({
  root: fromRoot("demo"),
  base: "./",
  plugins: [react(), manual()],
  resolve: { alias: publicNames },
  build: {
    outDir: fromRoot("demo/dist"),
    rolldownOptions: {
      input: readdirSync(fromRoot("demo"))
        .filter((name) => name.endsWith(".html"))
        .map((name) => fromRoot(`demo/${name}`)),
    },
  },
  test: {
    root,
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: "100%",
    projects: [
      {
        root,
        resolve: { alias: publicNames },
        test: {
          ...everyProject,
          name: "node",
          include: ["test/**/*.test.{ts,tsx}"],
          exclude: [...defaultExclude, "test/{react,dom,setup,bench,kits}/**"],
        },
      },
      {
        root,
        resolve: { alias: publicNames },
        test: { ...jsdom, name: "react", include: [...jsdom.include, domTests] },
      },
      {
        root,
        plugins: [reactCompiler()],
        resolve: { alias: publicNames },
        test: { ...jsdom, name: "react-compiler" },
      },
      {
        root,
        // The alias covers our own files. Packages are loaded by Node, which needs its own redirect.
        resolve: { alias: [...publicNames, react18] },
        test: {
          ...jsdom,
          name: "react-18",
          execArgv: ["--import", "dictform-react-18/register.js"],
        },
      },
    ],
  },
});
