import { type ReactElement, type ReactNode, StrictMode, useRef } from "react";
import { createRoot } from "react-dom/client";
import mark from "./mark.svg";

/** One HTML file each, side by side: relative links then work from any folder of any host. */
const PAGES = {
  index: "Playground",
  signup: "Sign-up",
  order: "Order",
  edit: "Edit",
  search: "Search",
  steps: "Steps",
  server: "Server",
  stock: "Virtual list",
  zod: "Zod",
  import: "CSV",
};

type PageName = keyof typeof PAGES;

function Site({ current, children }: { current: PageName; children: ReactNode }): ReactElement {
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <a
        className="skip"
        href="#main"
        onClick={(event) => {
          // The playground keeps its state in the hash.
          event.preventDefault();
          main.current?.focus();
        }}
      >
        Skip to the content
      </a>
      <header className="masthead">
        <a className="brand" href="./index.html">
          <img src={mark} alt="" width={28} height={28} />
          dictform
        </a>
        <a className="manual" href="./docs/index.html">
          Manual
        </a>
        <nav aria-label="Pages">
          {Object.entries(PAGES).map(([name, title]) => (
            <a key={name} href={`./${name}.html`} aria-current={name === current && "page"}>
              {title}
            </a>
          ))}
        </nav>
      </header>
      <main id="main" ref={main} tabIndex={-1}>
        {children}
      </main>
      <footer className="colophon">
        <p>Everything here runs in your browser.</p>
        <p>dictform is MIT licensed, for React 18 and 19.</p>
      </footer>
    </>
  );
}

/** Renders one page inside the site's frame. */
export function mount(current: PageName, page: ReactNode): void {
  createRoot(document.getElementById("root")!).render(
    <StrictMode>
      <Site current={current}>{page}</Site>
    </StrictMode>,
  );
}
