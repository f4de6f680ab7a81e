// Gives the process a page, before React is loaded and looks for one.
import { JSDOM } from "jsdom";

const { window } = new JSDOM("", { url: "https://example.test/", pretendToBeVisual: true });

// Node has classes of these names too, but jsdom's elements take only jsdom's.
const REPLACED = /^(FormData|File|Blob|Event|CustomEvent|EventTarget|localStorage|navigator)$/;

for (const name of Object.getOwnPropertyNames(window)) {
  if (name in globalThis && !REPLACED.test(name)) continue;
  Object.defineProperty(globalThis, name, { configurable: true, get: () => window[name] });
}
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
