import { useVirtualizer } from "@tanstack/react-virtual";
import { DictionaryParser, type Infer, int, list, str } from "dictform";
import { ParsedForm, useFieldList } from "dictform/react";
import { type Ref, useImperativeHandle, useRef } from "react";
import { Field } from "./field";

const line = new DictionaryParser()
  .addParam("id", int, { required: true })
  .addParam("name", str, { required: true })
  .addParam("count", int, { required: true, min: 0 });

const stock = new DictionaryParser().addParam("lines", list(line), { required: true });

export type Stock = Infer<typeof stock>;

type Scroller = { scrollToIndex(index: number): void };

export function StockForm({ stored, onSave }: { stored: Stock; onSave(stock: Stock): void }) {
  const scroller = useRef<Scroller>(null);
  return (
    <ParsedForm
      parser={stock}
      defaultValues={stored}
      // The form holds the rows that are out of sight, and each row's id.
      keepUnmounted
      onSubmit={onSave}
      // The wrong input takes the focus once its row has mounted.
      onInvalid={({ issues }) => scroller.current?.scrollToIndex(Number(issues[0]!.path[1]))}
    >
      <Lines ref={scroller} />
      <button>Save all rows</button>
    </ParsedForm>
  );
}

function Lines({ ref }: { ref: Ref<Scroller> }) {
  const { rows } = useFieldList(stock, "lines");
  const box = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- this site does not use the React Compiler
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => box.current,
    estimateSize: () => 72,
  });
  useImperativeHandle(ref, () => virtualizer);
  return (
    <div className="window" ref={box}>
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const { key, dest } = rows[index]!;
          return (
            <fieldset
              key={key}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-label={`Row ${index + 1}`}
              style={{ top: start }}
            >
              <Field dest={`${dest}.name`} label="Article" />
              <Field dest={`${dest}.count`} label="In stock" />
            </fieldset>
          );
        })}
      </div>
    </div>
  );
}
