import { descendants, type SvgElement } from './svg-element.js';

type Rule = [selectors: string, declarations: string];

/** The size in the `font` shorthand is the first length that has a unit. */
const SIZE_IN_FONT = /(?<=^|\s)[\d.]+[a-z%]+(?=[\s/])/i;

/** The rules that always hold. Those within another, such as `@media`, depend on a page. */
function rulesOf(sheet: string): Rule[] {
  const rules: Rule[] = [];
  let depth = 0;
  let before = '';
  for (const piece of sheet.replace(/\/\*.*?(\*\/|$)/gs, '').split(/([{}])/)) {
    if (piece === '{') {
      if (depth++ === 0) rules.push([before.slice(before.lastIndexOf(';') + 1), '']);
    } else if (piece === '}') depth = Math.max(0, depth - 1);
    else if (depth === 0) before = piece;
    else if (depth === 1) rules[rules.length - 1][1] += `${piece};`;
  }
  return rules;
}

/** How specific a selector is, or -1 unless it picks the root by name, id and class alone. */
function specificityOf(selector: string, { attributes }: SvgElement): number {
  const weights = new Map([
    ['*', 0],
    ['svg', 1],
    [':root', 100],
    ...(attributes.class?.split(/\s+/) ?? []).map((name) => [`.${name}`, 100] as const),
    [`#${attributes.id}`, 10_000],
  ]);
  const parts = selector.trim().split(/(?=[.#:])/);
  return parts.every((part) => weights.has(part)) ? parts.reduce((sum, part) => sum + weights.get(part)!, 0) : -1;
}

/** The CSS properties that the document's style sheets and its own `style` give the root. */
export function rootStyle(root: SvgElement): Map<string, string> {
  const sheets = descendants(root).flatMap(({ name, children }) => (name === 'style' ? children : []));
  const blocks = rulesOf(sheets.join(''))
    .flatMap(([selectors, block]) => selectors.split(',').map((each) => ({ rank: specificityOf(each, root), block })))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ block }) => block);

  const normal = new Map<string, string>();
  const important = new Map<string, string>();
  // A block that several selectors pick counts once, for the most specific.
  const distinct = [...new Set(blocks.toReversed())].reverse();
  for (const declaration of [...distinct, root.attributes.style ?? ''].join(';').split(';')) {
    const [property, text] = declaration.split(':');
    if (!text) continue;
    const [value, priority] = text.split('!').map((part) => part.trim());
    const name = property.trim().toLowerCase();
    const properties = priority ? important : normal;
    if (name === 'font') properties.set('font-size', SIZE_IN_FONT.exec(value)?.[0] ?? '');
    else properties.set(name, value);
  }
  return new Map([...normal, ...important]);
}
