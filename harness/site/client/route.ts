/** All of a view's state. It lives in the URL, after the `#`. */
export interface Route {
  readonly view: string;
  readonly id?: string | undefined;
  readonly engine?: string | undefined;
  readonly q?: string | undefined;
  readonly filter?: string | undefined;
  readonly page?: string | undefined;
}

export function href({ view, ...state }: Route): string {
  const query = new URLSearchParams(
    Object.entries(state).flatMap(([key, value]) => (value ? [[key, value]] : [])),
  ).toString();
  return `#/${view}${query && `?${query.replaceAll('%2F', '/').replaceAll('%3A', ':')}`}`;
}

export function currentRoute(): Route {
  const [, view = '', query = ''] = /^#\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  const state = new URLSearchParams(query);
  const [id, engine, q, filter, page] = ['id', 'engine', 'q', 'filter', 'page'].map(
    (key) => state.get(key) ?? undefined,
  );
  return { view, id, engine, q, filter, page };
}
