export type Child = Node | string | false | undefined | readonly Child[];

function nodes(children: readonly Child[]): (Node | string)[] {
  return children.flatMap((child) => (Array.isArray(child) ? nodes(child) : child ? [child as Node | string] : []));
}

/** The only way that the site makes markup: a string is always a text node. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | undefined>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value !== undefined) element.setAttribute(name, value);
  element.append(...nodes(children));
  return element;
}

export function link(href: string, ...children: Child[]): HTMLElement {
  return h('a', { href }, children);
}

export function joined(items: readonly Child[], separator: string): Child[] {
  return items.filter(Boolean).flatMap((item, at) => (at > 0 ? [separator, item] : [item]));
}

export function table(label: string, head: readonly Child[], rows: readonly HTMLElement[]): HTMLElement {
  const header = h(
    'tr',
    {},
    head.map((cell) => h('th', { scope: 'col' }, cell)),
  );
  return h(
    'div',
    { class: 'scroll' },
    h('table', { 'aria-label': label }, h('thead', {}, header), h('tbody', {}, rows)),
  );
}
