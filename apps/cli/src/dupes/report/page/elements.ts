/** Elements are built and never parsed, so a string stays text. */
export type Child = Node | string | false | undefined;

export function fill<E extends Element>(parent: E, ...children: Child[]): E {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
  return parent;
}

export function dress<E extends Element>(node: E, attributes: Record<string, string | number>): E {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(dress(document.createElement(tag), attributes), ...children);
}

export function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElement {
  return fill(
    dress(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes),
    ...children,
  );
}

export function button(label: string, onClick: () => void, className = ''): HTMLButtonElement {
  const node = html('button', { type: 'button', class: className }, label);
  node.addEventListener('click', onClick);
  return node;
}

/** A modal dialog that is gone once it is closed. */
export function openDialog(
  title: string,
  className: string,
  ...children: Child[]
): HTMLDialogElement {
  const head = html(
    'header',
    {},
    html('h2', {}, title),
    button('Close', () => dialog.close()),
  );
  const dialog = html('dialog', { 'aria-label': title, class: className }, head, ...children);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Adds the first items to `parent`, and a button for more, as one group can have thousands of files. */
export function appendSome<T>(
  parent: Element,
  items: readonly T[],
  count: number,
  draw: (item: T) => HTMLElement,
): HTMLElement | undefined {
  const drawn = items.slice(0, count).map(draw);
  parent.append(...drawn);
  const rest = items.slice(count);
  if (rest.length > 0) {
    const showMore = () => {
      more.remove();
      dress(appendSome(parent, rest, 100, draw)!, { tabindex: -1 }).focus();
    };
    const label =
      rest.length > 100 ? `Show 100 of ${rest.length} more` : `Show ${rest.length} more`;
    const more = button(label, showMore, 'more');
    parent.append(more);
  }
  return drawn[0];
}
