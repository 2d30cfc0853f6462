import { validateStyleMin, type StyleSpecification } from '@maplibre/maplibre-gl-style-spec';
import type { StyleDocument } from './documents.js';
import { copyJson, isObject, isString, mapValues, withMember } from './json.js';
import { decodeText } from './loading/decode-text.js';
import { StyleError, locate } from './style-error.js';

/** Inline GeoJSON may be huge, and the specification has no rules for it. */
function withoutInlineData(style: unknown): unknown {
  if (!isObject(style) || !isObject(style.sources)) return style;
  const sources = mapValues(style.sources, (source) =>
    isObject(source) && isObject(source.data) ? withMember(source, 'data', {}) : source,
  );
  return { ...style, sources };
}

/** Every way in which a document, its text or its bytes break the style specification. A valid one gives none. */
export function validateStyle(style: StyleDocument | string | Uint8Array): StyleError[] {
  let json: unknown = style instanceof Uint8Array ? decodeText(style) : style;
  try {
    if (isString(json)) json = JSON.parse(json.trim());
  } catch {
    return [new StyleError('not-json', 'the style is not JSON')];
  }
  if (!isObject(json)) return [new StyleError('invalid-style', 'the style is not a JSON object')];
  try {
    const copy = copyJson(withoutInlineData(json), 'the style') as StyleSpecification;
    return validateStyleMin(copy).map(({ message }) => new StyleError('invalid-style', message));
  } catch (error) {
    return [locate('', error, 'invalid-style')];
  }
}
