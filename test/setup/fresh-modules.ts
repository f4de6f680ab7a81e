import { vi } from "vitest";

// Test files share a worker, so that jsdom and packages load once. Each file still gets the real
// clock and its own copy of the project's modules, so that what they remember stays in that file.
vi.useRealTimers();
vi.resetModules();
