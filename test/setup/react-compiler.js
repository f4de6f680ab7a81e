import { transformAsync } from "@babel/core";

/**
 * A Vite plugin that runs the React Compiler over the hooks and their tests.
 * Vite's own route to it, `@rolldown/plugin-babel`, needs Node 22.
 * @returns {import("vite").Plugin}
 */
export function reactCompiler() {
  return {
    name: "react-compiler",
    enforce: "pre",
    transform: {
      filter: { id: /\/(src\/react|test\/react|test\/setup)\/.*\.tsx?$/ },
      async handler(source, filename) {
        const { code, map } = await transformAsync(source, {
          filename,
          babelrc: false,
          configFile: false,
          sourceMaps: true,
          parserOpts: { plugins: filename.endsWith("x") ? ["typescript", "jsx"] : ["typescript"] },
          plugins: ["babel-plugin-react-compiler"],
        });
        return { code, map };
      },
    },
  };
}
