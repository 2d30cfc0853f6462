import sax from 'sax';
import { SpriterError } from '../spriter-error.js';
import { localName, type SvgElement } from './svg-element.js';

const MAX_DEPTH = 200;
const MAX_ENTITY_CHARACTERS = 2 ** 22;
const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const PARSER_OPTIONS = { position: true, unparsedEntities: true, maxEntityCount: Infinity, maxEntityDepth: 8 };

/** Markup copied out of a web page lacks these. */
const NAMESPACES = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };

/** Illustrator keeps namespaces and styles in entities. Each use is counted, since nested ones multiply. */
function declareEntities(entities: Record<string, string>, doctype: string): void {
  let expanded = 0;
  for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(ENTITY_DECLARATION)) {
    const value: string | undefined = doubleQuoted ?? singleQuoted;
    const get = (): string => {
      if (value === undefined) throw new SpriterError('EXTERNAL_REFERENCE', `the entity &${name}; is in another file`);
      expanded += value.length + 1;
      if (expanded > MAX_ENTITY_CHARACTERS) throw new SpriterError('TOO_LARGE', 'its entities expand without end');
      // The parser takes an empty value for a missing one.
      return value || ' ';
    };
    if (!Object.hasOwn(entities, name)) Object.defineProperty(entities, name, { get });
  }
}

/** The root of an SVG document. Its DOCTYPE and processing instructions, which can name other files, are dropped. */
export function parseSvg(text: string): SvgElement {
  if (!/^\s*</.test(text)) throw new SpriterError('UNREADABLE', 'this is not a PNG, JPEG, WebP or SVG image');
  const parser = sax.parser(true, PARSER_OPTIONS);
  const roots: SvgElement[] = [];
  const open: SvgElement[] = [];
  let svgPrefix = '';

  parser.onerror = ({ message }) => {
    throw new SpriterError('UNREADABLE', `invalid SVG at line ${parser.line + 1}: ${message.split('\n')[0]}`);
  };
  parser.ondoctype = (doctype) => declareEntities(parser.ENTITIES, doctype);
  parser.ontext = parser.oncdata = (content) => open.at(-1)?.children.push(content);
  parser.onclosetag = () => open.pop();
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag;
    if (open.length === MAX_DEPTH) throw new SpriterError('TOO_LARGE', `elements nest more than ${MAX_DEPTH} deep`);
    if (open.length === 0) {
      if (localName(name) !== 'svg') throw new SpriterError('UNREADABLE', `this is not SVG: it starts with <${name}>`);
      svgPrefix = name.slice(0, -'svg'.length);
    }
    const element = {
      name: name.startsWith(svgPrefix) ? name.slice(svgPrefix.length) : name,
      attributes,
      children: [],
    };
    (open.at(-1)?.children ?? roots).push(element);
    open.push(element);
  };
  parser.write(text).close();

  if (roots.length !== 1) throw new SpriterError('UNREADABLE', `expected one <svg> element, found ${roots.length}`);
  return { ...roots[0], attributes: { ...NAMESPACES, ...roots[0].attributes } };
}
