import { TileError, messageOf } from '../../tile-error.js';

/** Quotes the ids that a double would round, as vector tiles have them. */
function keepLongIds(text: string): string {
  return text.replace(/("id"\s*:\s*)(-?\d{16,})(?=\s*[,}])/g, (whole, name: string, digits: string) =>
    Number.isSafeInteger(Number(digits)) ? whole : `${name}"${digits}"`,
  );
}

/** Where each top-level object or array starts and ends. The last end is undefined if the text stops inside it. */
function* spansOf(text: string): Generator<[start: number, end?: number]> {
  let depth = 0;
  let start = 0;
  let isInString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (isInString) {
      if (character === '\\') at++;
      else isInString = character !== '"';
    } else if (character === '{' || character === '[') {
      if (depth++ === 0) start = at;
    } else if (depth === 0) {
      // Sequences part their members with line ends, commas or the record separator of RFC 8142.
      if (character > ' ' && !',\uFEFF'.includes(character))
        throw new SyntaxError(`unexpected text on ${lineAt(text, at)}`);
    } else if (character === '}' || character === ']') {
      if (--depth === 0) yield [start, at + 1];
    } else isInString = character === '"';
  }
  if (depth > 0) yield [start];
}

function lineAt(text: string, at: number): string {
  let line = 1;
  for (let end = text.indexOf('\n'); end >= 0 && end < at; end = text.indexOf('\n', end + 1)) line++;
  return `line ${line}`;
}

/** Parses one JSON value, or a sequence of them as a list. */
export function parseText(given: string): unknown {
  const text = keepLongIds(given);
  try {
    return JSON.parse(text);
  } catch {
    // It may be a sequence.
  }
  const values: unknown[] = [];
  for (const [start, end] of spansOf(text)) {
    if (end === undefined) throw new TileError('TRUNCATED', `is cut short in what starts on ${lineAt(text, start)}`);
    try {
      values.push(JSON.parse(text.slice(start, end)));
    } catch (cause) {
      const message = `is not valid JSON from ${lineAt(text, start)} on: ${messageOf(cause)}`;
      throw new TileError('INVALID_GEOJSON', message, { cause });
    }
  }
  return values.length === 1 ? values[0] : values;
}
