import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  Outlet,
  RouterProvider,
} from "@tanstack/react-router";
import { load } from "./load";
import { type LinkProps, Shop } from "./shop";
import { TanStackRouterQuery } from "./tanstack-router-query";
import { parseSearch, stringifySearch } from "./tanstack-search";

function ShopLink({ to, children }: LinkProps) {
  const [path, query = ""] = to.split("?");
  return (
    <Link to={path.startsWith("/") ? path : "."} search={parseSearch(query)}>
      {children}
    </Link>
  );
}

const root = createRootRoute({
  component: () => (
    <TanStackRouterQuery>
      <Outlet />
    </TanStackRouterQuery>
  ),
});

const shop = createRoute({
  getParentRoute: () => root,
  path: "shop",
  // This router has no shallow navigation: a key that is to run no loader stays out of the deps.
  loaderDeps: ({ search }) => ({ ...(search as object), view: undefined }),
  loader: ({ location }) => load(location.search),
  component: ShopRoute,
});

function ShopRoute() {
  return <Shop Link={ShopLink} loaded={shop.useLoaderData()} />;
}

const about = createRoute({
  getParentRoute: () => root,
  path: "about",
  validateSearch: ({ team }): { team?: number } => (team ? { team: Number(team) } : {}),
  loader: () => load(),
  component: () => <h1>About us</h1>,
});

function createShopRouter() {
  const routeTree = root.addChildren([shop, about]);
  return createRouter({ routeTree, basepath: "/tanstack", parseSearch, stringifySearch });
}

// The recipe has to compile where the router's types are strict, as they are in most apps.
declare module "@tanstack/react-router" {
  interface Register {
    router: ReturnType<typeof createShopRouter>;
  }
}

export function tanStackApp() {
  return <RouterProvider router={createShopRouter()} />;
}
