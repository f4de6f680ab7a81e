import { existsSync, readdirSync, readFileSync } from "node:fs";
import Slugger from "github-slugger";
import { marked } from "marked";
import { fromRoot } from "../../.scripts/paths.js";

/** The README and the manual, as paths from the top of the repository. */
export const pagePaths = [
  "README.md",
  ...readdirSync(fromRoot("docs")).map((name) => `docs/${name}`),
]
  .filter((path) => path.endsWith(".md"))
  .filter((path) => existsSync(fromRoot(path)));

function plainText({ tokens, text = "" }) {
  return tokens ? tokens.map(plainText).join("") : text;
}

/** A page's TypeScript blocks with the line of each one's fence, its links and its anchors. */
export function readPage(path) {
  const source = readFileSync(fromRoot(path), "utf8");
  const page = { blocks: [], links: [], anchors: [] };
  const slugger = new Slugger();
  // Tokens carry no position, but the blocks come in the order of their fences.
  const fenceLines = source
    .split("\n")
    .flatMap((line, index) => (/^[\s>]*(`{3,}|~{3,})tsx?\b/.test(line) ? [index + 1] : []));

  marked.walkTokens(marked.lexer(source), (token) => {
    if (token.type === "heading") page.anchors.push(slugger.slug(plainText(token)));
    if (token.type === "link" || token.type === "image") page.links.push(token.href);
    if (token.type === "html") {
      const attributes = token.text.matchAll(/\b(?:href|src|srcset)="([^"]+)"/g);
      page.links.push(...[...attributes].map(([, address]) => address));
    }
    const extension = token.type === "code" && token.lang?.match(/^tsx?\b/)?.[0];
    if (extension) {
      page.blocks.push({ extension, code: token.text, line: fenceLines[page.blocks.length] });
    }
  });
  return page;
}
