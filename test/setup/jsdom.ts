import "@testing-library/jest-dom/vitest";
import { cleanup } from "@testing-library/react";
import { afterEach } from "vitest";

// Testing Library does both of these itself only where the test functions are globals.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(cleanup);

// Test files share one window. Each starts on an empty page, with nothing stored.
document.head.replaceChildren();
document.body.replaceChildren();
history.pushState(null, "", "/");
localStorage.clear();
sessionStorage.clear();
