import { SourceMap } from "node:module";

/** A module of the package by its path under src/, with no extension: `url/pacing`. */
function moduleName(path) {
  return /package\/dist\/(.+)\.js$/.exec(path.replaceAll("\\", "/"))?.[1];
}

/** The package's modules of which tree shaking left any code in a chunk. */
export function modulesIn(chunk) {
  return Object.entries(chunk.modules)
    .filter(([, { renderedLength }]) => renderedLength > 0)
    .flatMap(([path]) => moduleName(path) ?? []);
}

/** Minified bytes by module, largest first, as the source map attributes them. */
export function bytesByModule({ code, map }) {
  const sourceMap = new SourceMap(JSON.parse(map.toString()));
  const bytes = new Map();
  code.split("\n").forEach((line, lineIndex) => {
    let column = 0;
    for (const character of line) {
      const { originalSource = "" } = sourceMap.findEntry(lineIndex, column);
      const name = moduleName(originalSource) ?? "(the app)";
      bytes.set(name, (bytes.get(name) ?? 0) + Buffer.byteLength(character));
      column += character.length;
    }
  });
  return [...bytes].sort((a, b) => b[1] - a[1]);
}
