export interface SvgElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (SvgElement | string)[];
}

export function childElements({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== 'string');
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** The element and all within it, in document order. */
export function descendants(element: SvgElement, found: SvgElement[] = []): SvgElement[] {
  found.push(element);
  for (const child of childElements(element)) descendants(child, found);
  return found;
}

/** Every `href`, whatever its prefix. */
export function linksOf({ attributes }: SvgElement): string[] {
  return Object.entries(attributes).flatMap(([name, value = '']) => (localName(name) === 'href' ? value.trim() : []));
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function serialize({ name, attributes, children }: SvgElement): string {
  const pairs = Object.entries(attributes).map(([key, value = '']) => ` ${key}="${escape(value)}"`);
  const inside = children.map((child) => (typeof child === 'string' ? escape(child) : serialize(child)));
  return `<${name}${pairs.join('')}>${inside.join('')}</${name}>`;
}
