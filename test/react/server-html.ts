import { renderToString } from "react-dom/server";

/**
 * Renders as a server would. A real one has no `document`, and so gets no layout effects. Here
 * React 18 meets them and says that they do nothing, which is the one message that is dropped.
 */
export function serverHtml(element) {
  const log = console.error;
  console.error = (...args) => {
    if (!String(args[0]).includes("useLayoutEffect does nothing on the server")) log(...args);
  };
  try {
    return renderToString(element);
  } finally {
    console.error = log;
  }
}
