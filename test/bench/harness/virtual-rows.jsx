import { useVirtualizer } from "@tanstack/react-virtual";
import { useRef } from "react";

export const ROW_HEIGHT = 30;
export const VIEW_HEIGHT = 600;

const estimateSize = () => ROW_HEIGHT;

/** The open list's `append(item)` and `move(from, to)`. Each contender puts its own here. */
export const commands = {};

/** Renders those of `rows` that are in view, and five on either side. */
export function VirtualRows({ rows, keyOf, renderRow }) {
  const scroller = useRef(null);
  // oxlint-disable-next-line react/incompatible-library -- the benchmark is not compiled
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    initialRect: { width: 1000, height: VIEW_HEIGHT },
    estimateSize,
    overscan: 5,
  });
  return (
    <div ref={scroller} data-scroller style={{ height: VIEW_HEIGHT, overflow: "auto" }}>
      <div style={{ height: virtualizer.getTotalSize(), position: "relative" }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div key={keyOf(rows[index])} style={{ position: "absolute", top: start }}>
            {renderRow(rows[index], index)}
          </div>
        ))}
      </div>
    </div>
  );
}
