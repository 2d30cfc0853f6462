import { MapViewError } from '../map-view-error.js';
import type { MapView } from '../map-view.js';

/** Elements whose content is not meant to be read. */
const UNREAD = /^(script|style|title|noscript|noembed|noframes|iframe)$/;
/** Elements that part words. */
const BREAKS = /^(br|p|div|li|tr|td|h\d)$/;

/** New nodes with a node's text and its http(s) links. Nothing of the parsed markup itself enters the page. */
function copyReadable(node: Node, page: Document): (Node | string)[] {
  if (node.nodeType === Node.TEXT_NODE) return [node.textContent ?? ''];
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const element = node as Element;
  if (UNREAD.test(element.localName)) return [];
  const content = [...element.childNodes].flatMap((child) => copyReadable(child, page));
  if (element.localName === 'img') content.push(element.getAttribute('alt') ?? '');
  if (BREAKS.test(element.localName)) content.push(' ');
  const address = element.localName === 'a' ? (element.getAttribute('href') ?? '').trim() : '';
  if (!/^https?:\/\//i.test(address)) return content;
  const link = Object.assign(page.createElement('a'), { href: address, target: '_blank', rel: 'noopener noreferrer' });
  link.append(...content);
  return [link];
}

/** Keeps an element filled with the credits of a map's sources: their text and their http(s) links, and nothing else. */
export class Attribution {
  readonly element: HTMLElement;
  readonly #view: MapView;
  #shown?: string;

  /** The element is the host's to place and style. It is hidden while there is nothing to credit. */
  constructor(view: MapView, element: HTMLElement) {
    if (typeof element?.replaceChildren !== 'function') {
      throw new MapViewError('INVALID_ARGUMENT', 'Attribution needs an element to fill');
    }
    this.element = element;
    this.#view = view.on('render', this.#update).on('styledata', this.#update);
    this.#update();
  }

  destroy(): void {
    this.#view.off('render', this.#update).off('styledata', this.#update);
    this.element.replaceChildren();
  }

  readonly #update = (): void => {
    const credits = this.#view.getAttributions();
    const key = credits.join('\n');
    if (key === this.#shown) return;
    this.#shown = key;
    const page = this.element.ownerDocument;
    const parts = credits
      // Sources often repeat a part of another's credit.
      .filter((credit) => !credits.some((other) => other !== credit && other.includes(credit)))
      .map((credit) => {
        const part = page.createElement('span');
        // A parsed document runs no script and loads nothing.
        part.append(...copyReadable(new DOMParser().parseFromString(credit, 'text/html').body, page));
        return part;
      })
      .filter((part) => part.textContent.trim());
    this.element.replaceChildren(...parts.flatMap((part, index) => (index > 0 ? [' | ', part] : [part])));
    this.element.hidden = parts.length === 0;
  };
}
