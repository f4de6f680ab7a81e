import {
  createBrowserRouter,
  createHashRouter,
  Link,
  Outlet,
  type RouteObject,
  ScrollRestoration,
  useLoaderData,
} from "react-router";
import { RouterProvider } from "react-router/dom";
import { load } from "./load";
import { ReactRouterQuery } from "./react-router-query";
import { Shop } from "./shop";

function ShopRoute() {
  return <Shop Link={Link} loaded={useLoaderData()} />;
}

export function reactRouterApp({ hash }: { hash: boolean }) {
  const routes: RouteObject[] = [
    {
      element: (
        <ReactRouterQuery hash={hash}>
          <Outlet />
          <ScrollRestoration />
        </ReactRouterQuery>
      ),
      hydrateFallbackElement: <p>Starting</p>,
      children: [
        {
          path: "shop",
          loader: ({ request }) => load(Object.fromEntries(new URL(request.url).searchParams)),
          element: <ShopRoute />,
        },
        { path: "about", loader: () => load(), element: <h1>About us</h1> },
      ],
    },
  ];
  const router = hash
    ? createHashRouter(routes)
    : createBrowserRouter(routes, { basename: "/react-router" });
  return <RouterProvider router={router} />;
}
