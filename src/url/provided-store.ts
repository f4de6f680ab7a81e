import { isSameQuery, type UrlParts } from "./browser.js";
import { RouterWrites } from "./router-writes.js";
import { type QueryWriteOptions, UrlStore } from "./url-store.js";

/** What a router is told of a write. `shallow` and `scroll` are there only if a write gave them. */
export interface NavigateOptions {
  replace: boolean;
  shallow?: boolean;
  scroll?: boolean;
}

/** A router's way to change the URL. `href` starts with `?`. */
export type Navigate = (href: string, options: NavigateOptions) => unknown;

/** The store of a `<QueryProvider>`, which may have a given query and a router. */
export class ProvidedStore extends UrlStore {
  readonly #routerWrites = new RouterWrites({
    page: () => this.page(),
    browserSearch: () => super.baseSearch(),
    onGiveUp: () => this.notify(),
  });
  #navigate: Navigate | undefined;
  /** The query that the provider gave. */
  #given: string | undefined;
  /** With no router, `given` stands in for this query of the browser's, until that changes. */
  #covered: string | undefined;

  /** The first render needs to know of a router already. */
  constructor(navigate: Navigate | undefined) {
    super();
    this.#navigate = navigate;
  }

  /** Takes what the provider was rendered with. */
  give(search: string | undefined, navigate: Navigate | undefined): void {
    if (search !== this.#given) this.#covered = super.baseSearch();
    this.#given = search;
    this.#navigate = navigate;
  }

  /** Whether `search` tells the hooks nothing new, as when a router shows one of their own writes. */
  isEcho(search: string | undefined): boolean {
    return search === this.#given || isSameQuery(this.baseSearch(search), this.baseSearch());
  }

  protected get hasRouter(): boolean {
    return !!this.#navigate;
  }

  /** The browser's query or the provider's, or the one that a router is on its way to. */
  protected override baseSearch(early?: string): string {
    // A render with a query that is not committed yet may be discarded, so it must change nothing.
    if (early !== undefined && early !== this.#given) return this.#routerWrites.destination(early);
    const own = super.baseSearch();
    if (own !== this.#covered) this.#covered = undefined;
    const search = this.#navigate || this.#covered !== undefined ? (this.#given ?? own) : own;
    this.#routerWrites.hear(search);
    return this.#routerWrites.destination(search);
  }

  protected override commit(search: string, options: readonly QueryWriteOptions[]): boolean {
    const navigate = this.#navigate;
    if (!navigate) {
      const isTaken = super.commit(search, options);
      if (isSameQuery(super.baseSearch(), search)) this.#covered = undefined;
      return isTaken;
    }
    const merged: NavigateOptions = { replace: !options.some(({ history }) => history === "push") };
    if (options.some(({ scroll }) => scroll !== undefined))
      merged.scroll = options.some(({ scroll }) => scroll);
    // A router drops the load that is under way when it is sent on, so this write must load for it.
    if (options.some(({ shallow }) => shallow !== undefined))
      merged.shallow = options.every(({ shallow }) => shallow) && !this.#routerWrites.isLoading;
    const href = `?${search}${this.routerFragment()}`;
    return this.#routerWrites.send(search, !merged.shallow, () => navigate(href, merged));
  }

  /** What follows the query in an `href` for the router. */
  protected routerFragment(): string {
    return location.hash;
  }

  protected override isOwn(search: string): boolean {
    return super.isOwn(search) || this.#routerWrites.includes(search);
  }

  protected override onLink(href: string): void {
    if (this.isJump(href)) return;
    this.flush();
    this.#routerWrites.keepLatest();
  }

  /** Whether a link only leads to a place in the page. */
  protected isJump(href: string): boolean {
    return href[0] === "#";
  }

  protected override cancel(): void {
    super.cancel();
    this.#routerWrites.clear();
  }
}

/** The store of `<QueryProvider hash>`, for URLs such as `/app#/list?page=2`. */
export class HashStore extends ProvidedStore {
  override page(href?: string): string {
    // A router takes no hash, `#` and `#/` for one route.
    return super.page(href).replace(/#\/?/, "#");
  }

  /** A router's link takes a query. A plain link needs the route as well. */
  override href(search: string): string {
    if (this.hasRouter) return `?${search}`;
    const [page] = this.split(location.href);
    const isBaseHere = document.baseURI.split("#")[0] === page.split("#")[0];
    return (isBaseHere ? page.slice(page.indexOf("#")) : page) + (search && `?${search}`);
  }

  protected override split(href: string): UrlParts {
    const [, file, route, search, fragment] = /([^#]*)#?([^?#]*)\??([^#]*)(.*)/.exec(href)!;
    return [`${file}#${route}`, search!, fragment!];
  }

  protected override routerFragment(): string {
    return "";
  }

  protected override isJump(): boolean {
    return false;
  }
}
