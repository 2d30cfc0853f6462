export function byId<Kind extends Element = HTMLElement>(id: string): Kind {
  return document.querySelector<Kind>(`#${id}`)!;
}

/** A new element. Strings among its children are text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function svgElement(tag: string, attributes: Record<string, string | number>, text = ''): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.textContent = text;
  return made;
}

/** Writes only what differs, since each write costs a layout. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}

export function downloadGeoJSON(name: string, data: object): void {
  const href = URL.createObjectURL(new Blob([`${JSON.stringify(data)}\n`], { type: 'application/geo+json' }));
  element('a', { href, download: name }).click();
  // Some browsers read the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Whether a key goes to a field that takes text or choices. */
export function isTyping({ target }: KeyboardEvent): boolean {
  return target instanceof Element && target.matches('select, input:not([type=checkbox])');
}

/** The letter of a key that is pressed alone, outside any field. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  return event.ctrlKey || event.metaKey || event.altKey || isTyping(event) ? undefined : event.key.toLowerCase();
}
