import type { CSSProperties } from "react";

// Inline, so that the panel needs no stylesheet. The system's colours follow a dark page.
const RULE = "1px solid color-mix(in srgb, CanvasText 25%, Canvas)";

export const PANEL: CSSProperties = {
  all: "revert",
  position: "fixed",
  zIndex: 2_147_483_647,
  right: 8,
  bottom: 8,
  boxSizing: "border-box",
  maxWidth: "min(46rem, 100vw - 16px)",
  maxHeight: "45vh",
  overflow: "auto",
  padding: "6px 10px",
  border: RULE,
  borderRadius: 6,
  boxShadow: "0 2px 12px #0003",
  background: "Canvas",
  color: "CanvasText",
  font: "12px/1.45 system-ui, sans-serif",
};

export const HEADING: CSSProperties = { all: "revert", cursor: "pointer", fontWeight: 600 };
export const NOTE: CSSProperties = { all: "revert", margin: "6px 0" };
export const FILTER: CSSProperties = { all: "revert", font: "inherit", margin: "2px 0 6px" };
export const TABLE: CSSProperties = { all: "revert", borderCollapse: "collapse", font: "inherit" };

export const CELL: CSSProperties = {
  all: "revert",
  padding: "3px 10px 3px 0",
  borderTop: RULE,
  textAlign: "left",
  verticalAlign: "baseline",
  overflowWrap: "break-word",
  maxWidth: "16rem",
};

export const ERROR: CSSProperties = { color: "color-mix(in srgb, red 65%, CanvasText)" };

export const LINK: CSSProperties = {
  all: "revert",
  padding: 0,
  border: 0,
  background: "none",
  color: "LinkText",
  font: "600 1em ui-monospace, monospace",
  cursor: "pointer",
};
