import { readFileSync } from "node:fs";
import { defineConfig } from "vitepress";

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");

/** The README's list of pages is the one table of contents. Each of its headings is a group. */
function groupsOfPages() {
  const [first, ...groups] = readme.split(/^## The manual$/m)[1].split(/^### /m);
  const itemsOf = (text) =>
    [...text.matchAll(/^(?:\||-) \[([^\]]+)\]\(docs\/([\w-]+)\.md\)/gm)].map(([, title, name]) => ({
      text: title,
      link: `/${name}`,
    }));
  return [
    { items: [{ text: "Overview", link: "/" }, ...itemsOf(first)] },
    ...groups.map((group) => ({ text: group.split("\n")[0], items: itemsOf(group) })),
  ];
}

/** Vue would run the `{{ }}` of a JSX prop as an expression, unless the element has `v-pre`. */
function keepInlineCode({ renderer: { rules } }) {
  const render = rules.code_inline;
  rules.code_inline = (tokens, index, ...rest) => {
    tokens[index].attrSet("v-pre", "");
    return render(tokens, index, ...rest);
  };
}

const base = `${process.env.SITE_BASE ?? "/"}docs/`;

export default defineConfig({
  title: "dictform",
  description: "One definition for a React form, the URL and the server.",
  base,
  srcDir: ".pages",
  head: [["link", { rel: "icon", href: `${base}mark.svg` }]],
  markdown: {
    // The plain GitHub themes' comments and strings are too faint on the page's grey.
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
    config: keepInlineCode,
  },
  themeConfig: {
    logo: "/mark.svg",
    outline: [2, 3],
    search: { provider: "local" },
    nav: [
      { text: "Manual", link: "/" },
      { text: "API", link: "/api/" },
      // The playground is one folder up, and is no page of this app.
      { text: "Playground", link: "/../index.html", target: "_self" },
    ],
    sidebar: [...groupsOfPages(), { items: [{ text: "API reference", link: "/api/" }] }],
  },
});
