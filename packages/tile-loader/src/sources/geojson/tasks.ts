import type { TileCoords } from '@tilewright/gl-batch/serializer';
import type { Feature, Point } from 'geojson';
import { LIMITS } from '../../limits.js';
import type { Bytes } from '../../packing/collector.js';
import { unpackAndParse } from '../../packing/unpack.js';
import { TileError } from '../../tile-error.js';
import type { SerializedTile, Session, TaskContext } from '../../worker/session.js';
import { decodeFile } from './decode-file.js';
import { EditedIndex } from './edited-index.js';
import type { IndexOptions } from './feature-index.js';
import { toTable, type FeatureTable } from './geojson-feature.js';
import { normalize, type SourceFeature } from './normalize.js';
import { parseText } from './parse-text.js';

/** Features on their way into an index. */
const gathered = new WeakMap<Session, SourceFeature[]>();
const indexes = new WeakMap<Session, EditedIndex>();

/** About what the main thread parses in a millisecond. */
const CHUNK_CHARACTERS = 100_000;

function read(bytes: Bytes): { data: unknown; isGuessed: boolean } {
  const { text, isGuessed } = decodeFile(bytes);
  try {
    return { data: parseText(text), isGuessed };
  } catch (cause) {
    if (!isGuessed || !(cause instanceof TileError) || !/^\s*[[{]\s*["{]/.test(text)) throw cause;
    // In GBK and Shift JIS, half of a character may be a backslash.
    throw new TileError(cause.code, `${cause.message}, and is not valid UTF-8`, { cause });
  }
}

/** Reads a file and gathers its features. They go back as JSON arrays, each small enough for one short task. */
export async function parse(
  file: Bytes,
  { session, transfer }: TaskContext,
): Promise<{ chunks: Bytes[]; faults: string[] }> {
  const [{ data, isGuessed }] = await unpackAndParse(file, LIMITS.geojsonBytes, 'GeoJSON', read);
  const faults = isGuessed ? ['is not valid UTF-8, so its text may be garbled: save it as UTF-8'] : [];
  const features = [...normalize(data, (message) => faults.push(message))];
  gathered.set(session, features);

  const chunks: Bytes[] = [];
  const encoder = new TextEncoder();
  for (let at = 0; at < features.length;) {
    let text = JSON.stringify(features[at++]);
    while (at < features.length && text.length < CHUNK_CHARACTERS) text += `,${JSON.stringify(features[at++])}`;
    const chunk = encoder.encode(`[${text}]`);
    chunks.push(chunk);
    transfer.push(chunk.buffer);
  }
  return { chunks, faults };
}

/** Gathers a JSON array of features that are already normalized. */
export function gather(json: string, { session }: TaskContext): void {
  const features = gathered.get(session) ?? [];
  for (const feature of JSON.parse(json) as SourceFeature[]) features.push(feature);
  gathered.set(session, features);
}

/** Makes the source's index from what was gathered. */
export function index(options: IndexOptions, { session }: TaskContext): void {
  indexes.set(session, new EditedIndex(gathered.get(session) ?? [], options));
  gathered.delete(session);
}

/** Takes a JSON array of keys, each with what its feature has become. */
export function edit(json: string, { session }: TaskContext): void {
  const source = indexes.get(session)!;
  for (const [key, feature] of JSON.parse(json) as [number, SourceFeature][]) source.edit(key, feature);
}

export async function tile(
  coords: TileCoords,
  context: TaskContext,
): Promise<SerializedTile & { table: FeatureTable }> {
  const { session, transfer } = context;
  const features = indexes.get(session)!.featuresIn(coords);
  const serialized = await session.serialize(() => features, coords, context);
  const table = toTable(features);
  transfer.push(table.rows.buffer, table.starts.buffer, table.points.buffer, table.progress.buffer);
  return { ...serialized, table };
}

export interface ClusterQuestion {
  id: number;
  /** Asks for the cluster's points, in place of its children. */
  leaves?: [limit: number, offset: number];
}

/** Members are clusters, or the keys of features. */
export function cluster(
  { id, leaves }: ClusterQuestion,
  { session }: TaskContext,
): { expansionZoom: number; members: (Feature<Point> | number)[] } {
  const { tiles } = indexes.get(session)!.base;
  try {
    const members = (leaves ? tiles.getClusterLeaves(id, ...leaves) : tiles.getClusterChildren(id))!;
    return {
      expansionZoom: tiles.getClusterExpansionZoom(id)!,
      members: members.map((member) => (member.properties?.cluster ? member : member.properties!.key)),
    };
  } catch (cause) {
    throw new TileError('INVALID_ARGUMENT', `has no cluster ${id}`, { cause });
  }
}
