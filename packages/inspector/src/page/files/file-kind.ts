import { decodeText, type StyleDocument } from '@tilewright/style';
import { InspectorError } from '../../inspector-error.js';
import { messageOf } from '../wording.js';

export type FileKind = 'json' | 'pmtiles' | 'vector-tile' | 'picture-tile';

/** A larger file is not tried as a style. */
const LARGEST_STYLE = 16 * 2 ** 20;
const HEAD_BYTES = 4096;

/** Formats that people may well try, by how they start. */
const FOREIGN: [RegExp, string][] = [
  [/^SQLite format/, 'is an SQLite database. Convert MBTiles with "pmtiles convert"'],
  [/^PK/, 'is a ZIP archive. Unpack it first'],
  [/^\s*</, 'is XML or HTML. Convert KML and GPX to GeoJSON first'],
];

export function unreadable(file: File, reason: string, cause?: unknown): InspectorError {
  return new InspectorError('UNREADABLE_FILE', `${file.name} ${reason}`, { cause });
}

/** The start of a file, unpacked if it is gzipped. */
async function headOf(file: File): Promise<Uint8Array> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  if (head[0] !== 0x1f || head[1] !== 0x8b) return head;
  const reader = file.stream().pipeThrough(new DecompressionStream('gzip')).getReader();
  const { value = new Uint8Array() } = await reader.read();
  reader.cancel().catch(() => {});
  return value.subarray(0, HEAD_BYTES);
}

/** Goes by a file's content first, since names are often wrong. */
export async function kindOf(file: File): Promise<FileKind> {
  const head = await headOf(file).catch((cause) => {
    throw unreadable(file, 'cannot be read: it is a folder, or damaged, or gone', cause);
  });
  if (head.length === 0) throw unreadable(file, 'is empty');
  const bytes = String.fromCharCode(...head.subarray(0, 16));
  if (bytes.startsWith('PMTiles')) return 'pmtiles';
  if (/^(\x89PNG|\xff\xd8\xff|RIFF....WEBP|....ftypavif)/s.test(bytes)) return 'picture-tile';
  // A vector tile starts with its first layer, which is field 3.
  if (head[0] === 0x1a || /\.mlt(\.gz)?$/i.test(file.name)) return 'vector-tile';
  // A sequence of features may start with the record separator of RFC 8142.
  const text = decodeText(head)
    .replace(/^\xef\xbb\xbf/, '')
    .replaceAll('\x1e', '');
  if (/^\s*([[{]|$)/.test(text)) return 'json';
  const reason = FOREIGN.find(([start]) => start.test(text))?.[1];
  if (!reason && /\.(mvt|pbf)(\.\w+)?$/i.test(file.name)) return 'vector-tile';
  throw unreadable(file, reason ?? 'is not a style, GeoJSON, a tile or a PMTiles archive');
}

/** The style in a JSON file, or undefined if it holds something else. */
export async function readStyleFile(file: File): Promise<StyleDocument | undefined> {
  if (file.size > LARGEST_STYLE) return undefined;
  const text = decodeText(await file.arrayBuffer());
  if (!/"(layers|sources)"\s*:/.test(text)) return undefined;
  try {
    const json = JSON.parse(text);
    return ('layers' in json || 'sources' in json) && !('type' in json) ? json : undefined;
  } catch (cause) {
    if (/"geometry"\s*:/.test(text) && !/"version"\s*:\s*8/.test(text)) return undefined;
    throw unreadable(file, `is not valid JSON: ${messageOf(cause)}`, cause);
  }
}
