import { QueryProvider } from "dictform/react";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { reactRouterApp } from "./react-router-app";
import { type LinkProps, Shop } from "./shop";
import { tanStackApp } from "./tanstack-app";

/** An app with no router, whose pages' URLs all start with `root`. */
function plainApp(root: string): ReactNode {
  function Link({ to, children }: LinkProps) {
    return <a href={to.startsWith("/") ? root + to : to}>{children}</a>;
  }
  return location.href.includes("/about") ? <h1>About us</h1> : <Shop Link={Link} />;
}

const apps: Record<string, () => ReactNode> = {
  none: () => plainApp("/none"),
  "none-hash": () => <QueryProvider hash>{plainApp("/none-hash/#")}</QueryProvider>,
  "react-router": () => reactRouterApp({ hash: false }),
  "react-router-hash": () => reactRouterApp({ hash: true }),
  tanstack: tanStackApp,
};

// With no router, only a reload goes to another route in the hash.
addEventListener("hashchange", ({ oldURL, newURL }) => {
  const isOtherRoute = oldURL.includes("/about") !== newURL.includes("/about");
  if (isOtherRoute && newURL.includes("/none-hash")) location.reload();
});

createRoot(document.getElementById("root")!).render(apps[location.pathname.split("/")[1]]());
