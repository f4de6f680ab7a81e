// The page that the router scenarios drive. The Next.js app gets a copy.
import { date, datetime, decimal, DictionaryParser, int, list, str } from "dictform";
import { useQueryForm, useQueryParams } from "dictform/react";
import {
  type ComponentType,
  memo,
  type ReactNode,
  Suspense,
  use,
  useEffect,
  useRef,
  useTransition,
} from "react";

export interface LinkProps {
  to: string;
  children: ReactNode;
}

const filters = new DictionaryParser()
  .addParam("q", str, { trim: true, minLength: 3 })
  .addParam("price", decimal)
  .addParam("tags", list(str), { default: [] })
  .addParam("at", datetime)
  .addParam("view", str)
  .addParam("page", int, { min: 1, default: 1 });

const stay = new DictionaryParser()
  .addParam("note", str)
  .addParam("from", date)
  .addParam("to", date)
  .check(({ from, to }) => !from || !to || from <= to || "The stay ends before it starts");

const theme = new DictionaryParser().addParam("theme", str);

/** Page 7 suspends until the page gets a `release` event. */
const slowPage = new Promise((done) => globalThis.addEventListener?.("release", done));

function Results({ page }: { page: number }) {
  if (page === 7) use(slowPage);
  return <p data-testid="results">Page {page}</p>;
}

const Bystander = memo(function Bystander() {
  const { values } = useQueryParams(theme);
  const counter = useRef<HTMLOutputElement>(null);
  useEffect(() => {
    counter.current!.value = String(Number(counter.current!.value) + 1);
    counter.current!.dataset.theme = values.theme ?? "";
  });
  return <output ref={counter} data-testid="renders" />;
});

function Stay() {
  const form = useQueryForm(stay);
  return (
    <form {...form.props}>
      <input {...form.field("note")} aria-label="Note" />
      <input {...form.field("from")} aria-label="From" />
      <input {...form.field("to")} aria-label="Until" />
    </form>
  );
}

/** `loaded` is the query that the route's loader, or the server, last got. */
export function Shop({ Link, loaded }: { Link: ComponentType<LinkProps>; loaded?: string }) {
  const { values, texts, set, href } = useQueryParams(filters);
  const [isPending, startTransition] = useTransition();
  useEffect(() => {
    Object.assign(window, { set });
    document.documentElement.dataset.ready = "";
  }, [set]);
  return (
    <div style={{ minHeight: "300vh" }}>
      <input
        aria-label="Search"
        value={texts.q}
        onChange={(event) => set({ q: event.target.value })}
      />
      <button onClick={() => set({ page: values.page + 1 }, { history: "push" })}>Next</button>
      <button onClick={() => startTransition(() => set({ page: 7 }))} aria-busy={isPending}>
        Slow
      </button>
      <Link to={href({ page: 3 })}>Third</Link> <Link to="/shop?q=linked&note=hi">Offers</Link>{" "}
      <Link to="/about">About</Link>
      <Stay />
      <Suspense fallback={<p>Loading</p>}>
        <Results page={values.page} />
      </Suspense>
      <Bystander />
      <p data-testid="values">{JSON.stringify(values)}</p>
      <p data-testid="loaded">{loaded}</p>
    </div>
  );
}
