import type { FeatureReader } from '@tilewright/gl-batch/serializer';
import { LIMITS } from '../../limits.js';
import type { Bytes } from '../../packing/collector.js';
import { unpackAndParse } from '../../packing/unpack.js';
import type { SerializedTile, TaskContext } from '../../worker/session.js';
import { loadDecoder, readLayer, type Recipe } from './read-layer.js';

/** The worker's side of a vector tile. Bytes that came packed go back unpacked, for picking. */
export async function buildVectorTile(
  { bytes, ...recipe }: Recipe & { bytes: Bytes },
  context: TaskContext,
): Promise<SerializedTile & { unpacked?: Bytes }> {
  const { session, transfer } = context;
  const Decoder = await loadDecoder(recipe.encoding);
  const [tile, unpacked] = await unpackAndParse(
    bytes,
    LIMITS.unpackedBytes,
    'a vector tile',
    (raw) => new Decoder(raw),
  );
  const read: FeatureReader = (name) => readLayer(tile, name, recipe, session.propertiesIn(name));
  const serialized = await session.serialize(read, recipe.coords, context);
  if (unpacked === bytes) return serialized;
  transfer.push(unpacked.buffer);
  return { ...serialized, unpacked };
}
